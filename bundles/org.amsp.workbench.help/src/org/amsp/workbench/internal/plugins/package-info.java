/** Lists, installs and removes plug-ins. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.plugins;
