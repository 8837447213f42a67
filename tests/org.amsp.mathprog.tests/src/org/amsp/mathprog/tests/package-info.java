/** The MathProg language, against glpsol and against bad input. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.tests;
