/** Cut separators that find their structure in a program's matrix. docs/cuts.md states each inequality. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.separation;
