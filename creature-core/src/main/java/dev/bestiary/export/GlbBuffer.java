package dev.bestiary.export;

import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.JsonText;
import dev.bestiary.internal.util.Finite;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The binary half of a glb file, with the views and accessors that tell the JSON half where things are. */
final class GlbBuffer {
    /** The hints for what a view feeds, as OpenGL numbers them. */
    static final int VERTICES = 34962;

    static final int INDICES = 34963;
    static final int NO_TARGET = 0;

    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    /** This index would restart a primitive, so a short must stay below it. */
    private static final int SHORT_LIMIT = 0xFFFF;

    private static final int MAGIC = 0x46546C67;
    private static final int VERSION = 2;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    /** The file's header has three ints, and each chunk's has two. */
    private static final int HEADERS = 7 * Integer.BYTES;

    /** The shapes of an accessor's elements, by glTF's names. */
    enum Element {
        SCALAR(1),
        VEC2(2),
        VEC3(3),
        VEC4(4),
        MAT4(16);

        final int size;

        Element(int size) {
            this.size = size;
        }
    }

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final List<JsonObject> views = new ArrayList<>();
    private final List<JsonObject> accessors = new ArrayList<>();

    /** Adds bytes, and returns the index of their view. */
    int view(byte[] bytes, int target) {
        views.add(new JsonObject()
                .put("buffer", 0)
                .put("byteOffset", data.size())
                .put("byteLength", bytes.length)
                .putUnless("target", target, NO_TARGET));
        data.writeBytes(Arrays.copyOf(bytes, aligned(bytes.length)));
        return views.size() - 1;
    }

    /** Adds numbers, and returns the index of their accessor. glTF allows only finite ones. */
    int floats(FloatBuffer values, Element type, int target) {
        for (int i = 0; i < values.limit(); i++) {
            Finite.require("a number in a glTF file", values.get(i));
        }
        ByteBuffer bytes = littleEndian(Float.BYTES * values.limit());
        bytes.asFloatBuffer().put(values.duplicate());
        return accessor(bytes, FLOAT, type, values.limit(), target);
    }

    /** Adds numbers whose range glTF wants stated: positions, and the times of keys. */
    int boundedFloats(FloatBuffer values, Element type, int target) {
        List<Float> min = new ArrayList<>(Collections.nCopies(type.size, Float.POSITIVE_INFINITY));
        List<Float> max = new ArrayList<>(Collections.nCopies(type.size, Float.NEGATIVE_INFINITY));
        for (int i = 0; i < values.limit(); i++) {
            int axis = i % type.size;
            min.set(axis, Math.min(min.get(axis), values.get(i)));
            max.set(axis, Math.max(max.get(axis), values.get(i)));
        }
        int index = floats(values, type, target);
        accessors.get(index).put("min", min).put("max", max);
        return index;
    }

    /** Adds indices that are all below {@code count}, as shorts where they fit. */
    int indices(IntBuffer values, int count, Element type, int target) {
        boolean wide = count > SHORT_LIMIT;
        ByteBuffer bytes = littleEndian((wide ? Integer.BYTES : Short.BYTES) * values.limit());
        for (int i = 0; i < values.limit(); i++) {
            if (wide) {
                bytes.putInt(values.get(i));
            } else {
                bytes.putShort((short) values.get(i));
            }
        }
        return accessor(bytes, wide ? UNSIGNED_INT : UNSIGNED_SHORT, type, values.limit(), target);
    }

    /** Returns the whole file: a header, the JSON, and the data. */
    byte[] file(JsonObject gltf) {
        byte[] json = JsonText.bytes(gltf.put("accessors", accessors)
                .put("bufferViews", views)
                .put("buffers", List.of(new JsonObject().put("byteLength", data.size()))));
        byte[] padded = Arrays.copyOf(json, aligned(json.length));
        Arrays.fill(padded, json.length, padded.length, (byte) ' ');
        ByteBuffer file = littleEndian(HEADERS + padded.length + data.size());
        file.putInt(MAGIC).putInt(VERSION).putInt(file.capacity());
        file.putInt(padded.length).putInt(JSON_CHUNK).put(padded);
        file.putInt(data.size()).putInt(BINARY_CHUNK).put(data.toByteArray());
        return contents(file);
    }

    private int accessor(ByteBuffer bytes, int componentType, Element type, int components, int target) {
        accessors.add(new JsonObject()
                .put("bufferView", view(contents(bytes), target))
                .put("componentType", componentType)
                .put("count", components / type.size)
                .put("type", type.name()));
        return accessors.size() - 1;
    }

    private static ByteBuffer littleEndian(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] contents(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static int aligned(int length) {
        return (length + Integer.BYTES - 1) / Integer.BYTES * Integer.BYTES;
    }
}
