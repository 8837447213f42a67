/** What the workbench knows and does, without widgets. Unless a class says otherwise, it belongs to the UI thread. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.state;
