package org.amsp.product.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What programs may rely on stands in tests/released/interface.txt, a line each. No line may go or change.
 * {@code -Damsp.record=true} adds the new ones.
 */
class ReleasedInterfaceTest {
    private static final Path RECORD = Folders.root().resolve("tests/released/interface.txt");

    private final Set<String> offered = new TreeSet<>();

    @TempDir
    Path folder;

    @Test
    void nothingReleasedGoesAndNothingNewIsUnrecorded() throws Exception {
        addExportedTypes();
        addExtensions();
        addCommands();
        addJsonFields();
        Set<String> recorded = new TreeSet<>(Files.readAllLines(RECORD));
        if (Boolean.getBoolean("amsp.record")) {
            recorded.addAll(offered);
            Files.writeString(RECORD, String.join("\n", recorded) + "\n");
        }

        assertThat(recorded.stream().filter(line -> !offered.contains(line)))
                .as("released, and now gone or changed")
                .isEmpty();
        assertThat(offered.stream().filter(line -> !recorded.contains(line)))
                .as("new: record it with -Damsp.record=true, if it is meant to last")
                .isEmpty();
    }

    private void addExportedTypes() throws Exception {
        List<URL> path = new ArrayList<>();
        List<String> types = new ArrayList<>();
        for (BundleFolder bundle : BundleFolder.all()) {
            Path classes = bundle.folder().resolve("target/classes");
            path.add(classes.toUri().toURL());
            for (String entry : bundle.entries("Export-Package").stream()
                    .filter(each -> !each.contains("x-friends"))
                    .toList()) {
                String exported = entry.split(";")[0].strip();
                try (DirectoryStream<Path> files =
                        Files.newDirectoryStream(classes.resolve(exported.replace('.', '/')), "[A-Z]*.class")) {
                    files.forEach(file -> types.add(
                            exported + "." + file.getFileName().toString().replace(".class", "")));
                }
            }
        }
        // The workbench holds all that the headless product does, and SWT, which its own API names.
        Path plugins = Path.of(Folders.launcher().toString().replace("/amsp-headless/", "/amsp-workbench/"))
                .resolveSibling("plugins");
        try (DirectoryStream<Path> libraries = Files.newDirectoryStream(plugins, "*.jar")) {
            for (Path library : libraries) {
                path.add(library.toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), getClass().getClassLoader())) {
            for (String name : types) {
                addType(Class.forName(name, false, loader));
            }
        }
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private void addType(Class<?> type) {
        if (!isVisible(type)) {
            return;
        }
        String owner = "java " + type.getName() + " ";
        offered.add(owner + brief(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> offered.add(owner + "is a " + parent.getSimpleName()));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !List.of("toString", "equals", "hashCode").contains(member.getName()))
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .forEach(text -> offered.add(owner + brief(text.replace(type.getName() + ".", ""))));
    }

    private static String brief(String declaration) {
        return declaration
                .replaceAll("\\b(java|org|com)(\\.[a-z0-9]+)+\\.(?=[A-Z])", "")
                .replace("public ", "")
                .replace("synchronized ", "");
    }

    private void addExtensions() throws IOException {
        for (BundleFolder bundle : BundleFolder.all()) {
            Path manifest = bundle.folder().resolve("plugin.xml");
            String text = Files.exists(manifest) ? Files.readString(manifest) : "";
            Pattern.compile("<(extension-point|domain|solver|method|formulation|format) id=\"([^\"]+)\"")
                    .matcher(text)
                    .results()
                    .forEach(found -> offered.add(found.group(1) + " "
                            + (found.group(1).equals("extension-point") ? "org.amsp." + bundle.name() + "." : "")
                            + found.group(2)));
        }
    }

    private void addCommands() {
        String commands = amsp("--help").out().split("Commands:")[1].split("Examples:")[0];
        Pattern.compile("(?m)^  ([a-z]+)")
                .matcher(commands)
                .results()
                .map(found -> found.group(1))
                .forEach(command -> Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)")
                        .matcher(amsp(command, "--help").out())
                        .results()
                        .forEach(option -> offered.add("command " + command + " " + option.group(1))));
    }

    private void addJsonFields() {
        Path study = Folders.knownCase("lot-1-source");
        for (String command : List.of("solve", "sweep", "rank", "check", "stats")) {
            addFields(
                    "json " + command + " ",
                    amsp(command, study, "--revisions", 1, "--json").json());
        }
        addFields("json domains ", amsp("domains", "--json").json());
        addFields(
                "json domains ",
                amsp("domains", "generation-expansion", "--json").json());
        addFields("json solvers ", amsp("solvers", "--json").json());
        addFields(
                "json tree ",
                amsp(
                                "tree",
                                Folders.example("demand-paths.csv"),
                                "--branches",
                                2,
                                "--out",
                                folder.resolve("nodes.csv"),
                                "--json")
                        .json());
    }

    /** The fields of a schedule and of the root's values are the study's own names. */
    private void addFields(String path, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> addFields(path + "[]", item));
        } else if (!path.endsWith(".schedule") && !path.endsWith(".now")) {
            node.properties().forEach(field -> {
                offered.add(path + "." + field.getKey());
                addFields(path + "." + field.getKey(), field.getValue());
            });
        }
    }
}
