package dev.bestiary;

import dev.bestiary.plan.BodyPlan;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** A digest of what some seeds give. It is a program too, so that other JVMs can print theirs. */
public final class Fingerprint {
    private Fingerprint() {}

    public static void main(String[] args) {
        System.out.println(of(false));
    }

    static String of(boolean parallel) {
        Stream<String> parts = BodyPlan.stock().stream().map(plan -> plan.blueprint(1)).toList().parallelStream()
                .map(blueprint -> {
                    Creature creature = Creature.of(blueprint, Blueprints.SMALL);
                    SkinnedMesh mesh = creature.mesh();

                    long joints = 0;
                    for (var joint : creature.rig().joints()) {
                        joints = 31 * joints
                                + Double.hashCode(joint.position().x()
                                        + 3 * joint.position().y());
                    }
                    return Stream.of(
                                            mesh.positions(),
                                            mesh.uvs(),
                                            mesh.weights(),
                                            mesh.joints(),
                                            mesh.triangles(),
                                            creature.colorMap().pixels())
                                    .map(Fingerprint::digest)
                                    .toList()
                            + Long.toHexString(joints);
                });
        return String.join("", (parallel ? parts : parts.sequential()).toList());
    }

    private static String digest(Buffer buffer) {
        return Integer.toHexString(
                buffer instanceof FloatBuffer floats ? Arrays.hashCode(Meshes.array(floats)) : buffer.hashCode());
    }
}
