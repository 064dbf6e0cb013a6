package dev.bestiary.jme.internal.scenery;

/**
 * What the camera sees in one frame.
 *
 * @param origin the habitat's x at the scene's x = 0
 * @param x the middle of the view, in the scene
 * @param pixel the size of a pixel of the screen, in units
 */
record CameraView(double origin, float x, float y, float halfWidth, float halfHeight, double pixel) {
    double habitatX() {
        return origin + x;
    }
}
