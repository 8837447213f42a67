/** Compiles expressions to closures, and runs them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.internal.eval;
