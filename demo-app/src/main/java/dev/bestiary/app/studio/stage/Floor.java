package dev.bestiary.app.studio.stage;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.geometry.Bounds;

/** A walker's shadow, and pebbles that pass as fast as it walks. Sizes are shares of its width. */
final class Floor {
    private static final float SHADOW_WIDTH = 0.42f;
    private static final float SHADOW_HEIGHT = 0.02f;
    private static final float SPACING = 0.11f;
    private static final float PEBBLE = 0.014f;
    private static final int PEBBLES_EACH_WAY = 7;

    private Floor() {}

    /** Draws behind {@code back}, the creature's least z. */
    static void draw(ShapeBatch batch, Bounds rest, float back, double travelled) {
        float width = (float) rest.width();
        float middle = (float) rest.center().x();
        float z = back - SHADOW_HEIGHT * width;
        batch.ellipse(new Vector3f(middle, 0, z), SHADOW_WIDTH * width, SHADOW_HEIGHT * width, Colors.SHADOW.rgba());
        double passed = travelled / (SPACING * width);
        long first = (long) Math.floor(passed) - PEBBLES_EACH_WAY;
        for (long pebble = first + 1; pebble <= first + 2 * PEBBLES_EACH_WAY; pebble++) {
            float place = (float) (pebble - passed);
            float size = PEBBLE * width * FastMath.saturate((PEBBLES_EACH_WAY - Math.abs(place)) / 2);
            float row = 1.8f + 0.7f * Math.floorMod(pebble * 5, 3);
            Vector3f center = new Vector3f(middle + place * SPACING * width, -row * SHADOW_HEIGHT * width, z);
            batch.ellipse(center, size, size / 4, Colors.SHADOW.rgba());
        }
    }
}
