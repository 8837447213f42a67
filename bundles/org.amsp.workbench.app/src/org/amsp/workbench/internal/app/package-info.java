/** The Eclipse 4 application around the views: its model, menus and life cycle. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.amsp.workbench.internal.app;
