package dev.bestiary.app.studio.ui;

import com.jme3.asset.AssetManager;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fonts and the rounded corner, drawn for one scale so that they are crisp. */
final class Theme {
    private static final float USUAL_WIDTH = 1152;
    private static final float USUAL_HEIGHT = 720;
    /** The layout holds in a window of this many points. A smaller window shrinks it. */
    private static final float LEAST_WIDTH = 1024;

    private static final float LEAST_HEIGHT = 640;
    /** The scale moves in steps, so that a resize draws the fonts again only now and then. */
    private static final float STEP = 0.125f;

    private static final float SMALLEST = 0.5f;
    private static final float CORNER = 5;

    private final float scale;
    private final AssetManager assets;
    private final Map<TextStyle, Font> fonts = new EnumMap<>(TextStyle.class);
    private final Map<String, Typeface> weights = new HashMap<>();
    private final SystemFonts system;
    private final Texture rounded;

    Theme(float scale, AssetManager assets, SystemFonts system) {
        this.system = system;
        this.scale = scale;
        this.assets = assets;
        rounded = new Texture2D(RgbaBuffers.rounded(corner()));
    }

    /** Returns the pixels in a point, for a window of a size in pixels. It is the monitor's, or more, if that fits. */
    static float scaleFor(int width, int height, float monitorScale) {
        float fits = Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
        float grown = Math.max(monitorScale, Math.min(width / USUAL_WIDTH, height / USUAL_HEIGHT));
        return Math.max(SMALLEST, STEP * (int) (Math.min(fits, grown) / STEP));
    }

    float scale() {
        return scale;
    }

    int pixels(float points) {
        return Math.round(points * scale);
    }

    int corner() {
        return pixels(CORNER);
    }

    Texture rounded() {
        return rounded;
    }

    Font font(TextStyle type) {
        return fonts.computeIfAbsent(
                type,
                any -> new Font(
                        weights.computeIfAbsent(type.weight, Typeface::inter), system, pixels(type.size), assets));
    }

    /** Returns the width of a line of text, in points. */
    float width(String text, TextStyle type) {
        return font(type).width(text) / scale;
    }

    /** Returns as much of a text as fits a width, with an ellipsis if that is not all. */
    String fit(String text, TextStyle type, float width) {
        if (width(text, type) <= width) {
            return text;
        }
        return text.substring(0, fitting(text, type, width - width("…", type))).stripTrailing() + "…";
    }

    /** Breaks a text into lines at spaces and line ends, and inside a word that is too long. */
    List<String> wrap(String text, TextStyle type, float width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = paragraph;
            for (int end = fitting(rest, type, width); end < rest.length(); end = fitting(rest, type, width)) {
                int space = rest.lastIndexOf(' ', end);
                int cut = space > 0 ? space : Math.max(rest.offsetByCodePoints(0, 1), end);
                lines.add(rest.substring(0, cut));
                rest = rest.substring(cut).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }

    /** Frees its textures without waiting for the garbage collector. */
    void dispose() {
        rounded.getImage().dispose();
        fonts.values().forEach(Font::dispose);
    }

    private int fitting(String text, TextStyle type, float width) {
        if (width(text, type) <= width) {
            return text.length();
        }
        float used = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            used += width(Character.toString(text.codePointAt(i)), type);
            if (used > width) {
                return i;
            }
        }
        return text.length();
    }
}
