package dev.bestiary.app.cli;

import dev.bestiary.app.studio.NoWindowException;
import dev.bestiary.app.studio.Studio;
import dev.bestiary.app.studio.files.LoadedFile;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, which opens the studio, and the rules for errors that all commands share. */
@Command(
        name = "bestiary",
        description = "Makes rigged, textured and animated 2D creatures. Without a command, opens the studio.",
        subcommands = {
            GenerateCommand.class,
            SpritesCommand.class,
            SheetCommand.class,
            BreedCommand.class,
            MutateCommand.class,
            GenesCommand.class,
            PartsCommand.class,
            CheckCommand.class,
            SceneryCommand.class,
            PanoramaCommand.class,
            Bench.class
        },
        versionProvider = Bestiary.Version.class,
        synopsisSubcommandLabel = "[COMMAND]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bestiary assets/Creatures/fox.creature",
            "  bestiary generate --plan walker --seed 7 --out a.glb",
            "  bestiary generate --seed 1..50 --out 'd/{seed}.creature'",
            "  bestiary generate --from d/1.creature d/2.creature --out 'd/{name}.gif'",
            "  bestiary breed d/1.creature d/2.creature --out child.png",
            "  bestiary sprites --seed fox --out fox.png",
            "  bestiary sheet --seed 1..24 --style pixel --out sheet.png",
            "  bestiary panorama --at 24 --creatures 9 --out shore.png",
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

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the release.")
    boolean version;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .creature file for the studio to open.")
    @Nullable
    Path file;

    @Mixin
    final PlanOption planned = new PlanOption();

    @Mixin
    final StyleOption styled = new StyleOption();

    @Mixin
    final SkinningOption skinning = new SkinningOption();

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            description = "The studio's first seed: a number or any text. Default: ${DEFAULT-VALUE}.")
    String seed = "1";

    private boolean styleGiven;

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

    /** Tells whether these arguments ask for the studio, and not for a command or for help. */
    public static boolean opensStudio(String... arguments) {
        try {
            ParseResult parsed = commandLine().parseArgs(arguments);
            return !parsed.hasSubcommand() && !parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested();
        } catch (ParameterException wrong) {
            return false;
        }
    }

    @Override
    public Integer call() throws IOException {
        Work work =
                Work.of(planned.plan(), SeedRange.single(seed), styled.style).withParts(planned.parts.forStudio());
        work = work.withOptions(skinning.applied(work.options()));
        LoadedFile loaded = file == null ? null : LoadedFile.read(file, work.options());
        Studio.run(work, loaded != null && styleGiven ? loaded.shownIn(styled.style) : loaded);
        return ExitCode.OK;
    }

    private static int run(ParseResult parsed) {
        CommandLine top = parsed.commandSpec().commandLine();
        if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty() && !parsed.isUsageHelpRequested()) {
            throw new ParameterException(
                    top, "put " + parsed.matchedOptions().get(0).longestName() + " after the command, not before it");
        }
        top.<Bestiary>getCommand().styleGiven = parsed.hasMatchedOption("--style");
        Path file = top.<Bestiary>getCommand().file;
        if (file != null && (parsed.hasSubcommand() || isMisspeltCommand(file))) {
            throw notACommand(top, file);
        }
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError full) {
            top.getErr().println("bestiary: " + Status.reason(full));
            return FAILED;
        }
    }

    private static boolean isMisspeltCommand(Path file) {
        return file.toString().matches("[\\w-]*") && !Files.isRegularFile(file);
    }

    /** It is picocli's exception, for the sake of its suggestions. */
    private static UnmatchedArgumentException notACommand(CommandLine top, Path word) {
        return new UnmatchedArgumentException(top, List.of(word.toString())) {
            @Override
            public String getMessage() {
                return "\"" + word + "\" is not a command";
            }
        };
    }

    private static int fail(CommandLine command, Exception failure) {
        if (failure instanceof UsageException) {
            return usage(command, failure);
        }
        String advice = failure instanceof NoWindowException
                ? ". These commands need none: "
                        + String.join(", ", command.getSubcommands().keySet()) + ". See: bestiary --help"
                : "";
        command.getErr().println("bestiary: " + Status.reason(failure) + advice);
        return FAILED;
    }

    private static int usage(CommandLine command, Exception wrong) {
        // A misspelt command is taken for the studio's file, so picocli blames what comes after it.
        Exception fault =
                command.getCommand() instanceof Bestiary top && top.file != null && isMisspeltCommand(top.file)
                        ? notACommand(command, top.file)
                        : wrong;
        command.getErr().println("bestiary: " + Status.reason(fault));
        if (fault instanceof UnmatchedArgumentException unmatched) {
            unmatched.printSuggestions(command.getErr());
        }
        command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.USAGE;
    }

    /** Reads the release from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String release = Bestiary.class.getPackage().getImplementationVersion();
            return new String[] {"bestiary " + (release == null ? "(not run from its jar)" : release)};
        }
    }
}
