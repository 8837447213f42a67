/** What a spreadsheet does with a table: selecting, sorting, filtering, finding, copying and pasting. No widgets. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.grid;
