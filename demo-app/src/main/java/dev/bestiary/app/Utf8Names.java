package dev.bestiary.app;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * On Linux without a locale, as in most containers, Java can name only files in ASCII, and it cannot be told otherwise
 * once it runs. If a name needs more, the program starts itself again under a UTF-8 locale.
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
        String names = System.getProperty("user.dir") + String.join("", arguments);
        return systemIsAscii()
                && !Boolean.getBoolean(RESTARTED)
                && !StandardCharsets.US_ASCII.newEncoder().canEncode(names)
                && Files.isReadable(OWN_ARGUMENTS);
    }

    /** Runs the program again with the same arguments, and returns its exit status. */
    static int restart(int argumentCount) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-D" + RESTARTED + "=true", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        // Java has already spoilt its copy of the arguments, but the kernel has their bytes, each ended by a zero.
        List<String> typed = List.of(
                Files.readString(OWN_ARGUMENTS, StandardCharsets.ISO_8859_1).split("\0", -1));
        for (String argument : typed.subList(Math.max(0, typed.size() - 1 - argumentCount), typed.size() - 1)) {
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
