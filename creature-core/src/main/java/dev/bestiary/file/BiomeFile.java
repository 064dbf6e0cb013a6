package dev.bestiary.file;

import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.biome.Land;
import dev.bestiary.biome.Mountains;
import dev.bestiary.color.Ramp;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.scenery.sprite.Generator;
import dev.bestiary.internal.scenery.sprite.StockSprites;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.sprite.Sprite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads {@code .biome} files. What one leaves out is as in a meadow where nothing grows. */
public final class BiomeFile {
    private static final Keys KEYS = Keys.of("name", "sky", "land", "water", "mountains", "growth");
    private static final Keys LAND = Keys.of("level", "relief", "surface", "soil");
    private static final Keys MOUNTAINS = Keys.of("height", "snow", "rock");
    private static final Keys GROWTH = Keys.of("sprite", "image", "place", "density", "height");

    // What a file leaves out. These are part of the format.
    private static final Ramp SKY = Ramp.of(0x5AA9EE, 0x94D0F5, 0xDDF3F4);
    private static final Ramp SURFACE = Ramp.of(0x3C8547, 0x69B54D, 0xB5E06E);
    private static final Ramp SOIL = Ramp.of(0x4B3232, 0x7A5139, 0xA87A4E);
    private static final Ramp WATER = Ramp.of(0x1F5C9C, 0x2F9BCB, 0x8FE0E8);
    private static final Ramp ROCK = Ramp.of(0x4A5C8F, 0x7085B0, 0xA5B3CE);
    private static final Land MEADOW = new Land(1, 0.6, SURFACE, SOIL);
    private static final Mountains HORIZON = new Mountains(0.6, 0.25, ROCK);
    private static final double DENSITY = 0.2;

    private BiomeFile() {}

    /**
     * Reads a file, which may refer to images under its own folder.
     *
     * @throws FormatException if it is not a biome
     * @throws IOException if it cannot be read; the message names the file and the cause
     */
    public static Biome read(Path file) throws IOException {
        return Document.read(file, BiomeFile::read);
    }

    /** Reads the file at a path under a root. It may refer to images under that root. */
    public static Biome read(AssetRoot root, String path) throws IOException {
        return Document.read(root, path, BiomeFile::read);
    }

    /** Reads a text, such as one in a game's code that tunes a stock sprite. It can refer to no other file. */
    public static Biome parse(String text) throws FormatException {
        return Document.parse(text, "biome", BiomeFile::read);
    }

    private static Biome read(Value top, Document document) {
        Fields fields = Document.top(top, "a biome", KEYS);
        Images images = new Images(document);
        return fields.building(() -> new Biome(
                fields.find("name").map(Value::text).orElse(document.stem()),
                Plain.ramp(fields, "sky", SKY),
                fields.find("land").map(BiomeFile::land).orElse(MEADOW),
                Plain.ramp(fields, "water", WATER),
                fields.find("mountains").map(BiomeFile::mountains).orElse(HORIZON),
                fields.items("growth", Limits.GROWTH_KINDS).stream()
                        .map(value -> growth(value, images))
                        .toList()));
    }

    private static Land land(Value value) {
        Fields fields = value.fields("the land", LAND);
        return new Land(
                fields.number("level", -3, 3, MEADOW.level()),
                fields.number("relief", 0, 1.5, MEADOW.relief()),
                Plain.ramp(fields, "surface", SURFACE),
                Plain.ramp(fields, "soil", SOIL));
    }

    private static Mountains mountains(Value value) {
        Fields fields = value.fields("the mountains", MOUNTAINS);
        return new Mountains(
                fields.number("height", 0, 1, HORIZON.height()),
                fields.number("snow", 0, 1, HORIZON.snow()),
                Plain.ramp(fields, "rock", ROCK));
    }

    private static Growth growth(Value value, Images images) {
        Generator stock = value.peek("sprite")
                .filter(name -> !name.is(Value.Kind.NOTHING))
                .map(name -> StockSprites.named(name.word(StockSprites.names())))
                .orElse(null);
        Fields fields = value.fields("a growth", GROWTH.and(SpriteFormat.keys(stock)));
        if ((stock == null) == fields.find("image").isEmpty()) {
            throw fields.mistake("a growth needs either the key \"sprite\" or the key \"image\"");
        }
        Sprite sprite = stock == null
                ? SpriteFormat.picture(images.read(fields.require("image")), fields)
                : SpriteFormat.read(stock, fields);
        Value height = fields.require("height");
        List<Double> heights = (height.is(Value.Kind.LIST) ? height.tuple(2, "[least, greatest]") : List.of(height))
                .stream().map(each -> each.number(0.05, Limits.GROWTH_SIZE)).toList();
        Growth.Place place = fields.constant("place", Growth.Place.LAND);
        double density = fields.number("density", 0, 4, DENSITY);
        return fields.building(
                () -> new Growth(sprite, place, density, heights.get(0), heights.get(heights.size() - 1)));
    }
}
