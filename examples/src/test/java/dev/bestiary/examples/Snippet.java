package dev.bestiary.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Java block of a page. It is compiled inside a {@code SimpleApplication}, as statements or, if a line starts with a
 * modifier, as members. The library's API and the usual packages of Java and jME are imported.
 *
 * <p>Anything else that it needs is declared in a comment, which readers do not see and which holds until the page's
 * next one: {@code <!-- given: import a.B; CreatureNode creature; float tpf; -->}.
 *
 * @param line the number of the opening fence's line, from 1
 */
record Snippet(String page, int line, String given, String code) {
    private static final Pattern GIVEN_OR_BLOCK =
            Pattern.compile("<!-- given:(?<given>.*?)-->|```java *\\n(?<code>.*?)```", Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("\\bimport [\\w. *]+;");
    private static final Pattern MEMBER = Pattern.compile("^(public|protected|private|static) ", Pattern.MULTILINE);
    private static final List<String> USUAL_PACKAGES = List.of(
            "java.nio.file",
            "java.util",
            "java.util.concurrent",
            "java.util.stream",
            "com.jme3.anim",
            "com.jme3.math",
            "com.jme3.scene");

    static List<Snippet> in(String page, String text) {
        List<Snippet> snippets = new ArrayList<>();
        String given = "";
        for (Matcher found = GIVEN_OR_BLOCK.matcher(text); found.find(); ) {
            if (found.group("given") != null) {
                given = found.group("given").replace('\n', ' ');
            } else {
                int line = (int) text.substring(0, found.start() + 1).lines().count();
                snippets.add(new Snippet(page, line, given, found.group("code")));
            }
        }
        return snippets;
    }

    static String imports(List<String> apiPackages) {
        return Stream.concat(USUAL_PACKAGES.stream(), apiPackages.stream())
                .map(name -> "import " + name + ".*; ")
                .collect(Collectors.joining());
    }

    /** Returns a compilation unit whose lines have the numbers that they have on the page. */
    String source(String className, String imports) {
        boolean members = MEMBER.matcher(code).find();
        return "\n".repeat(line - 1)
                + imports
                + IMPORT.matcher(given + code).results().map(MatchResult::group).collect(Collectors.joining())
                + "abstract class " + className + " extends com.jme3.app.SimpleApplication { "
                + IMPORT.matcher(given).replaceAll("")
                + (members ? "\n" : "void snippet() throws Exception {\n")
                + IMPORT.matcher(code).replaceAll("")
                + (members ? "}" : "}}");
    }
}
