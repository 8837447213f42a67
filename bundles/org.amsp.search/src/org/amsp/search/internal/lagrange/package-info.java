/** Lagrangian relaxation by decision: the rows that link the decisions are priced, and each chooses alone. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.lagrange;
