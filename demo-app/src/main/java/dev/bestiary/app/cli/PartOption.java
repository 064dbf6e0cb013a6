package dev.bestiary.app.cli;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.work.Parts;
import dev.bestiary.file.PartFile;
import dev.bestiary.part.Variant;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The option that adds parts to the catalogue. */
final class PartOption {
    @Option(
            names = "--part",
            paramLabel = "FILE",
            description = "Adds a .part file, or a folder of them, to the choices of the genes. May be repeated.")
    List<Path> paths = new ArrayList<>();

    /** Returns the stock parts and these. */
    Catalogue catalogue() throws IOException {
        return addedTo(Catalogue.stock(), Catalogue::with);
    }

    /** Returns the studio's parts and these. */
    Parts forStudio() throws IOException {
        return addedTo(Parts.PACKED, Parts::with);
    }

    BodyPlan addedTo(BodyPlan plan) throws IOException {
        return paths.isEmpty() ? plan : plan.withParts(catalogue());
    }

    private <T> T addedTo(T start, BiFunction<T, Variant, T> add) throws IOException {
        T all = start;
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? partsIn(path) : List.of(path)) {
                try {
                    all = add.apply(all, PartFile.read(file));
                } catch (IllegalArgumentException refusal) {
                    throw new IOException(Subject.complaint(file.toString(), refusal), refusal);
                }
            }
        }
        return all;
    }

    /** They are sorted, so that the choices have the same order on every machine. */
    private static List<Path> partsIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> files = all.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".part"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new IOException(folder + ": this folder holds no .part file");
            }
            return files;
        }
    }
}
