/** A MathProg model on a scenario tree: its periods, stages and random parameters. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.domain.mathprog.internal;
