/** The adapter for the embedded SCIP, and for SoPlex inside it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.solver.scip.internal;
