package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bestiary.biome.Biome;
import dev.bestiary.biome.Growth;
import dev.bestiary.biome.Land;
import dev.bestiary.biome.Mountains;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Form;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Role;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.color.Ramp;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Saved files last: these values, which are written out here and not read, hold in every later release. */
class FormatOneTest {
    private static final Raster RED_BLUE = Raster.of(2, 1, new int[] {0xFFFF0000, 0xFF0000FF});

    @Test
    void everyKeyHasItsValue() throws IOException {
        CreatureFile file = CreatureFile.read(Samples.FORMAT_1.resolve("every-key.creature"));
        Blueprint imp = file.blueprint();
        Layer wing = new Layer("wing", 2, 0.1, true);
        Layer far = new Layer("far", -1, 0.12, false);
        Palette palette =
                new Palette(new Color(0xAABBCC), new Color(0x102030), new Color(0xFFF0E0), new Color(0xFF0000));
        Skin bars = Skin.of(
                "bars", Network.of(TextureNode.of("marking", NodeKind.STRIPES).with("count", 3)), 0.5);

        assertThat(imp.name()).isEqualTo("Zoë’s imp");
        assertThat(imp.movement()).isEqualTo(new Movement(Movement.Kind.SWIM, 1.25));
        assertThat(imp.look()).isEqualTo(new Look(palette, bars, 2, new Vec2(0.25, -0.5), 0.3, -0.2));
        assertThat(imp.bones())
                .containsExactly(
                        Bone.root("hip").withOffset(new Vec2(0, 0.5)).withRole(Role.SPINE),
                        Bone.of("rib", "hip", 0.5, 0)
                                .withShape(new Shape.Capsule(0.25))
                                .withCoat(Coat.SKIN.withBelly(0.75).withPattern(0.5)),
                        Bone.of("tête", "rib", 0.3, 0.2)
                                .withShape(new Shape.Metaballs(0.2, 1.5))
                                .withCoat(Coat.SKIN.withTextures(List.of(0.5, 0.25))),
                        Bone.of("tail", "hip", -0.5, 0).withShape(new Shape.Spline(0.2, 0.1)),
                        Bone.of("sting", "tail", -0.3, 0.3)
                                .withShape(new Shape.Horn(0.1, 0.02, -1))
                                .withCoat(new Coat(
                                        new Color(0x112233), Color.WHITE, 0, 0, List.of(), Coat.Finish.GLOSSY)),
                        Bone.of("wing", "rib", -0.2, 0.6)
                                .withShape(new Shape.Arc(0.08, 0.5))
                                .withLayer(wing)
                                .withRole(Role.INSECT_WING),
                        Bone.of("fin", "rib", 0, -0.5)
                                .withShape(new Shape.Muscle(0.1, 0.25))
                                .withLayer(far)
                                .withRole(Role.FIN));
        assertThat(imp.eyes())
                .containsExactly(new Eye(
                        "eye",
                        "tête",
                        new Vec2(0.05, 0.04),
                        0.07,
                        new Color(0x00FF00),
                        Eye.Pupil.SLIT,
                        0.2,
                        -0.3,
                        new Vec2(0, 1)));
        Form stroke = new Form.Stroke(List.of(new Knot(0, 0, 0.05), new Knot(-0.1, 0.3, 0)));
        Form sheet = new Form.Sheet(List.of(Vec2.ZERO, new Vec2(-0.3, 0), new Vec2(-0.2, -0.2)));
        assertThat(imp.details())
                .containsExactly(
                        new Detail("rib", wing, Detail.Placement.PAINT, stroke, Coat.of(Color.BLACK)),
                        new Detail("fin", far, Detail.Placement.OVER, sheet, Coat.SKIN));
        assertThat(file.planName()).contains("swimmer");
        assertThat(file.genome(BodyPlan.SWIMMER.genes()).orElseThrow().get("size"))
                .isEqualTo(1.5);
    }

