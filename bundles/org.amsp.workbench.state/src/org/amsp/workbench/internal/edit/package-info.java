/** Changes to a study as EMF commands. No widgets. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.edit;
