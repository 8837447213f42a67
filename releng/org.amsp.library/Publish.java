import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the core bundles, the test kit and the workbench's API as a Maven repository, with sources, Javadoc, and POMs
 * that follow from their manifests. Tycho's own POMs name wrapped and Equinox bundles, and miss the fragments that hold
 * the solvers.
 */
public final class Publish {
    private static final String GROUP = "org.amsp";
    private static final Set<String> BESIDE_CORE = Set.of("org.amsp.testkit", "org.amsp.workbench");
    private static final Pattern FEATURE_BUNDLE = Pattern.compile("<plugin\\s+id=\"(org\\.amsp\\.[^\"]+)\"");
    private static final Pattern TARGET_JAR =
            Pattern.compile("<groupId>(.*?)</groupId>\\s*<artifactId>(.*?)</artifactId>\\s*<version>(.*?)</version>");
    /** Only called inside Equinox, or only read by the compiler. */
    private static final Set<String> LEFT_OUT_GROUPS = Set.of("org.eclipse.platform", "org.osgi", "org.eclipse.jdt");

    private static final String POM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.amsp</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
              <packaging>%s</packaging>
              <name>%s</name>
              <licenses><license><name>EPL-2.0</name></license></licenses>
              <dependencies>
            %s  </dependencies>
            </project>
            """;

    private final Path root;
    private final String version;
    private final Path out;
    private final List<Jar> ours = new ArrayList<>();
    private final List<Jar> libraries = new ArrayList<>();
    private final Map<String, Jar> byPackage = new HashMap<>();

    private record Jar(
            String group, String artifact, String version, Path file, Attributes headers, Set<String> packages) {
        static Jar read(String group, String artifact, String version, Path file) throws IOException {
            try (JarFile jar = new JarFile(file.toFile())) {
                Set<String> packages = jar.stream()
                        .map(entry -> entry.getName())
                        .filter(name -> name.endsWith(".class") && name.contains("/"))
                        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                        .collect(Collectors.toSet());
                Attributes headers = jar.getManifest() == null
                        ? new Attributes()
                        : jar.getManifest().getMainAttributes();
                return new Jar(group, artifact, version, file, headers, packages);
            }
        }

        /** The names in a header, without their attributes. */
        List<String> names(String header) {
            return Stream.of(Objects.toString(headers.getValue(header), "")
                            .replaceAll("\"[^\"]*\"", "")
                            .split(","))
                    .map(clause -> clause.split(";", 2)[0].strip())
                    .filter(name -> !name.isEmpty())
                    .toList();
        }

        /** The POMs of Eclipse's jars ask for Equinox, in version ranges. */
        String asDependency(String scope) {
            String exclusions = group.startsWith("org.eclipse.")
                    ? "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>"
                    : "";
            return "    <dependency><groupId>" + group + "</groupId><artifactId>" + artifact + "</artifactId><version>"
                    + version + "</version><scope>" + scope + "</scope>" + exclusions + "</dependency>\n";
        }
    }

    private Publish(Path root, String version, Path out) {
        this.root = root;
        this.version = version;
        this.out = out;
    }

    /** The arguments are the checkout, Maven's local repository, our version, and the folder to write into. */
    public static void main(String[] arguments) throws Exception {
        Publish publish = new Publish(Path.of(arguments[0]), arguments[2], Path.of(arguments[3]));
        publish.findJars(Path.of(arguments[1]));
        publish.write();
    }

    private List<MatchResult> matches(Pattern pattern, String file) throws IOException {
        return pattern.matcher(Files.readString(root.resolve(file))).results().toList();
    }

    private void findJars(Path local) throws IOException {
        Set<String> names = new TreeSet<>(BESIDE_CORE);
        matches(FEATURE_BUNDLE, "features/org.amsp.core.feature/feature.xml")
                .forEach(match -> names.add(match.group(1)));
        names.removeIf(name -> name.equals("org.amsp.dropins") || name.startsWith("org.amsp.wrapped."));
        for (String name : names) {
            ours.add(Jar.read(
                    GROUP,
                    name,
                    version,
                    root.resolve("bundles/" + name + "/target/" + name + "-" + version + ".jar")));
        }
        for (MatchResult match : matches(TARGET_JAR, "target-platform/amsp.target")) {
            Path file = place(local, match.group(1), match.group(2), match.group(3), ".jar");
            libraries.add(Jar.read(match.group(1), match.group(2), match.group(3), file));
        }
        Stream.concat(ours.stream(), libraries.stream())
                .forEach(jar -> jar.packages().forEach(name -> byPackage.putIfAbsent(name, jar)));
    }

    private static Path place(Path repository, String group, String artifact, String version, String ending) {
        return repository.resolve(
                Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ending));
    }

    private Path place(String artifact, String ending) throws IOException {
        Path file = place(out.resolve("repository"), GROUP, artifact, version, ending);
        Files.createDirectories(file.getParent());
        return file;
    }

    private void write() throws IOException, NoSuchAlgorithmException {
        Set<String> core = new TreeSet<>();
        for (Jar jar : ours) {
            Files.copy(jar.file(), place(jar.artifact(), ".jar"));
            writePom(jar.artifact(), "jar", jar.headers().getValue("Bundle-Name"), dependencies(jar));
            writeSourcesAndJavadoc(jar);
            if (!BESIDE_CORE.contains(jar.artifact())
                    && jar.names("Fragment-Host").isEmpty()) {
                core.add(jar.asDependency("compile"));
            }
        }
        writePom("org.amsp.core", "pom", "AMSP Studio with every built-in domain, solver, method and format", core);
        try (Stream<Path> files = Files.walk(out.resolve("repository"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] sum = MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(file));
                Files.writeString(Path.of(file + ".sha1"), HexFormat.of().formatHex(sum));
            }
        }
    }

    private Set<String> dependencies(Jar jar) {
        List<Jar> needed = new ArrayList<>();
        for (String name : jar.names("Import-Package")) {
            if (byPackage.containsKey(name)) {
                needed.add(byPackage.get(name));
            } else if (ModuleLayer.boot().modules().stream().noneMatch(module -> module.isExported(name))) {
                throw new IllegalStateException(
                        jar.artifact() + " imports " + name + ", which no published jar holds.");
            }
        }
        Stream.concat(ours.stream(), libraries.stream())
                .filter(other -> jar.names("Require-Bundle").stream()
                        .anyMatch(name -> other.names("Bundle-SymbolicName").contains(name)
                                || name.equals("org.amsp.wrapped." + other.artifact())))
                .forEach(needed::add);
        Set<String> lines = new TreeSet<>();
        needed.stream()
                .filter(other -> other != jar && !LEFT_OUT_GROUPS.contains(other.group()))
                .forEach(other -> lines.add(other.asDependency("compile")));
        ours.stream()
                .filter(other -> other.names("Fragment-Host").contains(jar.artifact()))
                .forEach(fragment -> lines.add(fragment.asDependency("runtime")));
        return lines;
    }

    private void writePom(String artifact, String packaging, String name, Set<String> dependencies) throws IOException {
        String text =
                POM.formatted(artifact, version, packaging, name.replace("&", "&amp;"), String.join("", dependencies));
        Files.writeString(place(artifact, ".pom"), text, StandardCharsets.UTF_8);
    }

    private void writeSourcesAndJavadoc(Jar jar) throws IOException {
        List<String> sources = Stream.of("src", "src-gen")
                .map(root.resolve("bundles").resolve(jar.artifact())::resolve)
                .filter(Files::isDirectory)
                .map(Path::toString)
                .toList();
        if (!sources.isEmpty()) {
            pack(place(jar.artifact(), "-sources.jar"), sources);
        }
        List<String> exported = jar.names("Export-Package");
        if (!exported.isEmpty()) {
            String pages = out.resolve("javadoc").resolve(jar.artifact()).toString();
            String classPath = Stream.concat(ours.stream(), libraries.stream())
                    .map(one -> one.file().toString())
                    .collect(Collectors.joining(File.pathSeparator));
            List<String> arguments = new ArrayList<>(List.of(
                    "-quiet",
                    "-notimestamp",
                    "-Xdoclint:none",
                    "-encoding",
                    "UTF-8",
                    "-tag",
                    "model:X",
                    "-tag",
                    "generated:X",
                    "-tag",
                    "ordered:X",
                    "-d",
                    pages,
                    "-classpath",
                    classPath,
                    "-sourcepath",
                    String.join(File.pathSeparator, sources)));
            arguments.addAll(exported);
            run("javadoc", arguments);
            pack(place(jar.artifact(), "-javadoc.jar"), List.of(pages));
        }
    }

    private static void pack(Path jar, List<String> folders) {
        for (String folder : folders) {
            run(
                    "jar",
                    List.of(Files.exists(jar) ? "--update" : "--create", "--file", jar.toString(), "-C", folder, "."));
        }
    }

    private static void run(String tool, List<String> arguments) {
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments.toArray(String[]::new))
                != 0) {
            throw new IllegalStateException(tool + " failed on " + arguments.get(arguments.size() - 1));
        }
    }
}
