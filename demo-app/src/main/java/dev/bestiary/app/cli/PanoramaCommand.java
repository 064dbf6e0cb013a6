package dev.bestiary.app.cli;

import dev.bestiary.biome.Biome;
import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.BiomeFile;
import dev.bestiary.genome.Seeds;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture of a stretch of world. */
@Command(
        name = "panorama",
        description = "Draws a stretch of a habitat as a PNG, with creatures in it if you like.",
        footer = {
            "  bestiary panorama --seed 7 --at 24 --creatures 9 --zoom 2 --out shore.png",
            "  bestiary panorama --biome snow,swamp.biome --at 24 --out border.png"
        })
final class PanoramaCommand extends Subcommand {
    private static final int WIDEST = 400;
    private static final int MOST_ZOOM = 8;
    private static final int MOST_CREATURES = 500;

    @Option(names = "--seed", paramLabel = "SEED", description = "A number or any text. Default: 1.")
    String seed = "1";

    @Option(
            names = "--biome",
            split = ",",
            paramLabel = "BIOME",
            description =
                    "Stock names or .biome files, 48 units apart from x = 0. Default: meadow,lake,forest,snow,desert.")
    List<String> biomes = new ArrayList<>();

    @Option(names = "--at", paramLabel = "X", description = "The middle of the picture, in units. Default: 0.")
    double at;

    @Option(
            names = "--span",
            paramLabel = "UNITS",
            description = "The width of the stretch, 1 to 400 units of 40 pixels. Default: 32.")
    int span = 32;

    @Option(names = "--zoom", paramLabel = "TIMES", description = "Enlarges each pixel, 1 to 8 times. Default: 1.")
    int zoom = 1;

    @Option(names = "--creatures", paramLabel = "COUNT", description = "Creatures to put in it, up to 500. Default: 0.")
    int creatures;

    @Mixin
    final StyleOption styled = new StyleOption();

    @Mixin
    final SkinningOption skinning = new SkinningOption();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .png file.")
    String out = "";

    @Override
    public Integer call() throws IOException {
        PathTemplate.extension(out, List.of(".png"));
        UsageException.inRange("--zoom", zoom, 1, MOST_ZOOM);
        UsageException.inRange("--span", span, 1, WIDEST / zoom);
        UsageException.inRange("--creatures", creatures, 0, MOST_CREATURES);
        long number = Seeds.of(SeedRange.single(seed));
        List<Biome> chosen = new ArrayList<>();
        for (String name : biomes) {
            chosen.add(biome(name));
        }
        Habitat habitat = chosen.isEmpty() ? Habitat.of(number) : Habitat.of(number, chosen);
        Diorama diorama = UsageException.reading(() -> new Diorama(habitat, at, span, zoom));
        diorama.populate(creatures, number, skinning.applied(Options.DEFAULT.withStyle(styled.style)));
        AtomicFile.write(Path.of(out), Png.toBytes(diorama.picture()));
        return report(0, out);
    }

    private static Biome biome(String name) throws IOException {
        if (name.toLowerCase(Locale.ROOT).endsWith(".biome")) {
            return BiomeFile.read(Path.of(name));
        }
        List<String> names = Habitat.stockBiomes().stream().map(Biome::name).toList();
        return Habitat.stockBiomes().stream()
                .filter(biome -> biome.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no biome \"" + name
                        + "\"; name a .biome file or one of " + String.join(", ", names)));
    }
}
