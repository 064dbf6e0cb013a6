package dev.bestiary.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java block of the README and the docs. {@link Snippet} says what a block may take for granted. */
class DocsTest {
    private static final Path PROJECT = Path.of("..");

    @TempDir
    Path classes;

    @Test
    void everyJavaBlockCompilesAgainstThePublicApi() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(PROJECT.resolve("README.md")));
        try (Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        List<Snippet> snippets = new ArrayList<>();
        long fences = 0;
        for (Path page : pages) {
            String text = Files.readString(page);
            snippets.addAll(Snippet.in(PROJECT.relativize(page).toString(), text));
            fences += Pattern.compile("(?i)(```|~~~) *java\\b")
                    .matcher(text)
                    .results()
                    .count();
        }

        assertThat(snippets).isNotEmpty().hasSize((int) fences);
        assertThat(faults(snippets)).isEmpty();
    }

    @Test
    void aFaultIsReportedWithItsPageAndLine() throws IOException {
        String page = """
                <!-- given: CreatureNode creature; -->
                ```java
                creature.play("walk");
                ```

                ```java
                creature.stop();
                creature.dance();
                ```

                ```java
                dev.bestiary.jme.internal.rig.Turns.aboutZ(1, new Quaternion());
                ```
                """;

        assertThat(faults(Snippet.in("a.md", page)))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).startsWith("a.md:8: ").contains("dance"),
                        fault -> assertThat(fault).startsWith("a.md:12: ").contains("not API"));
    }

    private List<String> faults(List<Snippet> snippets) throws IOException {
        String imports = Snippet.imports(apiPackages());
        List<String> faults = new ArrayList<>();
        Map<JavaFileObject, Snippet> sources = new LinkedHashMap<>();
        for (Snippet snippet : snippets) {
            String name = "Snippet" + sources.size();
            String source = snippet.source(name, imports);
            sources.put(file(name, source), snippet);
            List<String> lines = source.lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).contains(".internal.")) {
                    faults.add(snippet.page() + ":" + (i + 1) + ": an internal package is not API");
                }
            }
        }
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-Xlint:deprecation", "-d", classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, said, options, null, sources.keySet())
                .call();
        for (Diagnostic<? extends JavaFileObject> fault : said.getDiagnostics()) {
            Snippet snippet = sources.get(fault.getSource());
            if (snippet != null || fault.getKind() == Diagnostic.Kind.ERROR) {
                String page = snippet == null ? "javac" : snippet.page();
                faults.add(page + ":" + fault.getLineNumber() + ": " + fault.getMessage(Locale.ROOT));
            }
        }
        return faults;
    }

    private static List<String> apiPackages() throws IOException {
        List<String> packages = new ArrayList<>();
        for (String module : List.of("creature-core", "jme-plugin")) {
            Path root = PROJECT.resolve(module).resolve("src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.endsWith("package-info.java"))
                        .map(file ->
                                root.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
                        .filter(name -> !name.contains(".internal"))
                        .forEach(packages::add);
            }
        }
        return packages;
    }

    private static JavaFileObject file(String name, String source) {
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
    }
}
