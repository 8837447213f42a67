/** What all parts of the search share: constants, the measure of work, turns, threads, statistics and the audit. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal.core;
