/** MathProg models on scenario trees. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.domain.mathprog.tests;
