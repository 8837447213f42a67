/** What the workbooks of studies and of results share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.io.workbook;
