/** The editor, the views and the actions on them. They are plain SWT, so tests can make them in any shell. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.views;
