/** Numbers as people write them, in files and on the clipboard. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.io.number;
