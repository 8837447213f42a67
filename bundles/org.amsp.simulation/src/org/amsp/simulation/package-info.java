/** Plays a plan on paths that its tree has not seen. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.simulation;
