package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Bitmap;
import dev.bestiary.color.Color;
import dev.bestiary.sprite.Sprite;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Pixel art on quads. Each has its lower left corner at its origin, unless it says otherwise. */
final class Art {
    static final int PIXELS_A_UNIT = 40;
    static final int OPAQUE = 0xFF000000;

    private static final int[] TURF = {0x27553a, 0xb5e57c, 0xb5e57c, 0x7cc85a, 0x7cc85a, 0x63b256};
    private static final int[] SAND = {0x5a5648, 0xf0dca8, 0xf0dca8, 0xd8bf88, 0xd8bf88, 0xc0a574};
    private static final int[] SOIL = {0x8a5d3c, 0x76503a, 0x614236, 0x4e3632};
    private static final int[] WOOD = {0xe8b878, 0xc88c4c, 0xb07440, 0x8a5634};
    private static final int INK = 0x35242a;

    private final AssetManager assets;

    Art(AssetManager assets) {
        this.assets = assets;
    }

    /** Paints a rectangle, in world units. The brush gives 0xAARRGGBB for a pixel, counted from the top left. */
    Geometry paint(float width, float height, IntBinaryOperator brush) {
        return paint(width, height, pixels(width), pixels(height), brush);
    }

    /** Draws a stock sprite, faded toward the colour of the distance by a share. */
    Geometry sprite(String name, float width, float height, long seed, Color distance, double haze) {
        Bitmap picture = Sprite.named(name).draw(pixels(width), pixels(height), seed);
        return paint(width, height, (x, y) -> {
            int argb = picture.argb(x, y);
            return (argb & OPAQUE)
                    | new Color(argb & ~OPAQUE).toward(distance, haze).rgb();
        });
    }

    /** Draws a text file: a line of {@code letter=rrggbb}, and then a letter for each pixel. */
    Geometry drawing(String resource, float pixel) {
        List<String> lines = Layout.lines(resource);
        Map<Character, Integer> colors = new HashMap<>();
        for (String entry : lines.get(0).split(" ", -1)) {
            colors.put(entry.charAt(0), OPAQUE | Integer.parseInt(entry.substring(2), 16));
        }
        int across = lines.get(1).length();
        int down = lines.size() - 1;
        return paint(
                across * pixel,
                down * pixel,
                across,
                down,
                (x, y) -> colors.getOrDefault(lines.get(y + 1).charAt(x), 0));
    }

    /** Draws a block of soil with pebbles, under turf or sand. */
    Geometry land(float left, float width, float height, boolean dry) {
        int[] cover = dry ? TURF : SAND;
        int across = pixels(width);
        int down = pixels(height);
        return paint(width, height, (x, y) -> {
            int along = x + pixels(left);
            int fringe = 11 + (int) (2 * Math.sin(along * 0.45) + 2 * Math.sin(along * 0.17));
            if (y < fringe) {
                return OPAQUE | cover[Math.min(y, cover.length - 1)];
            }
            if (y < fringe + 2 || y >= down - 2) {
                return OPAQUE | INK;
            }
            int layer = (int) ((y + 5 * Math.sin(along * 0.05) + 2 * Math.sin(along * 0.13 + y * 0.02)) / 38);
            boolean rim = x < 3 || x >= across - 3;
            int soil = SOIL[Math.min(SOIL.length - 1, layer + (rim ? 1 : 0))];
            return OPAQUE | (isPebble(along, y) ? soil + 0x221c14 : soil);
        });
    }

    /** Draws a platform, with its middle at the origin. */
    Spatial planks(float width, float height) {
        int across = pixels(width);
        int down = pixels(height);
        Geometry planks = paint(width, height, (x, y) -> {
            boolean gap = x % 26 == 0 || x == across - 1 || y == 0 || y == down - 1;
            boolean nail = y == down / 2 && (x % 26 == 4 || x % 26 == 22);
            return OPAQUE | (gap || nail ? INK : WOOD[y * WOOD.length / down]);
        });
        Node middle = new Node("planks");
        middle.attachChild(planks.move(-width / 2, -height / 2, -1));
        return middle;
    }

    static int pixels(float units) {
        return Math.round(units * PIXELS_A_UNIT);
    }

    private static boolean isPebble(int x, int y) {
        int cell = (((Math.floorDiv(x, 24) * 73856093) ^ (y / 24 * 19349663)) * 0x9E3779B1) >>> 12;
        int dx = Math.floorMod(x, 24) - 6 - cell / 4 % 12;
        int dy = y % 24 - 6 - cell / 64 % 12;
        return cell % 4 == 0 && dx * dx + 2 * dy * dy < 6 + cell / 1024 % 22;
    }

    private Geometry paint(float width, float height, int across, int down, IntBinaryOperator brush) {
        ByteBuffer rgba =
                BufferUtils.createByteBuffer(across * down * Integer.BYTES).order(ByteOrder.BIG_ENDIAN);
        for (int y = down - 1; y >= 0; y--) {
            for (int x = 0; x < across; x++) {
                rgba.putInt(Integer.rotateLeft(brush.applyAsInt(x, y), Byte.SIZE));
            }
        }
        Texture texture = new Texture2D(new Image(Image.Format.RGBA8, across, down, rgba.flip(), ColorSpace.sRGB));
        texture.setMagFilter(Texture.MagFilter.Nearest);
        texture.setMinFilter(Texture.MinFilter.NearestNoMipMaps);
        Material material = new Material(assets, Materials.UNSHADED);
        material.setTexture("ColorMap", texture);
        material.setFloat("AlphaDiscardThreshold", 0.1f);
        Geometry quad = new Geometry("art", new Quad(width, height));
        quad.setMaterial(material);
        return quad;
    }

    /** Lets what is behind a picture show through its translucent pixels. */
    static Geometry blended(Geometry picture) {
        picture.getMaterial().getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        picture.setQueueBucket(Bucket.Transparent);
        return picture;
    }
}
