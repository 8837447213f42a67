/** Finds out why a study has no plan. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis.internal.why;
