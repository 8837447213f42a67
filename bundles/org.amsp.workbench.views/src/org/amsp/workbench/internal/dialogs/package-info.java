/** The wizard and the dialogs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.dialogs;
