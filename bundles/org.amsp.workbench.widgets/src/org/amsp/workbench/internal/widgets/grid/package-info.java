/** The grid that shows a study's tables and long results. It draws only the cells in sight. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.widgets.grid;
