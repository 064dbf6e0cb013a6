package dev.bestiary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.skin.Skin;
import dev.bestiary.sprite.Sprite;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.NodeKind;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An image counts as it shows: the colour under its clear pixels has no effect, and a clear ground is no mark. */
class HiddenColorTest {
    private static final int SIDE = 16;
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;
    private static final int CLEAR_WHITE = 0x00FFFFFF;

    private static int[] dot(double radius, int ink, int ground) {
        int[] argb = new int[SIDE * SIDE];
        Arrays.setAll(argb, i -> Math.hypot(i % SIDE - 8, Math.floorDiv(i, SIDE) - 8) < radius ? ink : ground);
        return argb;
    }

    private static Raster dot(int ink, int ground) {
        return Raster.of(SIDE, SIDE, dot(4.5, ink, ground));
    }

    private static TextureNode image(String name, Raster picture) {
        return TextureNode.of(name, NodeKind.IMAGE).with("image", picture);
    }

    private static Raster marking(Raster picture) {
        return Skin.of("drawn", Network.of(image("marking", picture)), 0)
                .marking()
                .orElseThrow();
    }

    private static Network filtered(NodeKind kind, Raster picture) {
        return Network.of(
                image("picture", picture),
                new TextureNode("marking", kind, Collections.nCopies(kind.inputCount(), "picture"), Map.of()));
    }

    @Test
    void noFilterSeesHiddenColourAtAnySize() {
        List<NodeKind> filters = Arrays.stream(NodeKind.values())
                .filter(kind -> kind.inputCount() > 0)
                .toList();
        assertThat(filters).isNotEmpty();
        for (NodeKind kind : filters) {
            for (int size : new int[] {5, SIDE, 40}) {
                assertThat(filtered(kind, dot(0xC0E08020, CLEAR_WHITE)).render("marking", size))
                        .as("%s at %d", kind, size)
                        .isEqualTo(filtered(kind, dot(0xC0E08020, 0)).render("marking", size));
            }
        }
    }

    @Test
    void aDrawingKeepsItsColourOutToItsEdge() {
        int[] enlarged =
                Network.of(image("a", dot(0xFFE08020, 0))).render("a", 50).toArgb();

        assertThat(Arrays.stream(enlarged).filter(color -> color >>> 24 > 0).map(color -> color & 0xFFFFFF))
                .containsOnly(0xE08020);
    }

    @ParameterizedTest
    @ValueSource(ints = {WHITE, BLACK, 0xFFD02020, 0xFF808080})
    void aDrawingOfAnyColourOnAClearGroundMarksAsWhiteOnBlackDoes(int ink) {
        for (double radius : new double[] {2, 4.5, 9}) {
            assertAlike(
                    marking(Raster.of(SIDE, SIDE, dot(radius, ink, CLEAR_WHITE))),
                    marking(Raster.of(SIDE, SIDE, dot(radius, WHITE, BLACK))));
        }
        for (NodeKind kind :
                List.of(NodeKind.GAUSSIAN_BLUR, NodeKind.MOTION_BLUR, NodeKind.EDGE_DETECT, NodeKind.EMBOSS)) {
            assertAlike(
                    Skin.of("a", filtered(kind, dot(ink, CLEAR_WHITE)), 0)
                            .marking()
                            .orElseThrow(),
                    Skin.of("b", filtered(kind, dot(WHITE, BLACK)), 0).marking().orElseThrow());
        }
    }

    @Test
    void aPictureWithItsOwnGroundKeepsItDespiteAClearCorner() {
        int[] argb = dot(4.5, WHITE, BLACK);
        argb[0] = CLEAR_WHITE;

        assertAlike(marking(Raster.of(SIDE, SIDE, argb)), marking(dot(WHITE, BLACK)));
    }

    @Test
    void anOpaquePictureGivesItsLuma() {
        Raster marking = marking(dot(0xFFFF0000, WHITE));

        assertThat(marking.red(68, 68)).isEqualTo(0.2126f);
        assertThat(marking.red(0, 0)).isEqualTo(1);
    }

    @Test
    void aClearGroundHasNoRelief() {
        Raster relief = Skin.of("dent", Network.of(image("relief", dot(0xFF333333, CLEAR_WHITE))), 0)
                .relief()
                .orElseThrow();

        assertThat(relief.red(68, 68)).isCloseTo(0.2f, within(1e-6f));
        assertThat(relief.red(0, 0)).isEqualTo(0.5f);
    }

    @Test
    void aBaseTextureChangesNothingWhereItIsClear() {
        assertThat(textured(dot(BLACK, CLEAR_WHITE)))
                .isEqualTo(textured(dot(BLACK, 0)))
                .isNotEqualTo(textured(dot(0, 0)));
        assertThat(textured(dot(0, 0))).isEqualTo(textured(dot(CLEAR_WHITE, CLEAR_WHITE)));
    }

    @Test
    void aSpriteDrawsNothingWhereItIsClear() {
        Sprite sprite = Sprite.of(Bitmap.of(SIDE, SIDE, dot(4.5, BLACK, CLEAR_WHITE)));

        assertThat(Meshes.array(sprite.draw(SIDE, SIDE, 0).pixels())).isEqualTo(dot(4.5, BLACK, 0));
    }

    private static IntBuffer textured(Raster texture) {
        Bone body = Bone.of("body", "root", 1, 0)
                .withShape(new Shape.Capsule(0.4))
                .withCoat(Coat.SKIN.withTextures(List.of(1.0)));
        return Creature.of(
                        Blueprint.of("blob", List.of(Bone.root("root"), body)),
                        Blueprints.SMALL.withBaseTextures(List.of(texture)))
                .colorMap()
                .pixels();
    }

    private static void assertAlike(Raster actual, Raster expected) {
        double furthest = 0;
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                furthest = Math.max(furthest, Math.abs(actual.red(x, y) - expected.red(x, y)));
            }
        }
        assertThat(furthest).isLessThan(1e-5);
    }
}
