/** The pages of New Study. What they work out is in {@code draft}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.wizard;
