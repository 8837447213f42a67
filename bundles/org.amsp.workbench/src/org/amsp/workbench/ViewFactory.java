package org.amsp.workbench;

import org.eclipse.swt.widgets.Composite;

/** Adds a view, through the extension point {@code org.amsp.workbench.views}. */
public interface ViewFactory {
    /** Makes one control, which fills the parent. It is called when the view is first shown, and after a reset. */
    void create(Composite parent, Workbench workbench);
}
