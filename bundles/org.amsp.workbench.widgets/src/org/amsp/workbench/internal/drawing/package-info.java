/** The tree, the schedule and the charts, drawn on canvases. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.drawing;
