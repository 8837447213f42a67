package org.amsp.workbench.internal.text;

/** Text to put in place of a span. */
public record Replacement(Span span, String text) {
    /** The shortest that turns one text into another, and splits no line end or pair of surrogates. */
    public static Replacement between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        head -= splitsPair(before, head) || splitsPair(after, head) ? 1 : 0;
        int tail = 0;
        while (tail < most - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        tail -= splitsPair(before, before.length() - tail) || splitsPair(after, after.length() - tail) ? 1 : 0;
        return new Replacement(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    private static boolean splitsPair(String text, int at) {
        return at > 0
                && at < text.length()
                && (text.startsWith("\r\n", at - 1) || Character.isLowSurrogate(text.charAt(at)));
    }
}
