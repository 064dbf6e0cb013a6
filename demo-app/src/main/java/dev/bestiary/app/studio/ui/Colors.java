package dev.bestiary.app.studio.ui;

import com.jme3.math.ColorRGBA;
import dev.bestiary.color.Color;

/** The studio's colours: a slate panel beside a paper stage. */
public enum Colors {
    PANEL(0x23272F),
    CONTROL(0x343A45),
    HOVER(0x444C5A),
    WELL(0x171A20),
    TEXT(0xE9EBEF),
    QUIET(0x9AA3B2),
    FAINT(0x687182),
    SELECTION(0x4F6184),
    ACCENT(0xF0B75B),
    PAPER(0xF5F1E8),
    SHADOW(0xE2DCCE),
    WATER(0x9CC5DE),
    INK(0x23272F),
    CAPTION(0x6F6A5F),
    ERROR(0xB3372B),
    WARNING(0x8A5A00),
    BONE(0xFFFDF7),
    OUTLINE(0xE0306E),
    CLAY_BACK(0x9DA9BA),
    CLAY_FRONT(0xDCE2EA),
    FIELD_OUTSIDE(0x4C86C6),
    FIELD_SKIN(0xFFE9A8),
    FIELD_CORE(0xD9482B);

    private final int rgb;

    Colors(int rgb) {
        this.rgb = rgb;
    }

    public static ColorRGBA rgba(Color color) {
        return new ColorRGBA(color.red(), color.green(), color.blue(), 1);
    }

    /** Returns a fresh copy, since jME's colours are mutable. */
    public ColorRGBA rgba() {
        return rgba(new Color(rgb));
    }
}
