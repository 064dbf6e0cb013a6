package dev.bestiary.habitat;

import dev.bestiary.biome.Biome;
import dev.bestiary.file.BiomeFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The biomes that ship as files beside this class. They are read when they are first used. */
final class StockBiomes {
    static final List<Biome> ALL = Stream.of("meadow", "lake", "forest", "snow", "desert")
            .map(StockBiomes::read)
            .toList();

    private StockBiomes() {}

    private static Biome read(String name) {
        try {
            return BiomeFile.read(StockBiomes::open, name + ".biome");
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static InputStream open(String path) throws IOException {
        InputStream stream = StockBiomes.class.getResourceAsStream(path);
        if (stream == null) {
            throw new FileNotFoundException(path);
        }
        return stream;
    }
}
