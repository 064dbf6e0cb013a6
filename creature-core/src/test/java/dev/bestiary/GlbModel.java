package dev.bestiary;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bestiary.geometry.Vec2;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a flat model from a .glb, and poses it by the rules of glTF 2.0: whole matrices, from the root outward. */
final class GlbModel {
    /** A header of three ints, and then the JSON chunk's length and type. */
    private static final int JSON_START = 20;

    private static final int CHUNK_HEADER = 8;

    /** A map of the plane: where it takes the two axes and the origin. */
    record Matrix(Vec2 x, Vec2 y, Vec2 origin) {
        Vec2 direction(Vec2 vector) {
            return x.times(vector.x()).plus(y.times(vector.y()));
        }

        Vec2 point(Vec2 point) {
            return direction(point).plus(origin);
        }

        Matrix times(Matrix inner) {
            return new Matrix(direction(inner.x), direction(inner.y), point(inner.origin));
        }
    }

    final JsonNode gltf;

    private final ByteBuffer file;
    private final int data;

    GlbModel(byte[] glb) throws IOException {
        file = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN);
        int jsonLength = file.getInt(JSON_START - CHUNK_HEADER);
        gltf = new ObjectMapper().readTree(glb, JSON_START, jsonLength);
        data = JSON_START + jsonLength + CHUNK_HEADER;
    }

    double[] floats(JsonNode accessor) {
        int index =
                gltf.get("accessors").get(accessor.asInt()).get("bufferView").asInt();
        JsonNode view = gltf.get("bufferViews").get(index);
        int start = data + view.get("byteOffset").asInt();
        return IntStream.range(0, view.get("byteLength").asInt() / Float.BYTES)
                .mapToDouble(i -> file.getFloat(start + Float.BYTES * i))
                .toArray();
    }

    /** Returns each joint's matrix at a time in an animation. A missing animation gives the rest pose. */
    Matrix[] joints(JsonNode animation, double time) {
        Map<String, double[]> animated = new HashMap<>();
        for (JsonNode channel : animation.path("channels")) {
            JsonNode sampler =
                    animation.get("samplers").get(channel.get("sampler").asInt());
            animated.put(channel.at("/target/path").asText() + channel.at("/target/node"), sample(sampler, time));
        }
        Matrix[] joints = new Matrix[gltf.at("/skins/0/joints").size()];
        Arrays.fill(joints, new Matrix(new Vec2(1, 0), new Vec2(0, 1), Vec2.ZERO));
        for (int joint = 0; joint < joints.length; joint++) {
            double[] shift = part(animated, joint, "translation", 0, 0, 0);
            double[] turn = part(animated, joint, "rotation", 0, 0, 0, 1);
            double[] scale = part(animated, joint, "scale", 1, 1, 1);
            if (shift[2] != 0 || turn[0] != 0 || turn[1] != 0) {
                throw new AssertionError("joint " + joint + " leaves the plane");
            }
            Vec2 axis = Vec2.polar(1, 2 * Math.atan2(turn[2], turn[3]));
            joints[joint] = joints[joint].times(
                    new Matrix(axis.times(scale[0]), axis.left().times(scale[1]), new Vec2(shift[0], shift[1])));
            for (JsonNode child : gltf.get("nodes").get(joint).path("children")) {
                joints[child.asInt()] = joints[joint];
            }
        }
        return joints;
    }

    /** Returns the joints' matrices, each times its inverse bind matrix. */
    Matrix[] skinning(JsonNode animation, double time) {
        double[] inverses = floats(gltf.at("/skins/0/inverseBindMatrices"));
        Matrix[] joints = joints(animation, time);
        Arrays.setAll(
                joints,
                joint -> joints[joint].times(new Matrix(
                        column(inverses, 4 * joint),
                        column(inverses, 4 * joint + 1),
                        column(inverses, 4 * joint + 3))));
        return joints;
    }

    private static Vec2 column(double[] matrices, int column) {
        return new Vec2(matrices[4 * column], matrices[4 * column + 1]);
    }

    private double[] part(Map<String, double[]> animated, int joint, String path, double... absent) {
        JsonNode rest = gltf.get("nodes").get(joint).path(path);
        return animated.getOrDefault(
                path + joint,
                IntStream.range(0, absent.length)
                        .mapToDouble(i -> rest.path(i).asDouble(absent[i]))
                        .toArray());
    }

    /** Neighbouring keys are so close that blending two quaternions in a line is as good as on the sphere. */
    private double[] sample(JsonNode sampler, double time) {
        double[] times = floats(sampler.get("input"));
        double[] values = floats(sampler.get("output"));
        int size = values.length / times.length;
        int key = 0;
        while (key < times.length - 2 && times[key + 1] <= time) {
            key++;
        }
        double share = (time - times[key]) / (times[key + 1] - times[key]);
        return IntStream.range(key * size, (key + 1) * size)
                .mapToDouble(i -> values[i] + (values[i + size] - values[i]) * share)
                .toArray();
    }
}
