/** What is left of a study once a node is reached. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis.internal.replan;
