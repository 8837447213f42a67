/** The checked syntax tree of a model. Every part knows where it stands in its file. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.syntax;
