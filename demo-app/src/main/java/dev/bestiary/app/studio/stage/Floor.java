package dev.bestiary.app.studio.stage;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.geometry.Bounds;

/** A creature's shadow with pebbles, or ripples on the water, that pass as fast as it goes. Sizes are shares of its width. */
final class Floor {
    private static final float SHADOW_WIDTH = 0.42f;
    private static final float SHADOW_HEIGHT = 0.02f;
    private static final float SPACING = 0.11f;
    private static final float PEBBLE = 0.014f;
    private static final float RIPPLE = 0.045f;
    private static final int PEBBLES_EACH_WAY = 7;

    private Floor() {}

    /** Draws behind {@code back}, the creature's least z. The shadow shrinks as its origin's {@code height} grows. */
    static void draw(ShapeBatch batch, Bounds rest, Surroundings setting, float back, float height, double travelled) {
        float width = (float) rest.width();
        float middle = (float) rest.center().x();
        float z = back - SHADOW_HEIGHT * width;
        float floor = (float) setting.floor();
        if (!Float.isNaN(floor)) {
            float shade = width / (1 + Math.max(0, height - floor) / (float) rest.height());
            batch.ellipse(
                    new Vector3f(middle, floor, z), SHADOW_WIDTH * shade, SHADOW_HEIGHT * shade, Colors.SHADOW.rgba());
        } else if (Double.isNaN(setting.water())) {
            return;
        }
        double passed = travelled / (SPACING * width);
        long first = (long) Math.floor(passed) - PEBBLES_EACH_WAY;
        for (long pebble = first + 1; pebble <= first + 2 * PEBBLES_EACH_WAY; pebble++) {
            float place = (float) (pebble - passed);
            float size = width * FastMath.saturate((PEBBLES_EACH_WAY - Math.abs(place)) / 2);
            float x = middle + place * SPACING * width;
            if (Float.isNaN(floor)) {
                Vector3f center = new Vector3f(x, (float) setting.water(), z);
                batch.ellipse(center, RIPPLE * size, PEBBLE * size / 4, Colors.WATER.rgba());
            } else {
                float row = 1.8f + 0.7f * Math.floorMod(pebble * 5, 3);
                Vector3f center = new Vector3f(x, floor - row * SHADOW_HEIGHT * width, z);
                batch.ellipse(center, PEBBLE * size, PEBBLE * size / 4, Colors.SHADOW.rgba());
            }
        }
    }
}
