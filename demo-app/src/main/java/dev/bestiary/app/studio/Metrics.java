package dev.bestiary.app.studio;

import com.jme3.math.FastMath;
import com.jme3.renderer.Camera;

/** The size of the interface in a window. Lengths are written in points, which are pixels in a window 720 high. */
record Metrics(float scale) {
    static final int PANEL_WIDTH = 264;

    private static final float USUAL_WIDTH = 1024;
    private static final float USUAL_HEIGHT = 720;
    /** The panel's content fits in this height. */
    private static final float LEAST_HEIGHT = 640;
    /** The scale moves in steps, so that a resize rebuilds the fonts only now and then. */
    private static final float STEP = 0.125f;

    private static final float SMALLEST = 0.5f;

    static Metrics of(Camera camera) {
        float tall = Math.min(camera.getHeight() / LEAST_HEIGHT, Math.max(1, camera.getHeight() / USUAL_HEIGHT));
        float fitting = Math.min(tall, camera.getWidth() / USUAL_WIDTH);
        return new Metrics(Math.max(SMALLEST, STEP * FastMath.floor(fitting / STEP)));
    }

    int pixels(float points) {
        return Math.round(points * scale);
    }

    int panelWidth() {
        return pixels(PANEL_WIDTH);
    }
}
