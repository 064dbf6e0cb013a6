package dev.bestiary.app.cli;

import dev.bestiary.app.studio.Recipe;
import dev.bestiary.app.studio.Studio;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, which opens the studio, and the rules for errors that all commands share. */
@Command(
        name = "bestiary",
        description = "Makes rigged, textured and animated 2D creatures. Without a command, opens the studio.",
        subcommands = {Generate.class, Sheet.class, Bench.class},
        synopsisSubcommandLabel = "[COMMAND]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bestiary generate --plan walker --seed 7 --out a.png",
            "  bestiary generate --seed 1..50 --out 'd/{seed}.png'",
            "  bestiary sheet --seed 1..24 --style pixel --out sheet.png",
            "  bestiary bench --plan classic --json",
            "",
            "Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage."
        })
public final class Bestiary implements Callable<Integer> {
    static final int FAILED = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Mixin
    final Kind kind = new Kind();

    @Option(names = "--seed", paramLabel = "SEED", description = "The studio's first seed: a number or any text.")
    String seed = "1";

    private Bestiary() {}

    /** Returns the program, ready to execute one set of arguments. */
    public static CommandLine commandLine() {
        return new CommandLine(new Bestiary())
                .setExpandAtFiles(false) // A seed may start with @.
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Bestiary::run)
                .setParameterExceptionHandler((wrong, arguments) -> usage(wrong.getCommandLine(), wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(command, failure));
    }

    @Override
    public Integer call() {
        Studio.run(new Recipe(kind.plan(), SeedRange.requireText(seed), kind.style));
        return ExitCode.OK;
    }

    /** Returns a failure's cause in words. */
    static String cause(Throwable failure) {
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    private static int run(ParseResult parsed) {
        CommandLine top = parsed.commandSpec().commandLine();
        if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty() && !parsed.isUsageHelpRequested()) {
            throw new ParameterException(
                    top, "put " + parsed.matchedOptions().get(0).longestName() + " after the command, not before it");
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError full) {
            top.getErr().println("bestiary: out of memory; ask for fewer or smaller pictures, or raise Java's -Xmx");
            return FAILED;
        }
    }

    private static int fail(CommandLine command, Exception failure) {
        if (failure instanceof UsageException) {
            return usage(command, failure);
        }
        command.getErr().println("bestiary: " + cause(failure));
        return FAILED;
    }

    private static int usage(CommandLine command, Exception wrong) {
        command.getErr().println("bestiary: " + cause(wrong));
        if (wrong instanceof UnmatchedArgumentException unmatched) {
            unmatched.printSuggestions(command.getErr());
        }
        command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.USAGE;
    }
}
