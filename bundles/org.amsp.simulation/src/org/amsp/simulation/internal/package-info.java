/** The steps of one path. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.simulation.internal;
