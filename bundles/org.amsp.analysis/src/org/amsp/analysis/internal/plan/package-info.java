/** What is worked out from a policy: situations, and neighbouring schedules. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis.internal.plan;
