package dev.bestiary.app.cli;

import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.blueprint.Part;
import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the catalogue of parts, in words or as a picture. */
@Command(
        name = "parts",
        description = "Lists the parts that bodies are made of, with their measures, or draws them.",
        footer = {"  bestiary parts ear horn", "  bestiary parts --part my-parts --out parts.png"})
final class PartsCommand extends Subcommand {
    @Parameters(paramLabel = "KIND", description = "Kinds of part, such as ear or tail-fin. Default: all.")
    List<String> words = new ArrayList<>();

    @Mixin
    final PartOption parts = new PartOption();

    @Option(names = "--out", paramLabel = "FILE", description = "Draws them in a .png file, in place of the list.")
    @Nullable
    String out;

    @Override
    public Integer call() throws IOException {
        List<Part.Kind> kinds = words.isEmpty()
                ? List.of(Part.Kind.values())
                : words.stream().map(PartsCommand::kind).distinct().toList();
        Catalogue catalogue = parts.catalogue();
        String picture = out;
        if (picture == null) {
            kinds.forEach(kind -> list(kind, catalogue.variants(kind)));
            return ExitCode.OK;
        }
        PathTemplate.extension(picture, List.of(".png"));
        Path file = UsageException.reading(() -> Path.of(picture));
        AtomicFile.write(file, Png.toBytes(PartChart.draw(catalogue, kinds)));
        return report(0, file);
    }

    /** Each measure is given once, under the variants that have it. */
    private void list(Part.Kind kind, List<Variant> variants) {
        out().println("# " + kind.word());
        variants.forEach(variant -> out().println(Text.format("%-16s %s", variant.name(), variant.meaning())
                .stripTrailing()));
        variants.stream()
                .flatMap(variant -> variant.measures().stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        measure -> owners(measure, variants), LinkedHashMap::new, Collectors.toList()))
                .forEach((owners, measures) -> {
                    out().println("  Measures of " + owners + ":");
                    measures.forEach(this::list);
                });
        out().println();
    }

    private static String owners(Measure measure, List<Variant> variants) {
        List<String> names = variants.stream()
                .filter(variant -> variant.measures().contains(measure))
                .map(Variant::name)
                .toList();
        return names.size() == variants.size() ? "all" : String.join(", ", names);
    }

    private void list(Measure measure) {
        String values = measure.choices().isEmpty()
                ? Text.plain(measure.min()) + " to " + Text.plain(measure.max()) + ", usually "
                        + Text.plain(measure.usual())
                : String.join(", ", measure.choices());
        out().println(Text.format("    %-12s %s. %s", measure.name(), values, measure.meaning())
                .stripTrailing());
    }

    private static Part.Kind kind(String word) {
        return Arrays.stream(Part.Kind.values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no kind of part \"" + word + "\"; the kinds are "
                        + Arrays.stream(Part.Kind.values()).map(Part.Kind::word).collect(Collectors.joining(", "))));
    }
}
