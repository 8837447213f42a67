/** GNU MathProg: reads a model and its data, and evaluates them to rows and costs. It knows no trees. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog;
