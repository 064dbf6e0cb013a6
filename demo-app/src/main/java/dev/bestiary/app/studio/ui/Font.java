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
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;

/** One weight and size of text as a jME bitmap font. It is drawn again when a text needs a character that it lacks. */
final class Font {
    /** Glyphs are drawn at twice their size on screen, so that they can be spaced by half pixels. */
    private static final int OVERSAMPLING = 2;

    private static final int PADDING = 2;
    /** More would not fit one texture at the largest scale. */
    private static final int MOST_GLYPHS = 2500;

    /** jME's text is of 16-bit characters, so a larger one is drawn under a number from this private range. */
    private static final char FIRST_ALIAS = 0xE000;

    private static final char LAST_ALIAS = 0xF8FF;
    /** The first and last characters of what is drawn at the start: Latin-1, and dashes, quotes and arrows. */
    private static final int[][] RANGES = {{0x20, 0x7E}, {0xA0, 0xFF}, {0x2013, 0x2026}, {0x2190, 0x2193}};

    private record Glyph(Typeface face, int character) {}

    private final Typeface inter;
    private final SystemFonts system;
    private final int pixels;
    private final AssetManager assets;
    private final Map<Character, Glyph> glyphs = new LinkedHashMap<>();
    private final Map<Integer, Character> aliases = new HashMap<>();
    private @Nullable BitmapFont bitmap;
    private @Nullable Image page;

    /** Takes the size on screen in pixels. */
    Font(Typeface inter, SystemFonts system, int pixels, AssetManager assets) {
        this.inter = inter;
        this.system = system;
        this.pixels = pixels;
        this.assets = assets;
        Arrays.stream(RANGES)
                .flatMapToInt(range -> IntStream.rangeClosed(range[0], range[1]))
                .forEach(this::add);
    }

    /** Returns what a label must hold to show a line. A character that no font has is a question mark. */
    String shown(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        TextShaping.drawn(text).codePoints().forEach(character -> shown.append(add(character)));
        return shown.toString();
    }

    /** Gets ready to show a text character by character, as a field does while it is typed in. */
    void include(String text) {
        text.chars().forEach(this::add);
    }

    /** Returns the width of a line, in pixels. */
    float width(String text) {
        int advance = 0;
        String shown = shown(text);
        BitmapCharacterSet set = bitmap().getCharSet();
        for (int i = 0; i < shown.length(); i++) {
            advance += set.getCharacter(shown.charAt(i)).getXAdvance();
        }
        return (float) advance / OVERSAMPLING;
    }

    /** Returns a font that has every character so far. An earlier one stays good for the text that it had. */
    BitmapFont bitmap() {
        if (bitmap == null) {
            BitmapCharacterSet set = new BitmapCharacterSet();
            page = draw(OVERSAMPLING * pixels, set);
            Material material = new Material(assets, Materials.UNSHADED);
            material.setTexture("ColorMap", new Texture2D(page));
            material.setBoolean("VertexColor", true);
            material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
            bitmap = new BitmapFont();
            bitmap.setCharSet(set);
            bitmap.setPages(new Material[] {material});
        }
        return bitmap;
    }

    /** Frees its newest texture without waiting for the garbage collector. */
    void dispose() {
        if (page != null) {
            page.dispose();
        }
    }

    /** Finds a character a glyph, and returns its number in the bitmap font. */
    private char add(int character) {
        boolean ownNumber = character < FIRST_ALIAS || (character > LAST_ALIAS && Character.isBmpCodePoint(character));
        Character known = ownNumber ? Character.valueOf((char) character) : aliases.get(character);
        if (known != null && glyphs.containsKey(known)) {
            return known;
        } else if (glyphs.size() == MOST_GLYPHS) {
            return '?';
        }
        char number = ownNumber ? (char) character : (char) (FIRST_ALIAS + aliases.size());
        if (!ownNumber) {
            aliases.put(character, number);
        }
        if (Character.isISOControl(character)) {
            return '?';
        }
        glyphs.put(
                number,
                inter.has(character)
                        ? new Glyph(inter, character)
                        : system.find(character)
                                .map(face -> new Glyph(face, character))
                                .orElse(new Glyph(inter, '?')));
        bitmap = null;
        return number;
    }

    private Image draw(int size, BitmapCharacterSet set) {
        STBTTFontinfo face = inter.info();
        float scale = STBTruetype.stbtt_ScaleForMappingEmToPixels(face, size);
        int[] ascent = new int[1];
        int[] descent = new int[1];
        STBTruetype.stbtt_GetFontVMetrics(face, ascent, descent, null);
        int base = evenly(ascent[0] * scale);
        int lineHeight = base + evenly(-descent[0] * scale);
        int cell = lineHeight + size / 4 + PADDING;
        int side = (int) Math.ceil(Math.sqrt(glyphs.size()));
        int width = side * cell;
        int height = (glyphs.size() / side + 1) * cell;
        set.setRenderedSize(size);
        set.setBase(base);
        set.setLineHeight(lineHeight);
        set.setWidth(width);
        set.setHeight(height);
        ByteBuffer coverage = BufferUtils.createByteBuffer(width * height);
        int place = 0;
        for (Map.Entry<Character, Glyph> entry : glyphs.entrySet()) {
            STBTTFontinfo source = entry.getValue().face().info();
            int character = entry.getValue().character();
            float own = STBTruetype.stbtt_ScaleForMappingEmToPixels(source, size);
            BitmapCharacter glyph = measure(source, character, own, base, cell - 2 * PADDING);
            glyph.setChar(entry.getKey());
            glyph.setX(place % side * cell + PADDING);
            glyph.setY(place / side * cell + PADDING);
            place++;
            coverage.position(glyph.getY() * width + glyph.getX());
            STBTruetype.stbtt_MakeCodepointBitmap(
                    source, coverage, glyph.getWidth(), glyph.getHeight(), width, own, own, character);
            set.addCharacter(entry.getKey(), glyph);
        }
        return RgbaBuffers.white(width, height, (x, y) -> coverage.get((height - 1 - y) * width + x));
    }

    private static BitmapCharacter measure(STBTTFontinfo face, int character, float scale, int base, int room) {
        int[] left = new int[1];
        int[] top = new int[1];
        int[] right = new int[1];
        int[] bottom = new int[1];
        int[] advance = new int[1];
        STBTruetype.stbtt_GetCodepointBitmapBox(face, character, scale, scale, left, top, right, bottom);
        STBTruetype.stbtt_GetCodepointHMetrics(face, character, advance, null);
        BitmapCharacter glyph = new BitmapCharacter();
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
}
