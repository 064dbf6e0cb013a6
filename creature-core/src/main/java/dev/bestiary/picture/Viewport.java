package dev.bestiary.picture;

import dev.bestiary.geometry.Vec2;

/** Maps the plane to an image whose middle shows {@code center}, at {@code zoom} pixels a unit. */
record Viewport(int width, int height, Vec2 center, double zoom) {
    double column(double x) {
        return width / 2.0 + (x - center.x()) * zoom;
    }

    double row(double y) {
        return height / 2.0 - (y - center.y()) * zoom;
    }
}