    @Test
    void whatIsLeftOutHasItsDefault() throws IOException {
        Blueprint plain =
                CreatureFile.read(Samples.FORMAT_1.resolve("defaults.creature")).blueprint();
        Layer body = new Layer("body", 0, 0, false);
        Layer near = new Layer("near", 1, 0, true);

        assertThat(plain.name()).isEqualTo("defaults");
        assertThat(plain.movement()).isEqualTo(new Movement(Movement.Kind.CRAWL, 1));
        assertThat(plain.look())
                .isEqualTo(
                        new Look(palette(0x62BB78, 0x006450, 0xECECC3, 0xC5A3FF), Skin.PLAIN, 1, Vec2.ZERO, 0, -0.45));
        assertThat(plain.bones())
                .extracting(Bone::shape)
                .containsExactly(
                        new Shape.Capsule(0),
                        new Shape.Capsule(0.2),
                        new Shape.Metaballs(0.2, 1.3),
                        new Shape.Horn(0.2, 0, 0),
                        new Shape.Spline(0.2, 0.2));
        assertThat(plain.bones()).extracting(Bone::layer).containsExactly(body, body, near, near, body);
        assertThat(plain.bones())
                .extracting(Bone::coat)
                .containsOnly(new Coat(null, null, 1, 0, List.of(), Coat.Finish.MATTE));
        assertThat(plain.eyes())
                .containsExactly(new Eye(
                        "eye", "capsule", Vec2.ZERO, 0.1, new Color(0xDF911A), Eye.Pupil.ROUND, 0, 0, new Vec2(1, 0)));
    }

    @Test
    void theStyleAndTheLocksAreKeptAndMayBeLeftOut() throws IOException {
        CreatureFile pixel = CreatureFile.read(Samples.FORMAT_1.resolve("style-pixel.creature"));
        CreatureFile old = CreatureFile.read(Samples.FORMAT_1.resolve("saved-with-genome.creature"));

        assertThat(CreatureFile.read(Samples.FORMAT_1.resolve("style-inked.creature"))
                        .style())
                .contains(Style.INKED);
        assertThat(CreatureFile.read(Samples.FORMAT_1.resolve("style-soft.creature"))
                        .style())
                .contains(Style.SOFT);
        assertThat(pixel.style()).contains(Style.PIXEL);
        assertThat(pixel.lockedGenes()).containsExactly("bygone", "hue", "size");
        assertThat(old.style()).isEmpty();
        assertThat(old.lockedGenes()).isEmpty();
        assertThat(new String(old.toBytes(), UTF_8)).doesNotContain("style", "locked");

        CreatureFile marked = old.withStyle(Style.SOFT).withLockedGenes(List.of("size"));
        CreatureFile again = CreatureFile.parse(
                new String(marked.withBlueprint(old.blueprint()).toBytes(), UTF_8));
        assertThat(again).isEqualTo(marked).isNotEqualTo(old.withStyle(Style.SOFT));
        assertThat(again.style()).contains(Style.SOFT);
        assertThatThrownBy(() -> old.withLockedGenes(List.of("sise"))).hasMessageContaining("no gene \"sise\"");
        assertThatThrownBy(() -> CreatureFile.of(old.blueprint()).withLockedGenes(List.of("size")))
                .hasMessageContaining("without a genome");
    }

    @Test
    void everySettingHasItsValue() throws IOException {
        Network network = Network.of(
                TextureNode.of("photo", NodeKind.IMAGE).with("image", RED_BLUE),
                TextureNode.of("accent", NodeKind.KERNEL, "photo").with("weights", List.of(0, 1, 0, 1, 4, 1, 0, 1, 0)),
                TextureNode.of("bars", NodeKind.STRIPES)
                        .with("count", 5)
                        .with("direction", "horizontal")
                        .with("width", 0.5),
                TextureNode.of("relief", NodeKind.COLOR_RAMP, "bars").with("colors", List.of("#444444", "#888888")),
                TextureNode.of("marking", NodeKind.BLEND, "bars", "photo")
                        .with("mode", "lighten-only")
                        .with("opacity", 0.5));

        assertThat(SkinFile.read(Samples.FORMAT_1.resolve("every-setting.skin")))
                .isEqualTo(Skin.of("sampler", network, 0.25));
    }

