package dev.bestiary.internal.scenery.sprite;

import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.internal.scenery.sprite.Tree.Branches;
import dev.bestiary.internal.scenery.sprite.Tree.Stem;
import dev.bestiary.lsystem.LSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The named sprites. The trees start from the presets in Woollard's appendix, lightened to sit beside the creatures.
 * Biome files refer to them, so none may lose its name or change its generator.
 */
public final class StockSprites {
    private static final Ramp BARK = Ramp.of(0x46272A, 0x73402F, 0x9E6238);
    private static final Ramp DRIFTWOOD = Ramp.of(0x4A3F48, 0x7A6A66, 0xB09C88);
    private static final Ramp LEAVES = Ramp.of(0x235C4A, 0x2F7D4B, 0x509C4B, 0x7DC35B, 0xB4DE72);
    private static final Ramp NEEDLES = Ramp.of(0x16403F, 0x1F5A4B, 0x2D7553, 0x46945A, 0x74B568);
    private static final Ramp CACTUS = Ramp.of(0x24594A, 0x2D6941, 0x3F8A4C, 0x62AE56, 0x8FCF68);
    private static final PostProcess SOFT = PostProcess.INKED.withInk(false);

    private static final Map<String, Generator> ALL = new LinkedHashMap<>();

    static {
        Tree oak = new Tree(
                new Stem(BARK, 7, 0.075, 0.045, true),
                new Branches(5, 0.55, 22, 48, false),
                LEAVES,
                1,
                PostProcess.INKED);
        Tree pine = new Tree(
                new Stem(BARK, 7, 0.04, 0, true), new Branches(8, 0.32, -22, -6, true), NEEDLES, 1, PostProcess.INKED);
        ALL.put("deciduous", oak);
        ALL.put("orchard", oak.withFinish(PostProcess.INKED.withFruit(11, new Color(0xEE4B3E))));
        ALL.put("coniferous", pine);
        ALL.put("snowy", pine.withFinish(PostProcess.INKED.withSnow(true)));
        ALL.put(
                "dead",
                new Tree(
                        new Stem(DRIFTWOOD, 7, 0.065, 0.07, true),
                        new Branches(5, 0.45, 22, 55, false),
                        LEAVES,
                        0,
                        PostProcess.INKED));
        ALL.put(
                "cactus",
                new Tree(
                        new Stem(CACTUS, 5, 0.105, 0, false),
                        new Branches(2, 0.56, 0, 90, false),
                        CACTUS,
                        0,
                        PostProcess.INKED.withFruit(2, new Color(0xF573A6))));

        ALL.put("rock", new Rock(Ramp.of(0x4D5068, 0x7C7F93, 0xC2C2C6), 7, 0.3, 3, 0, PostProcess.INKED));
        ALL.put("bush", new Rock(LEAVES, 6, 0.3, 3, 0.085, PostProcess.INKED));
        ALL.put("cloud", new Rock(Ramp.of(0xBFD2EE, 0xD3E2F6, 0xE8F0FB, 0xF9FCFF, 0xFFFFFF), 8, 0.5, 5, 0.2, SOFT));
        ALL.put("mountains", new Peaks(Ramp.of(0x3F4A78, 0x6F7CA6, 0xA7AEC6), 0.4));

        LSystem kelp = LSystem.of("FA")
                .withRule('A', 1, "[+++F]-F[---F]+FA")
                .withRule('A', 1, "[---F]+F[+++F]-FA")
                .withAngle(0.24)
                .withShrink(0.98, 0.97)
                .withJitter(0.3);
        LSystem coral = LSystem.of("FA")
                .withRule('A', 3, "[+FA][-FA]")
                .withRule('A', 1, "[++F]F[-FA]")
                .withAngle(0.5)
                .withShrink(0.82, 0.84)
                .withJitter(0.35);
        LSystem tuft = LSystem.of("[+++A][++FA][+FFA][-FFA][--FA][---A]")
                .withRule('A', 1, "F")
                .withRule('A', 1, "+F")
                .withRule('A', 1, "-F")
                .withAngle(0.19)
                .withShrink(0.9, 0.8)
                .withJitter(0.45);
        ALL.put("kelp", new Plant(Ramp.of(0x17564F, 0x2F8A5A, 0x8BC85E), kelp, 5, 0.014, 2.2, 0.3, PostProcess.INKED));
        ALL.put("coral", new Plant(Ramp.of(0x9C3560, 0xE8607A, 0xFFB49E), coral, 3, 0.075, 1.15, 1, PostProcess.INKED));
        ALL.put("reeds", new Plant(Ramp.of(0x35683F, 0x6FA04A, 0xC9D27A), tuft, 1, 0.022, 0, 0.5, PostProcess.INKED));
        ALL.put("grass", new Plant(LEAVES, tuft, 1, 0.07, 0, 1.1, SOFT));
    }

    private StockSprites() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static Generator named(String name) {
        Generator sprite = ALL.get(name.strip().toLowerCase(Locale.ROOT));
        if (sprite == null) {
            throw new IllegalArgumentException(
                    "there is no sprite \"" + name + "\"; the sprites are " + String.join(", ", names()));
        }
        return sprite;
    }
}
