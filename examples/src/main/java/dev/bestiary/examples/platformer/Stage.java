package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import dev.bestiary.color.Color;
import dev.bestiary.color.Ramp;
import dev.bestiary.sprite.Sprite;

/** The scenery, which never changes, and a camera that slides from screen to screen. */
public final class Stage {
    private static final float WIDTH = 16;
    private static final float HEIGHT = 9;
    private static final float BOTTOM = -2.8f;
    /** Below this, what is seen between two cliffs grows dark. */
    private static final float DEPTHS = -0.7f;

    private static final int SCREENS = 3;
    private static final float SLIDE_SECONDS = 0.45f;

    private static final Ramp SKY = Ramp.of(0x4fa6f0, 0x8fd3f7, 0xe0f6f7, 0xe0f6f7);
    private static final Ramp WATER = Ramp.of(0x58c8e8, 0x2f9bcb, 0x1f5c9c);
    private static final Ramp CHASM = Ramp.of(0x74ae8c, 0x3c6870, 0x1c2838);
    private static final Color HAZE = new Color(0xbfe4f2);

    private final Art art;
    private final Camera camera;
    private final Node near = new Node("scenery");
    // These follow the camera by a share of its way, so that they seem far off.
    private final Node hills = new Node("hills");
    private final Node mountains = new Node("mountains");
    private final Node sky = new Node("sky");
    /** Which screen is shown, or where between two. */
    private float screen;

    public Stage(AssetManager assets, Camera camera, Node root) {
        art = new Art(assets);
        this.camera = camera;
        camera.setParallelProjection(true);
        camera.setFrustum(1, 40, -WIDTH / 2, WIDTH / 2, HEIGHT / 2, -HEIGHT / 2);
        for (Node layer : new Node[] {near, hills, mountains, sky}) {
            root.attachChild(layer);
        }
        drawDistance();
        drawLevel();
    }

    /** Slides toward the screen that has a place on it. */
    public void show(float x, float seconds) {
        float wanted = FastMath.clamp(FastMath.floor(x / WIDTH), 0, SCREENS - 1);
        screen += FastMath.clamp(wanted - screen, -seconds / SLIDE_SECONDS, seconds / SLIDE_SECONDS);
        float part = screen % 1;
        float left = WIDTH * (screen - part + part * part * (3 - 2 * part));
        camera.setLocation(new Vector3f(left + WIDTH / 2, BOTTOM + HEIGHT / 2, 10));
        sky.setLocalTranslation(left, 0, 0);
        mountains.setLocalTranslation(0.85f * left, 0, 0);
        hills.setLocalTranslation(0.6f * left, 0, 0);
    }

    private void drawDistance() {
        put(sky, art.paint(0.1f, HEIGHT, (x, y) -> band(SKY, y, HEIGHT, 20)).scale(10 * WIDTH, 1, 1), 0, BOTTOM, -20);
        for (int i = 0; i < 5; i++) {
            float height = 0.7f + 0.25f * (i % 3);
            put(
                    mountains,
                    art.sprite("cloud", 2.6f * height, height, i, HAZE, 0),
                    1 + 4.3f * i,
                    4.7f - 0.6f * (i * 2 % 3),
                    -19);
        }
        put(mountains, art.sprite("mountains", 22, 4, 3, HAZE, 0.5), 0, -0.2f, -18);
        drawHills(1.1f, 0.011, new Color(0x9ccfb0), -16);
        drawHills(0.3f, 0.017, new Color(0x7fbb90), -15);
        put(
                sky,
                art.paint(0.1f, DEPTHS - BOTTOM, (x, y) -> band(CHASM, y, DEPTHS - BOTTOM, 8))
                        .scale(10 * WIDTH, 1, 1),
                0,
                BOTTOM,
                -14);
    }

    private void drawHills(float top, double frequency, Color color, float z) {
        int crest = color.shifted(0.04, 0, 0).rgb();
        put(
                hills,
                art.paint(30, top - BOTTOM, (x, y) -> {
                    double under = y - 18 - 12 * Math.sin(x * frequency) - 6 * Math.sin(x * frequency * 2.3 + 1);
                    return under < 0 ? 0 : Art.OPAQUE | (under < 6 ? crest : color.rgb());
                }),
                0,
                BOTTOM,
                z);
    }

    private void drawLevel() {
        for (float[] row : Layout.rows("land")) {
            float width = row[1] - row[0];
            put(near, art.land(row[0], width, row[2] - Level.ABYSS, row[2] >= 0), row[0], Level.ABYSS, -1);
        }
        for (float[] row : Layout.rows("ledge")) {
            put(
                    near,
                    art.land(row[0], row[1] - row[0], Level.LEDGE_THICKNESS, true),
                    row[0],
                    row[2] - Level.LEDGE_THICKNESS,
                    -1);
        }
        for (float[] row : Layout.rows("water")) {
            float width = row[1] - row[0];
            float depth = row[2] - BOTTOM;
            put(near, art.paint(width, depth, (x, y) -> band(WATER, y, depth, 8)), row[0], BOTTOM, -4);
            put(
                    near,
                    Art.blended(art.paint(width, depth, (x, y) -> y < 2 ? 0xE0F0FCFF : 0x502F9BCB)),
                    row[0],
                    BOTTOM,
                    3);
        }
        for (String name : Sprite.names()) {
            for (float[] row : Layout.rows(name)) {
                float width = row[2] * (float) Sprite.named(name).aspect();
                Spatial sprite = art.sprite(name, width, row[2], Art.pixels(row[0]), HAZE, 0.08);
                put(near, sprite, row[0] - width / 2, row[1] - 0.05f, -2 - row[2] / 10);
            }
        }
        Vector3f goal = Layout.points("goal").get(0);
        put(near, art.drawing("flag.txt", 3f / Art.PIXELS_A_UNIT), goal.x, goal.y, -1.5f);
    }

    private static int band(Ramp ramp, int y, float height, int bands) {
        return Art.OPAQUE
                | ramp.at(Math.floor((double) y * bands / Art.pixels(height)) / bands)
                        .rgb();
    }

    private static void put(Node layer, Spatial picture, float x, float y, float z) {
        layer.attachChild(picture.move(x, y, z));
    }
}
