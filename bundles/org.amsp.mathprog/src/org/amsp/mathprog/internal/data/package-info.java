/** Values, sets of tuples, and the readers of data sections and CSV tables. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.internal.data;
