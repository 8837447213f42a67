package org.amsp.mathprog.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Such as <code>{i in I, (i, j) in ARC, T: j &lt;&gt; i}</code>. What has no subscripts has one with no entries. */
public record Indexing(Position at, List<Entry> entries, Optional<Expr> condition) {
    /** One set, with a component for each dimension of its members. */
    public record Entry(List<Component> components, Expr set) {}

    /**
     * Binds an index, and so is a subscript; or else has a filter, which the set's component must equal.
     *
     * @param name empty for a filter, and for an index with no name
     * @param slot numbers the components of one statement, from 0
     */
    public record Component(Position at, String name, int slot, Optional<Expr> filter) {}

    /** The components that bind an index, in the order of the subscripts. */
    public List<Component> subscripts() {
        return entries.stream()
                .flatMap(entry -> entry.components().stream())
                .filter(component -> component.filter().isEmpty())
                .toList();
    }

    public int dimension() {
        return subscripts().size();
    }

    /** Its filters, sets and condition. */
    public List<Expr> expressions() {
        List<Expr> all = new ArrayList<>();
        for (Entry entry : entries) {
            entry.components().forEach(component -> component.filter().ifPresent(all::add));
            all.add(entry.set());
        }
        condition.ifPresent(all::add);
        return all;
    }
}
