/** What an editor needs of the language. It works on tokens, and so also on text that does not parse. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.mathprog.assist;
