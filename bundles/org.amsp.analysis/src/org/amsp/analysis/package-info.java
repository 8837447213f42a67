/** What is asked of an answer: its plan, its prices, and why there is none. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis;
