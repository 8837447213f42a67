/** Branch and bound over schedules. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.tree;
