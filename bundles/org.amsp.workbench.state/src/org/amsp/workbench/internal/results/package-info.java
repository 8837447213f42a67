/** What the views of results show, as tables and sentences. It is worked out away from the UI thread. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.results;
