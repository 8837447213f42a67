/** Plain widgets that the views and dialogs share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.widgets;
