package dev.bestiary.app.studio.ui;

import org.lwjgl.glfw.GLFW;

/**
 * How fine the window's monitor is. A system sizes a window in units of its own: on Windows and X11 a unit is a pixel,
 * and on macOS and Wayland it may be several.
 *
 * @param pixelsPerPoint the monitor's content scale, such as 2 at 200%
 * @param pixelsPerUnit the size of the frame buffer over that of the window
 */
public record Density(float pixelsPerPoint, float pixelsPerUnit) {
    /** Asks the system, on the render thread. */
    public static Density ofTheWindow() {
        long window = GLFW.glfwGetCurrentContext();
        float[] scale = new float[1];
        int[] pixels = new int[1];
        int[] units = new int[1];
        GLFW.glfwGetWindowContentScale(window, scale, null);
        int platform = GLFW.glfwGetPlatform();
        if (platform == GLFW.GLFW_PLATFORM_COCOA || platform == GLFW.GLFW_PLATFORM_WAYLAND) {
            GLFW.glfwGetFramebufferSize(window, pixels, null);
            GLFW.glfwGetWindowSize(window, units, null);
        }
        return new Density(Math.max(1, scale[0]), pixels[0] > 0 && units[0] > 0 ? (float) pixels[0] / units[0] : 1);
    }

    /** Returns a length in points as the system's units, but no more than there is room for. */
    public int units(int points, int room) {
        return Math.min(room, Math.round(points * pixelsPerPoint / pixelsPerUnit));
    }
}
