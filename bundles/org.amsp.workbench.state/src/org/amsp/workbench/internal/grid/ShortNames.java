package org.amsp.workbench.internal.grid;

/** Shortens a cell's text so that it can still be told from its neighbours'. */
public final class ShortNames {
    private ShortNames() {}

    /**
     * A name with indices loses its middle, since it differs from others in those.
     *
     * @param length how many characters stay, beside the ellipsis; fewer than the text has
     */
    public static String cut(String text, int length) {
        int bracket = text.endsWith("]") ? text.indexOf('[') : -1;
        int tail = bracket < 0 ? 0 : Math.min(text.length() - bracket, 2 * length / 3);
        return text.substring(0, length - tail) + "…" + text.substring(text.length() - tail);
    }
}
