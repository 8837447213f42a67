/** What the adapters of the built-in solvers share: loading a library, and a model that outlives a stuck run. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.solver.embedded.internal;
