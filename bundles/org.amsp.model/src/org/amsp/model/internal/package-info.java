/** The views behind the model's derived features. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.model.internal;
