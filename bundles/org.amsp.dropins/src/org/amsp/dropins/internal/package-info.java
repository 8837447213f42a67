/** What the workbench, too, needs to know of a jar. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.dropins.internal;
