/** Shows the manual from its Markdown, with no need of a browser. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.help;
