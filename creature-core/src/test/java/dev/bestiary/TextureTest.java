package dev.bestiary;

import static dev.bestiary.Blueprints.chain;
import static dev.bestiary.Blueprints.plus;
import static dev.bestiary.Blueprints.texelNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.color.Color;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Pose;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Raster;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextureTest {
    private static final Color GREY = new Color(0x808080);

    private static Blueprint log(Coat left, Coat right) {
        Shape shape = new Shape.Capsule(0.5);
        return Blueprint.of(
                "log",
                List.of(
                        Bone.root("a"),
                        Bone.of("b", "a", 1, 0).withShape(shape).withCoat(left),
                        Bone.of("c", "b", 1, 0).withShape(shape).withCoat(right)));
    }

    private static Color colorAt(Creature creature, double x, double y) {
        return new Color(texelNear(creature, creature.colorMap(), x, y) & 0xFFFFFF);
    }

    @Test
    void coloursBlendByDensity() {
        Creature log = Creature.of(log(Coat.of(new Color(0xFF0000)), Coat.of(new Color(0x0000FF))));

        assertThat(colorAt(log, 0, 0).red()).isGreaterThan(0.95f);
        assertThat(colorAt(log, 2, 0).blue()).isGreaterThan(0.95f);
        assertThat(colorAt(log, 1, 0).red()).isCloseTo(0.5f, within(0.05f));
        assertThat(colorAt(log, 1, 0).blue()).isCloseTo(0.5f, within(0.05f));
    }

    @Test
    void fleshIsShadedAndNormalsAreRound() {
        Creature log = Creature.of(log(Coat.of(GREY), Coat.of(GREY)));
        Color shadow = colorAt(log, 1, -0.42);
        int upper = texelNear(log, log.normalMap(), 0.5, 0.3);
        int tip = texelNear(log, log.normalMap(), -0.3, 0);

        assertThat(shadow.lightness()).isLessThan(colorAt(log, 1, 0.2).lightness() - 0.08);
        assertThat(shadow.blue()).isGreaterThan(shadow.red());
        assertThat((upper >> 8 & 0xFF) / 127.5 - 1).isCloseTo(0.6, within(0.04));
        assertThat((upper & 0xFF) / 127.5 - 1).isCloseTo(0.8, within(0.05));
        assertThat((tip >> 16 & 0xFF) / 127.5 - 1).isCloseTo(-0.6, within(0.04));
    }

    @Test
    void aGamesOwnBaseTexturesBlendByWeightAndAreNotStretched() {
        int[] checks = new int[64];
        Arrays.setAll(checks, i -> (i % 8 < 4) == (i < 32) ? 0xFFC0C0C0 : 0xFF404040);
        List<Raster> own = List.of(Raster.of(8, 8, checks), Raster.of(1, 1, new int[] {0xFFFF8000}));
        Coat flat = Coat.of(GREY).withFinish(Coat.Finish.FLAT);
        Options options = Options.DEFAULT.withBaseTextures(own);
        Creature checked = Creature.of(log(flat.withTextures(List.of(1.0)), flat.withTextures(List.of(1.0))), options);
        Creature tinted = Creature.of(log(flat, flat.withTextures(List.of(0.0, 1.0))), options);
        Bitmap square = Portrait.of(checked)
                .withFrame(new Bounds(0.55, -0.45, 1.45, 0.45))
                .render(180, 180);

        assertThat(colorAt(tinted, 0, 0)).isEqualTo(GREY);
        assertThat(colorAt(tinted, 2.1, 0).red()).isGreaterThan(0.97f);
        assertThat(colorAt(tinted, 2.1, 0).blue()).isLessThan(0.03f);
        assertThat(longestRun(i -> square.argb(i, 60)))
                .isBetween(20, 90)
                .isCloseTo(longestRun(i -> square.argb(60, i)), within(2));
    }

    private static int longestRun(IntUnaryOperator pixel) {
        int longest = 0;
        for (int i = 1, run = 1; i < 180; i++) {
            run = (pixel.applyAsInt(i) & 0x80) == (pixel.applyAsInt(i - 1) & 0x80) ? run + 1 : 1;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 100, 256, 4096})
    void anySizeIsPaintedWithPadding(int size) {
        Color red = new Color(0xFF0000);
        Coat coat = Coat.of(red).withFinish(Coat.Finish.FLAT);
        Creature log = Creature.of(
                log(coat, coat), Options.DEFAULT.withTextureSize(size).withStyle(Style.SOFT));
        float[] uvs = Meshes.array(log.mesh().uvs());

        assertThat(log.colorMap().width()).isEqualTo(size);
        assertThat(log.normalMap().height()).isEqualTo(size);
        // The palette is green, so an unpainted texel among the four that filtering reads would show.
        for (int i = 0; i < 2 * uvs.length; i++) {
            int column = (int) (uvs[i / 4 * 2] * size - 0.5) + i % 2;
            int row = (int) ((1 - uvs[i / 4 * 2 + 1]) * size - 0.5) + i / 2 % 2;
            Color texel = new Color(log.colorMap().argb(column, row) & 0xFFFFFF);
            assertThat(texel.red()).isGreaterThan(5 * texel.green());
        }
    }

    @Test
    void refusesASizeOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Options.DEFAULT.withTextureSize(4097))
                .withMessage("texture size must be from 32 to 4096, but is 4097");
    }

    @Test
    void theBellyIsPaleAndOnlyTheInkedStyleHasInk() {
        Blueprint blueprint =
                log(Coat.SKIN.withBelly(1), Coat.SKIN.withBelly(1)).withMovement(new Movement(Movement.Kind.SWIM, 1));
        Creature inked = Creature.of(blueprint);
        Creature soft = Creature.of(blueprint, Options.DEFAULT.withStyle(Style.SOFT));

        assertThat(colorAt(inked, 1, -0.3).chroma()).isLessThan(0.05);
        assertThat(colorAt(inked, 1, 0).chroma()).isGreaterThan(0.1);
        assertThat(colorAt(inked, 1, 0.497))
                .isEqualTo(blueprint.look().palette().ink());
        assertThat(colorAt(soft, 1, 0.497).lightness()).isGreaterThan(0.55);
    }

    @Test
    void pixelArtIsSmallAndHasFewColours() {
        Bitmap map = Creature.of(BodyPlan.CLASSIC.blueprint(5), Options.DEFAULT.withStyle(Style.PIXEL))
                .colorMap();
        int[] texels = Meshes.array(map.pixels());

        assertThat(map.width()).isLessThanOrEqualTo(128);
        assertThat(Arrays.stream(texels).map(texel -> texel >>> 24).distinct()).containsExactlyInAnyOrder(0, 255);
        assertThat(Arrays.stream(texels).distinct().count()).isBetween(6L, 32L);
    }

    @Test
    void eachStyleHasItsOwnMapAndOnlyPixelArtHasClearTexels() {
        Blueprint blueprint = BodyPlan.CLASSIC.blueprint(5);
        List<IntBuffer> maps = new ArrayList<>();
        for (Style style : Style.values()) {
            Bitmap map =
                    Creature.of(blueprint, Blueprints.SMALL.withStyle(style)).colorMap();
            maps.add(map.pixels());

            assertThat(Arrays.stream(Meshes.array(map.pixels())).anyMatch(texel -> texel >>> 24 < 255))
                    .as("%s has clear texels", style)
                    .isEqualTo(style.isPixelArt());
        }
        assertThat(maps).doesNotHaveDuplicates();
    }

    @Test
    void aNearLimbJoinsTheBodyWithoutASeamAndAFarOneIsDarker() {
        Blueprint body =
                chain(new Shape.Capsule(0.45), new Vec2(2, 0)).withLook(Look.DEFAULT.withSkin(Skin.named("spots")));
        Portrait alone = Portrait.of(Creature.of(withLeg(body, Layer.far("leg", -1))));
        Creature near = Creature.of(withLeg(body, Layer.near("leg", 1)));
        Pose kick = new Pose(near.rig());
        kick.setAngle(near.rig().indexOf("hip"), 0.6);
        Bounds rim = new Bounds(0.93, 0.19, 1.07, 0.26);
        Bounds shin = Bounds.around(1, -0.9, 0.01);

        assertThat(difference(alone, Portrait.of(near).withPose(kick), rim)).isLessThan(3);
        assertThat(difference(alone, Portrait.of(Creature.of(withLeg(body, Layer.of("leg", 1)))), rim))
                .isGreaterThan(15);
        assertThat(middle(Portrait.of(near), shin).lightness()
                        - middle(alone, shin).lightness())
                .isBetween(0.08, 0.15);
    }

    private static Blueprint withLeg(Blueprint body, Layer layer) {
        return plus(
                body,
                Bone.of("hip", "b0", 1, 0).withLayer(layer),
                Bone.of("knee", "hip", 0, -1)
                        .withShape(new Shape.Capsule(0.22))
                        .withCoat(Coat.SKIN.withPattern(0))
                        .withLayer(layer));
    }

    private static Color middle(Portrait picture, Bounds box) {
        return new Color(picture.withFrame(box).render(1, 1).argb(0, 0) & 0xFFFFFF);
    }

    /** The mean difference in green, in bytes. */
    private static double difference(Portrait a, Portrait b, Bounds box) {
        int[] first = Meshes.array(a.withFrame(box).render(28, 14).pixels());
        int[] second = Meshes.array(b.withFrame(box).render(28, 14).pixels());
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += Math.abs((first[i] >> 8 & 0xFF) - (second[i] >> 8 & 0xFF));
        }
        return sum / first.length;
    }
}
