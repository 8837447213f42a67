/** The text editor, on JFace Text. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.editor;
