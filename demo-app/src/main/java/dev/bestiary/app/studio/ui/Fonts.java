package dev.bestiary.app.studio.ui;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapCharacter;
import com.jme3.font.BitmapCharacterSet;
import com.jme3.font.BitmapFont;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;

/** Draws the Inter typeface into jME bitmap fonts, at whatever size the window calls for. */
final class Fonts {
    /** Glyphs are drawn at twice their size on screen, so that they can be spaced by half pixels. */
    private static final int OVERSAMPLING = 2;

    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";
    private static final int PADDING = 2;
    private static final int GLYPHS_PER_ROW = 32;
    /** The first and last characters of Latin, Greek and Cyrillic, for names, and of dashes, quotes and arrows. */
    private static final int[][] RANGES = {
        {0x20, 0x7E},
        {0xA0, 0x17F},
        {0x386, 0x3CE},
        {0x400, 0x45F},
        {0x2013, 0x2026},
        {0x2190, 0x2193},
        {0x2212, 0x2212},
        {0x2264, 0x2265},
        {0x25B2, 0x25B2},
        {0x25B6, 0x25B6},
        {0x25BC, 0x25BC},
        {0x25C0, 0x25C0},
        {0x25C6, 0x25C6}
    };

    private Fonts() {}

    /** Returns a character if there is a glyph for it, and otherwise a question mark. */
    static char shown(char character) {
        for (int[] range : RANGES) {
            if (character >= range[0] && character <= range[1]) {
                return character;
            }
        }
        return '?';
    }

    static String shown(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = shown(characters[i]);
        }
        return new String(characters);
    }

    /** Returns a font to show at a size in pixels. The weight is part of a file's name, such as "Regular". */
    static BitmapFont inter(String weight, int pixels, AssetManager assets) {
        ByteBuffer file = read(FOLDER + "Inter-" + weight + ".otf");
        try (STBTTFontinfo face = STBTTFontinfo.malloc()) {
            if (!STBTruetype.stbtt_InitFont(face, file)) {
                throw new IllegalStateException("the font Inter " + weight + " is damaged");
            }
            BitmapCharacterSet glyphs = new BitmapCharacterSet();
            Image page = draw(face, OVERSAMPLING * pixels, glyphs);
            Material material = new Material(assets, Materials.UNSHADED);
            material.setTexture("ColorMap", new Texture2D(page));
            material.setBoolean("VertexColor", true);
            material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
            BitmapFont font = new BitmapFont();
            font.setCharSet(glyphs);
            font.setPages(new Material[] {material});
            return font;
        } finally {
            Reference.reachabilityFence(file); // The native code reads it without holding it.
        }
    }

    private static Image draw(STBTTFontinfo face, int size, BitmapCharacterSet glyphs) {
        float scale = STBTruetype.stbtt_ScaleForMappingEmToPixels(face, size);
        int[] ascent = new int[1];
        int[] descent = new int[1];
        STBTruetype.stbtt_GetFontVMetrics(face, ascent, descent, null);
        int base = evenly(ascent[0] * scale);
        int lineHeight = base + evenly(-descent[0] * scale);
        int[] characters = Arrays.stream(RANGES)
                .flatMapToInt(range -> IntStream.rangeClosed(range[0], range[1]))
                .toArray();
        int cell = lineHeight + size / 4 + PADDING;
        int width = GLYPHS_PER_ROW * cell;
        int height = (characters.length / GLYPHS_PER_ROW + 1) * cell;
        glyphs.setRenderedSize(size);
        glyphs.setBase(base);
        glyphs.setLineHeight(lineHeight);
        glyphs.setWidth(width);
        glyphs.setHeight(height);

        ByteBuffer coverage = BufferUtils.createByteBuffer(width * height);
        for (int i = 0; i < characters.length; i++) {
            BitmapCharacter glyph = measure(face, characters[i], scale, base, cell - 2 * PADDING);
            glyph.setX(i % GLYPHS_PER_ROW * cell + PADDING);
            glyph.setY(i / GLYPHS_PER_ROW * cell + PADDING);
            coverage.position(glyph.getY() * width + glyph.getX());
            STBTruetype.stbtt_MakeCodepointBitmap(
                    face, coverage, glyph.getWidth(), glyph.getHeight(), width, scale, scale, characters[i]);
            glyphs.addCharacter(characters[i], glyph);
        }
        return Images.white(width, height, (x, y) -> coverage.get((height - 1 - y) * width + x));
    }

    private static BitmapCharacter measure(STBTTFontinfo face, int character, float scale, int base, int room) {
        int[] left = new int[1];
        int[] top = new int[1];
        int[] right = new int[1];
        int[] bottom = new int[1];
        int[] advance = new int[1];
        STBTruetype.stbtt_GetCodepointBitmapBox(face, character, scale, scale, left, top, right, bottom);
        STBTruetype.stbtt_GetCodepointHMetrics(face, character, advance, null);
        BitmapCharacter glyph = new BitmapCharacter((char) character);
        glyph.setWidth(Math.min(room, right[0] - left[0] + 1));
        glyph.setHeight(Math.min(room, bottom[0] - top[0] + 1));
        glyph.setXOffset(left[0]);
        glyph.setYOffset(base + top[0]);
        glyph.setXAdvance(Math.round(advance[0] * scale));
        return glyph;
    }

    /** Rounds to whole pixels of the screen, so that baselines stay sharp. */
    private static int evenly(float length) {
        return OVERSAMPLING * Math.round(length / OVERSAMPLING);
    }

    private static ByteBuffer read(String resource) {
        try (InputStream stream = Fonts.class.getResourceAsStream(resource)) {
            return BufferUtils.createByteBuffer(
                    Objects.requireNonNull(stream, resource).readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
