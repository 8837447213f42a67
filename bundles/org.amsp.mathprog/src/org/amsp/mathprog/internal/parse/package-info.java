/** From a model's text to its syntax tree, with names resolved and types checked. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.internal.parse;
