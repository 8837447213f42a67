package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No class needs itself by way of others. It reads sources, because a class file does not show a constant's owner. */
class ClassCyclesTest {
    private static final Pattern NO_CODE =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern TYPE_NAME = Pattern.compile("(?<![\\w.])(?:[a-z]\\w*\\.)*[A-Z]\\w*");

    @ParameterizedTest
    @ValueSource(strings = {"batch", "report"})
    void aBundleHasNone(String bundle) throws IOException {
        Path root = Folders.root().resolve("bundles/org.amsp." + bundle + "/src");
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                sources.put(name.substring(0, name.lastIndexOf('.')), Files.readString(file));
            }
        }

        assertThat(sources).hasSizeGreaterThan(10);
        assertThat(inCycles(sources)).isEmpty();
    }

    @Test
    void aCycleIsSeenAndAMentionIsNone() {
        assertThat(inCycles(Map.of(
                        "p.A", "import q.B; class A { B b; }",
                        "q.B", "class B { int n = C.SIZE; }",
                        "q.C", "class C { p.A a; E e; }",
                        "q.D", "class D { B b; }",
                        "q.E", "/** For {@link C}. */ class E { String s = \"C\"; }")))
                .containsExactlyInAnyOrder("p.A", "q.B", "q.C");
    }

    private static List<String> inCycles(Map<String, String> sources) {
        Map<String, List<String>> needs = new HashMap<>();
        sources.forEach((name, text) ->
                needs.put(name, needs(name, text).filter(sources::containsKey).toList()));
        return sources.keySet().stream()
                .filter(name -> {
                    Set<String> reached = new HashSet<>();
                    reach(name, needs, reached);
                    return reached.contains(name);
                })
                .toList();
    }

    private static Stream<String> needs(String name, String source) {
        String own = name.substring(0, name.lastIndexOf('.') + 1);
        String code = NO_CODE.matcher(source).replaceAll(" ");
        return TYPE_NAME
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(type -> !Pattern.compile("(import [\\w.]+\\.|(class|record|enum|interface) )" + type + "\\b")
                        .matcher(code)
                        .find())
                .map(type -> type.contains(".") ? type : own + type)
                .filter(type -> !type.equals(name));
    }

    private static void reach(String from, Map<String, List<String>> needs, Set<String> reached) {
        needs.getOrDefault(from, List.of()).stream().filter(reached::add).forEach(next -> reach(next, needs, reached));
    }
}
