package dev.bestiary.jme;

import static dev.bestiary.jme.Fixtures.CREATURES;
import static dev.bestiary.jme.Fixtures.SMALL;
import static dev.bestiary.jme.Fixtures.WALKER;
import static dev.bestiary.jme.Fixtures.sampled;
import static dev.bestiary.jme.Fixtures.savedAndLoaded;
import static dev.bestiary.jme.Fixtures.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Pixel art as real OpenGL draws it, with four by four pixels of the screen for each of its own. */
class PixelArtControlTest {
    private static final int GRID = 100;
    private static final int ZOOM = Window.SIZE / GRID;
    private static final float PIXELS_PER_UNIT = 20;
    private static final Bounds VIEW = Bounds.around(0, 0, GRID / PIXELS_PER_UNIT / 2);
    private static final Camera CAMERA = Window.facing(VIEW);
    private static final Creature PIXEL = Creature.of(WALKER.blueprint(), SMALL.withStyle(Style.PIXEL));
    private static final Portrait PORTRAIT = Portrait.of(PIXEL).withFrame(VIEW);

    @AutoClose
    private static Window window;

    @BeforeAll
    static void open() throws Exception {
        window = Window.open();
    }

    @Test
    void theScreenShowsThePixelsOfASheetWhereverTheCreatureIsBetweenTwo() {
        CreatureNode node = node();
        for (double time : new double[] {0.1, 0.4}) {
            Pose pose = sampled(PIXEL, "walk", time);
            node.setPose(pose);
            node.setLocalTranslation((float) time / PIXELS_PER_UNIT, (float) -time / PIXELS_PER_UNIT, 0);
            assertShows(node, pose);
        }
        assertShows(node.clone(), sampled(PIXEL, "walk", 0.4));
    }

    @Test
    void theGridStaysUprightUnderATurnedMirroredAndScaledCreature() {
        CreatureNode node = node();
        Pose pose = new Pose(PIXEL.rig());
        node.setPose(pose);
        node.setLocalScale(-1, 1, 1);
        node.rotate(0, 0, 0.5f);
        pose.setScale(0, -1, 1);
        pose.setAngle(0, 0.5);
        Vec2 root = PIXEL.rig().joint(0).offset();
        Vec2 shift = root.plus(-2 * root.x(), 0).rotated(0.5).minus(root);
        pose.setShift(0, shift.x(), shift.y());
        assertShows(node, pose);

        long whole = covered(window.draw(node, CAMERA));
        node.scale(0.5f);
        Bitmap half = window.draw(node, CAMERA);
        assertThat(covered(half)).isBetween(whole / 5, whole / 2);
        assertThat(isOnTheGrid(half)).isTrue();
    }

    @Test
    void aNewPoseWaitsForItsTurn() {
        CreatureNode node = node();
        node.getControl(PixelArtControl.class).setRate(2);
        node.play("walk");
        step(node, 0.3);
        Bitmap first = window.draw(node, CAMERA);
        step(node, 0.1);
        assertThat(window.drawAsItIs(node, CAMERA).pixels()).isEqualTo(first.pixels());
        step(node, 0.15);
        assertThat(window.drawAsItIs(node, CAMERA).pixels()).isNotEqualTo(first.pixels());
    }

    @Test
    void effectsReachThePixels() {
        CreatureNode node = node();
        node.setTint(ColorRGBA.Green);
        assertThat(colors(node)).isNotEmpty().allMatch(argb -> (argb & 0xFF00FF) == 0);
        node.flash(1);
        assertThat(colors(node)).containsExactly(0xFFFFFFFF);
        node.setOpacity(0.5f);
        assertThat(colors(node)).singleElement().matches(argb -> Math.abs((argb >> 8 & 0xFF) - 188) <= 2);
    }

    @Test
    void theMeshShowsWhereThereCanBeNoPixelArt() {
        CreatureNode node = node();
        CreatureNode loaded = savedAndLoaded(node);
        assertThat(isOnTheGrid(window.draw(loaded, CAMERA))).isFalse();
        loaded.regenerate(WALKER);
        loaded.setPose(new Pose(WALKER.rig()));
        Bitmap again = window.draw(loaded, CAMERA);
        assertThat(covered(again)).isPositive();
        assertThat(isOnTheGrid(again)).isTrue();

        node.getControl(PixelArtControl.class).setEnabled(false);
        Bitmap mesh = window.draw(node, CAMERA);
        node.addControl(new PixelArtControl(100_000));
        assertThat(isOnTheGrid(mesh)).isFalse();
        assertThat(window.draw(node, CAMERA).pixels()).isEqualTo(mesh.pixels());
        node.release();
        assertThat(covered(window.draw(node, CAMERA))).isZero();
    }

    @Test
    void badSettingsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new PixelArtControl(0))
                .withMessageContaining("above 0");
        assertThatIllegalArgumentException().isThrownBy(() -> new PixelArtControl(1).setRate(Float.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Node("rock").addControl(new PixelArtControl(1)))
                .withMessageContaining("rock");
    }

    private static CreatureNode node() {
        CreatureNode node = CREATURES.create(PIXEL);
        node.addControl(new PixelArtControl(PIXELS_PER_UNIT));
        return node;
    }

    private static void assertShows(CreatureNode node, Pose pose) {
        Bitmap sheet = PORTRAIT.withPose(pose).render(GRID, GRID);
        Bitmap screen = window.draw(node, CAMERA);
        assertThat(covered(screen)).isPositive();
        assertThat(IntStream.range(0, Window.SIZE * Window.SIZE)
                        .filter(at -> {
                            int argb = sheet.argb(at % Window.SIZE / ZOOM, at / Window.SIZE / ZOOM);
                            int shown = screen.argb(at % Window.SIZE, at / Window.SIZE);
                            return Pictures.distance(shown, argb < 0 ? argb : Window.BACKGROUND) > 1;
                        })
                        .count())
                .isZero();
    }

    private static boolean isOnTheGrid(Bitmap screen) {
        return IntStream.range(0, Window.SIZE * Window.SIZE).allMatch(at -> {
            int x = at % Window.SIZE;
            int y = at / Window.SIZE;
            return screen.argb(x, y) == screen.argb(x - x % ZOOM, y - y % ZOOM);
        });
    }

    private static IntStream creaturePixels(Bitmap screen) {
        return IntStream.range(0, Window.SIZE * Window.SIZE)
                .map(screen.pixels()::get)
                .filter(argb -> argb != Window.BACKGROUND);
    }

    private static long covered(Bitmap screen) {
        return creaturePixels(screen).count();
    }

    private static List<Integer> colors(CreatureNode node) {
        return creaturePixels(window.draw(node, CAMERA)).distinct().boxed().toList();
    }
}
