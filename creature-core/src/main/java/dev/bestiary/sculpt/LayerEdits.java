package dev.bestiary.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import dev.bestiary.edit.Edit;

/** Moves bones between layers. */
final class LayerEdits {

    private LayerEdits() {}

    /** Moves a bone to a layer of some kind, with the rest of its limb beyond it and what they carry. */
    static void set(EditableBlueprint body, String name, Edit.Layering kind) {
        Layer old = body.bone(name).layer();
        if (Edit.Layering.of(old) == kind) {
            return;
        }
        String fresh = body.fresh("layer");
        Layer layer =
                switch (kind) {
                    case FAR -> Layer.far(fresh, -free(body));
                    case NEAR -> Layer.near(fresh, free(body));
                    case FRONT -> Layer.of(fresh, free(body));
                    case BODY ->
                        body.layers()
                                .filter(any -> any.depth() == 0)
                                .findFirst()
                                .orElse(Layer.of(fresh, 0));
                };
        for (Bone bone : RoleEdits.run(body, name, other -> other.layer().equals(old))) {
            body.put(bone.withLayer(layer));
            body.details.replaceAll(detail ->
                    detail.bone().equals(bone.name()) && detail.layer().equals(old) ? detail.withLayer(layer) : detail);
        }
    }

    /** Sets how far from the body a bone's layer is drawn, on its own side of it. */
    static void setDistance(EditableBlueprint body, String name, int distance) {
        Layer old = body.bone(name).layer();
        Layer layer = old.withDepth(Integer.signum(old.depth()) * distance);
        body.bones().stream().filter(bone -> bone.layer().equals(old)).forEach(bone -> body.put(bone.withLayer(layer)));
        body.details.replaceAll(detail -> detail.layer().equals(old) ? detail.withLayer(layer) : detail);
    }

    /** Returns a distance from the body beyond that of every layer, on either side. */
    private static int free(EditableBlueprint body) {
        return 1
                + body.layers().mapToInt(layer -> Math.abs(layer.depth())).max().orElse(0);
    }
}
