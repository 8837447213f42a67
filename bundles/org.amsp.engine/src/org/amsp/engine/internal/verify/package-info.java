/** Stands between the methods and the solver, and passes on only the bounds and verdicts that it can back. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.engine.internal.verify;
