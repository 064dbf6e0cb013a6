package dev.bestiary.app.cli;

import dev.bestiary.Creature;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.FileCheck;
import dev.bestiary.file.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Tells the author of a file what is wrong with it. */
@Command(
        name = "check",
        description =
                "Reads .creature, .part, .skin and .biome files, and reports errors, and warnings of what will look or move wrongly.",
        footer = "  bestiary check fox.creature zebra.skin")
final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files. The exit status is 0 if all load, with warnings or not.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        int failures = 0;
        for (Path file : files) {
            try {
                List<Warning> warnings = FileCheck.warnings(file);
                if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(part|skin|biome)")) {
                    Creature.of(CreatureFile.read(file).blueprint());
                }
                warnings.forEach(warning -> out().println(warning.message()));
                int count = warnings.size();
                out().println(file + ": "
                        + (count == 0
                                ? "no faults"
                                : "loads, with " + count + (count == 1 ? " warning" : " warnings")));
            } catch (IOException | IllegalArgumentException | OutOfMemoryError failure) {
                failures++;
                err().println("bestiary: " + Subject.complaint(file.toString(), failure));
            }
        }
        return failures == 0 ? ExitCode.OK : Bestiary.FAILED;
    }
}
