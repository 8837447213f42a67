/** The methods search and auto: a main loop gives turns to named parts, which share one incumbent and bound. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.search.internal;
