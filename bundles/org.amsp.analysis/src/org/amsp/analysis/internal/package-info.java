/** How the analyses are computed. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.analysis.internal;
