/** What a plug-in writes against to add a view, a chart or a command to the workbench. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench;
