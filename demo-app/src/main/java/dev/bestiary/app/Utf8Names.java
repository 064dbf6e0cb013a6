package dev.bestiary.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * On Linux without a locale, as in most containers, Java can name only files in ASCII, and it cannot be told otherwise
 * once it runs. If a name may need more, the program starts itself again under a UTF-8 locale.
 */
final class Utf8Names {
    /** Set in the second process, whose arguments are in Base64, since the first can pass on only ASCII. */
    private static final String RESTARTED = "bestiary.restarted";

    private static final Path OWN_ARGUMENTS = Path.of("/proc/self/cmdline");

    private Utf8Names() {}

    static boolean systemIsAscii() {
        return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
    }

    static boolean needRestart(String[] arguments) {
        if (!systemIsAscii() || Boolean.getBoolean(RESTARTED) || !Files.isReadable(OWN_ARGUMENTS)) {
            return false;
        }
        String names = System.getProperty("user.dir") + String.join("", arguments);
        // A file that is read may name skins and images in any script.
        return !StandardCharsets.US_ASCII.newEncoder().canEncode(names)
                || Arrays.stream(arguments)
                        .anyMatch(argument -> Files.isRegularFile(Path.of(argument.replaceFirst("^--\\w+=", ""))));
    }

    /** Runs the program again with the same arguments, and returns its exit status. */
    static int restart(int argumentCount) throws IOException, InterruptedException {
        // Java has already spoilt its copy of the arguments, but the kernel has their bytes, each ended by a zero.
        List<String> typed = List.of(
                Files.readString(OWN_ARGUMENTS, StandardCharsets.ISO_8859_1).split("\0", -1));
        int end = typed.size() - 1;
        int start = Math.max(1, end - argumentCount);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-D" + RESTARTED + "=true");
        command.addAll(typed.subList(1, start)); // Java's own options, and the jar.
        for (String argument : typed.subList(start, end)) {
            command.add(Base64.getEncoder().encodeToString(argument.getBytes(StandardCharsets.ISO_8859_1)));
        }
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    /** Returns the arguments as they were typed. */
    static String[] typed(String[] arguments) {
        return Boolean.getBoolean(RESTARTED)
                ? Arrays.stream(arguments)
                        .map(argument -> new String(Base64.getDecoder().decode(argument), StandardCharsets.UTF_8))
                        .toArray(String[]::new)
                : arguments;
    }
}
