package dev.bestiary.export;

import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.SkinnedMesh;
import dev.bestiary.export.GlbBuffer.Element;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Rig;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a creature as binary glTF 2.0: one skinned mesh of one primitive, both maps, and every clip. Joints have their
 * bones' names, and their +Y runs along the bone. The material is unlit and two-sided, as the plugin's is.
 */
public final class Glb {
    private static final String UNLIT = "KHR_materials_unlit";

    // OpenGL's numbers for sampling.
    private static final int NEAREST = 9728;
    private static final int LINEAR = 9729;
    private static final int TRILINEAR = 9987;
    private static final int CLAMP_TO_EDGE = 33071;

    private final Creature creature;
    private final Rig rig;
    private final String name;
    private final GlbBuffer buffer = new GlbBuffer();

    private Glb(Creature creature) {
        this.creature = creature;
        rig = creature.rig();
        name = creature.blueprint().name();
    }

    /** Returns the file. The same creature gives the same bytes. */
    public static byte[] toBytes(Creature creature) {
        return new Glb(creature).file();
    }

    private byte[] file() {
        List<Clip> clips = creature.clipNames().stream().map(creature::clip).toList();
        GlbAnimations animations = new GlbAnimations(rig, clips, buffer);
        return buffer.file(new JsonObject()
                .put("asset", new JsonObject().put("version", "2.0").put("generator", "Bestiary"))
                .put("extensionsUsed", List.of(UNLIT))
                .put("scene", 0)
                .put("scenes", List.of(new JsonObject().put("name", name).put("nodes", List.of(0, rig.size()))))
                .put("nodes", nodes(animations.joints))
                .put("meshes", List.of(new JsonObject().put("name", name).put("primitives", List.of(primitive()))))
                .put("skins", List.of(skin(animations.joints)))
                .put("materials", List.of(material()))
                .put("samplers", List.of(sampler()))
                .put("textures", List.of(texture(0), texture(1)))
                .put("images", List.of(image("color", creature.colorMap()), image("normal", creature.normalMap())))
                .put("animations", animations.write()));
    }

    /** Node i is joint i. The mesh comes last, beside the root and not under it, since glTF moves it by its joints alone. */
    private List<JsonObject> nodes(GlbJoints joints) {
        Map<Integer, List<Integer>> children = IntStream.range(1, rig.size())
                .boxed()
                .collect(Collectors.groupingBy(joint -> rig.joint(joint).parent()));
        List<JsonObject> nodes = new ArrayList<>();
        for (Rig.Joint joint : rig.joints()) {
            nodes.add(new JsonObject()
                    .put("name", joint.name())
                    .put("translation", listed(joints.atRest(nodes.size(), GlbPath.TRANSLATION)))
                    .put("rotation", listed(joints.atRest(nodes.size(), GlbPath.ROTATION)))
                    .put("children", children.get(nodes.size())));
        }
        // Some programs find an animation's target by name, so the mesh must not have a joint's.
        Set<String> taken = rig.joints().stream().map(Rig.Joint::name).collect(Collectors.toSet());
        String free = name;
        while (taken.contains(free)) {
            free += "-mesh";
        }
        nodes.add(new JsonObject().put("name", free).put("mesh", 0).put("skin", 0));
        return nodes;
    }

    private static List<Float> listed(float[] values) {
        return IntStream.range(0, values.length).mapToObj(i -> values[i]).toList();
    }

    /** glTF has no joint index wider than a short, which the limit on a blueprint's joints keeps to. */
    private JsonObject primitive() {
        SkinnedMesh mesh = creature.mesh();
        JsonObject attributes = new JsonObject()
                .put("POSITION", buffer.boundedFloats(mesh.positions(), Element.VEC3, GlbBuffer.VERTICES))
                .put("NORMAL", buffer.floats(mesh.normals(), Element.VEC3, GlbBuffer.VERTICES))
                .put("TANGENT", buffer.floats(mesh.tangents(), Element.VEC4, GlbBuffer.VERTICES))
                .put("TEXCOORD_0", buffer.floats(fromTheTop(mesh.uvs()), Element.VEC2, GlbBuffer.VERTICES))
                .put("JOINTS_0", buffer.indices(mesh.joints(), rig.size(), Element.VEC4, GlbBuffer.VERTICES))
                .put("WEIGHTS_0", buffer.floats(mesh.weights(), Element.VEC4, GlbBuffer.VERTICES));
        return new JsonObject()
                .put("attributes", attributes)
                .put("indices", buffer.indices(mesh.triangles(), mesh.vertexCount(), Element.SCALAR, GlbBuffer.INDICES))
                .put("material", 0);
    }

    /** In glTF, v = 0 is the top row of a map. */
    private static FloatBuffer fromTheTop(FloatBuffer uvs) {
        FloatBuffer flipped = FloatBuffer.allocate(uvs.limit());
        while (uvs.hasRemaining()) {
            flipped.put(uvs.get()).put(1 - uvs.get());
        }
        return flipped.flip();
    }

    private JsonObject skin(GlbJoints joints) {
        FloatBuffer inverses = FloatBuffer.allocate(Element.MAT4.size * rig.size());
        for (int joint = 0; joint < rig.size(); joint++) {
            inverses.put(joints.inverseBind(joint));
        }
        return new JsonObject()
                .put("name", name)
                .put("skeleton", 0)
                .put("joints", IntStream.range(0, rig.size()).boxed().toList())
                .put("inverseBindMatrices", buffer.floats(inverses.flip(), Element.MAT4, GlbBuffer.NO_TARGET));
    }

    /** A program that ignores the extension, or a user who switches it off, gets a matte surface with the normal map. */
    private JsonObject material() {
        return new JsonObject()
                .put("name", name)
                .put(
                        "pbrMetallicRoughness",
                        new JsonObject()
                                .put("baseColorTexture", new JsonObject().put("index", 0))
                                .put("metallicFactor", 0))
                .put("normalTexture", new JsonObject().put("index", 1))
                .put("alphaMode", isPixelArt() ? "MASK" : null)
                .put("doubleSided", true)
                .put("extensions", new JsonObject().put(UNLIT, new JsonObject()));
    }

    private JsonObject sampler() {
        return new JsonObject()
                .put("magFilter", isPixelArt() ? NEAREST : LINEAR)
                .put("minFilter", isPixelArt() ? NEAREST : TRILINEAR)
                .put("wrapS", CLAMP_TO_EDGE)
                .put("wrapT", CLAMP_TO_EDGE);
    }

    private static JsonObject texture(int image) {
        return new JsonObject().put("source", image).put("sampler", 0);
    }

    /** Some programs unpack an image to a file of its name, so that never comes from the creature's. */
    private JsonObject image(String role, Bitmap map) {
        return new JsonObject()
                .put("name", role)
                .put("mimeType", "image/png")
                .put("bufferView", buffer.view(Png.toBytes(map), GlbBuffer.NO_TARGET));
    }

    private boolean isPixelArt() {
        return creature.options().style().isPixelArt();
    }
}
