/**
 * The schedules' LPs of a large tree, by Benders decomposition: the master problem has the trunk, and each subtree is a
 * subproblem. In one LP, a pivot on an early decision touches the whole tree; here it touches the trunk alone.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.benders;
