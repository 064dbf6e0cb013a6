package dev.bestiary.app;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * macOS lets only a process's first thread open a window, and Java gives that thread to the program only when it is
 * started with an option that a jar cannot ask for. So without it the studio starts itself again.
 */
final class FirstThread {
    private static final String OPTION = "-XstartOnFirstThread";
    /** Set in the second process, so that there is never a third. */
    private static final String RESTARTED = "BESTIARY_ON_FIRST_THREAD";

    private FirstThread() {}

    static boolean isMissing() {
        return isMissing(
                System.getProperty("os.name"),
                System.getenv(),
                ProcessHandle.current().pid());
    }

    /** Java's launcher notes the option in the environment, under the number of the process that got it. */
    static boolean isMissing(String system, Map<String, String> environment, long process) {
        return system.startsWith("Mac")
                && !environment.containsKey("JAVA_STARTED_ON_FIRST_THREAD_" + process)
                && !environment.containsKey(RESTARTED);
    }

    /** Runs the program again on the first thread, and returns its exit status. */
    static int restart(String[] arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        ManagementFactory.getRuntimeMXBean().getInputArguments(),
                        System.getProperty("java.class.path"),
                        List.of(arguments)))
                .inheritIO();
        builder.environment().put(RESTARTED, "true");
        // What these hold is among the options already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    static List<String> command(Path java, List<String> options, String classPath, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(java.toString(), OPTION));
        // This process holds the debugger's port.
        options.stream().filter(option -> !option.startsWith("-agentlib:jdwp")).forEach(command::add);
        // Only -jar reads the manifest, which grants native access.
        boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        command.addAll(oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, Main.class.getName()));
        command.addAll(arguments);
        return command;
    }
}
