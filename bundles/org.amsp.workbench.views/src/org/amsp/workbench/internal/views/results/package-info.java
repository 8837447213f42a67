/** The views of a run's results: its plan, policy, costs, conflict and evidence. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.views.results;
