package dev.bestiary.jme.internal.draw;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.ColorRGBA;
import java.io.IOException;

/** What a game has asked to be done to a creature's looks. */
public final class Effects {
    /** A flash is all white for this share of its time. */
    private static final float HOLD = 0.3f;

    private final ColorRGBA tint = new ColorRGBA(1, 1, 1, 1);
    private float opacity = 1;
    private float flashSeconds;
    private float flashLeft;
    private boolean flashIsNew;
    private boolean smoothEdges;

    public ColorRGBA tint() {
        return tint;
    }

    public void setTint(ColorRGBA color) {
        if (!(color.r >= 0 && color.g >= 0 && color.b >= 0 && Float.isFinite(color.r + color.g + color.b))) {
            throw new IllegalArgumentException("a tint must be finite and not negative, but is " + color);
        }
        tint.set(color.r, color.g, color.b, 1);
    }

    public float opacity() {
        return opacity;
    }

    public void setOpacity(float opacity) {
        if (Float.isNaN(opacity)) {
            throw new IllegalArgumentException("the opacity must be a number from 0 to 1, but is NaN");
        }
        this.opacity = Math.max(0, Math.min(1, opacity));
    }

    public void flash(float seconds) {
        if (!(seconds >= 0 && Float.isFinite(seconds))) {
            throw new IllegalArgumentException("a flash must last a finite time of 0 or more, but lasts " + seconds);
        }
        flashSeconds = seconds;
        flashLeft = seconds;
        flashIsNew = true;
    }

    /** Returns how white the creature is, from 0 to 1. The eye sees a little white as much, so it falls by a square. */
    public float whiteness() {
        float share = flashLeft == 0 ? 0 : Math.min(1, flashLeft / flashSeconds / (1 - HOLD));
        return share * share;
    }

    public boolean hasSmoothEdges() {
        return smoothEdges;
    }

    public void setSmoothEdges(boolean smooth) {
        smoothEdges = smooth;
    }

    /** The frame in which a flash starts does not count, so that it is seen however long that frame took. */
    public void advance(float seconds) {
        flashLeft = flashIsNew ? flashLeft : Math.max(0, flashLeft - Math.max(0, seconds));
        flashIsNew = false;
    }

    /** Returns whether the material alone draws the creature as it should be, but for its edges. */
    boolean isPlain() {
        return !isBlended() && !isTinted();
    }

    boolean isBlended() {
        return opacity < 1 || flashLeft > 0;
    }

    boolean isTinted() {
        return tint.r != 1 || tint.g != 1 || tint.b != 1;
    }

    /** A flash is an event, and stays with the creature that was hit. */
    Effects copy() {
        Effects copy = new Effects();
        copy.tint.set(tint);
        copy.opacity = opacity;
        copy.smoothEdges = smoothEdges;
        return copy;
    }

    void write(OutputCapsule out) throws IOException {
        out.write(tint, "tint", null);
        out.write(opacity, "opacity", 1);
        out.write(smoothEdges, "smoothEdges", false);
    }

    void read(InputCapsule in) throws IOException {
        tint.set((ColorRGBA) in.readSavable("tint", ColorRGBA.White));
        opacity = in.readFloat("opacity", 1);
        smoothEdges = in.readBoolean("smoothEdges", false);
    }
}
