/** Primal heuristics: they find policies, and prove nothing. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.heuristic;
