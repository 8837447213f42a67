/** The steps of New Study, from files to a study. Each is an immutable value, worked out away from the UI thread. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.draft;
