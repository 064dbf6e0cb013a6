package dev.bestiary.app.studio.ui;

/** A rectangle of the window, in points from its top left corner. A point is a pixel in a window 720 high. */
public record Box(float x, float y, float width, float height) {
    public float right() {
        return x + width;
    }

    public float bottom() {
        return y + height;
    }

    public boolean contains(float atX, float atY) {
        return atX >= x && atX < right() && atY >= y && atY < bottom();
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public Box inset(float sides, float ends) {
        return new Box(x + sides, y + ends, Math.max(0, width - 2 * sides), Math.max(0, height - 2 * ends));
    }

    /** Returns a strip along one edge. */
    public Box leftPart(float size) {
        return new Box(x, y, size, height);
    }

    public Box rightPart(float size) {
        return new Box(right() - size, y, size, height);
    }

    public Box topPart(float size) {
        return new Box(x, y, width, size);
    }

    public Box bottomPart(float size) {
        return new Box(x, bottom() - size, width, size);
    }

    /** Returns a box of a size with the same middle. */
    public Box centered(float newWidth, float newHeight) {
        return new Box(x + (width - newWidth) / 2, y + (height - newHeight) / 2, newWidth, newHeight);
    }

    /** Returns this moved as little as it takes to lie within another. */
    Box within(Box room) {
        return new Box(
                Math.max(room.x, Math.min(x, room.right() - width)),
                Math.max(room.y, Math.min(y, room.bottom() - height)),
                width,
                height);
    }
}
