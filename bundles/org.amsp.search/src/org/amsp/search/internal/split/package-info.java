/**
 * The schedules' LPs of a large tree, by Benders decomposition into a trunk and subtrees. In one LP, a pivot on an
 * early decision touches the whole tree; here it touches the trunk alone.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.split;
