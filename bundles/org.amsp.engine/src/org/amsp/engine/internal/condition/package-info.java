/** The step from a study's program to one that solvers can be trusted on, and the way back for its policies. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.engine.internal.condition;