    @Test
    void everyWordAndShortFormKeepsItsMeaning() throws IOException {
        Blueprint words = CreatureFile.read(Samples.FORMAT_1.resolve("every-word.creature"))
                .blueprint();
        Skin photo = Skin.of(
                "photo", Network.of(TextureNode.of("marking", NodeKind.IMAGE).with("image", RED_BLUE)), 0);

        assertThat(words.movement()).isEqualTo(new Movement(Movement.Kind.FLY, 1));
        assertThat(words.look().palette()).isEqualTo(palette(0xCC4433, 0x5D0023, 0xFBDDBA, 0x0DD4BB));
        assertThat(words.look().skin()).isEqualTo(photo);
        assertThat(words.bones().get(0).coat())
                .isEqualTo(Coat.of(new Color(0xFF8800)).withTipColor(new Color(0x0033FF)));
        assertThat(words.bones().subList(1, words.bones().size())).hasSize(16).allSatisfy(bone -> {
            assertThat(bone.role().name()).isEqualToIgnoringCase(bone.name().replace('-', '_'));
            assertThat(bone.coat().finish()).isEqualTo(Coat.Finish.FLAT);
        });
        assertThat(words.eyes())
                .extracting(eye -> eye.pupil().name())
                .containsExactly("ROUND", "SLIT", "BAR", "BEAD", "COMPOUND");
        assertThat(words.details())
                .extracting(detail -> detail.placement().name())
                .containsExactly("UNDER", "MERGED", "OVER", "ROOTED", "PAINT", "AIRBRUSH");
    }

    @Test
    void aPaletteOfOneColourKeepsItsOthers() throws IOException {
        assertThat(look("palette: '#d9b53a'").palette()).isEqualTo(palette(0xD9B53A, 0x9E4E00, 0xFAEBBE, 0x6AC0FF));
        assertThat(look("palette: '#3388dd'").palette()).isEqualTo(palette(0x3388DD, 0x272C82, 0xD2F1FF, 0xFF9971));
        assertThat(look("palette: '#9955cc'").palette()).isEqualTo(palette(0x9955CC, 0x320881, 0xFEE1F5, 0xCFB83D));
    }

    @Test
    void everyStockSkinKeepsItsName() throws IOException {
        for (String name : List.of(
                "plain",
                "stripes",
                "bands",
                "spots",
                "rosettes",
                "patches",
                "blotches",
                "dapples",
                "diamonds",
                "streaks",
                "marble",
                "scales",
                "plates",
                "fur",
                "feathers")) {
            assertThat(look("skin: '" + name + "'").skin().name()).isEqualTo(name);
        }
    }

    @Test
    void whatABiomeLeavesOutHasItsDefault() throws IOException {
        Biome biome = BiomeFile.read(Samples.FORMAT_1.resolve("defaults.biome"));

        assertThat(biome.withGrowth(List.of()))
                .isEqualTo(new Biome(
                        "defaults",
                        Ramp.of(0x5AA9EE, 0x94D0F5, 0xDDF3F4),
                        new Land(1, 0.6, Ramp.of(0x3C8547, 0x69B54D, 0xB5E06E), Ramp.of(0x4B3232, 0x7A5139, 0xA87A4E)),
                        Ramp.of(0x1F5C9C, 0x2F9BCB, 0x8FE0E8),
                        new Mountains(0.6, 0.25, Ramp.of(0x4A5C8F, 0x7085B0, 0xA5B3CE)),
                        List.of()));
        assertThat(biome.growth().subList(0, 2)).allSatisfy(growth -> {
            assertThat(growth).isEqualTo(new Growth(growth.sprite(), Growth.Place.LAND, 0.2, 1, 1));
            assertThat(growth.sprite().draw(2, 1, 0).pixels()).isEqualTo(IntBuffer.wrap(RED_BLUE.toArgb()));
        });
        assertThat(biome.growth().subList(2, 7))
                .extracting(growth -> growth.place().name())
                .containsExactly("LAND", "FOREGROUND", "SHORE", "WATER", "SKY");
        // The generator decides which keys a file may put beside the sprite's name.
        assertThat(biome.growth().stream()
                        .skip(2)
                        .map(growth -> ((SpriteFormat.Tuned) growth.sprite())
                                .generator()
                                .getClass()
                                .getSimpleName())
                        .collect(Collectors.joining(" ")))
                .isEqualTo("Tree Tree Tree Tree Tree Tree Rock Rock Rock Peaks Plant Plant Plant Plant");
    }

    private static Look look(String keys) throws IOException {
        return CreatureFile.parse("{format: 1, bones: [{name: 'a', thickness: 1}], look: {" + keys + "}}")
                .blueprint()
                .look();
    }

    private static Palette palette(int base, int marking, int belly, int accent) {
        return new Palette(new Color(base), new Color(marking), new Color(belly), new Color(accent));
    }
}
