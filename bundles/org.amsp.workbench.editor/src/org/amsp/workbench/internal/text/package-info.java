/** A model's files as text: their edits, searches and problems. It sees no SWT. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.text;
