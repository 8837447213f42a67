/** The solves behind the value of information. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis.internal.information;
