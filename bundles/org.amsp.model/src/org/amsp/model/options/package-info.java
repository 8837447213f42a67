/** The options of a run, as the command line, a batch, the workbench and a saved run share them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.model.options;
