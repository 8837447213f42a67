/** Relaxations of a set of schedules: its LP, the hull's LP and its MIP, with the cuts that tighten them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.relaxation;
