/** Splits a set of schedules, guided by an estimate of what each decision loses. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.branching;
