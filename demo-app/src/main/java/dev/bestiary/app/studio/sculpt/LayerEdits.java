package dev.bestiary.app.studio.sculpt;

import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;

/** Finds layers for new parts, and moves bones between layers. */
final class LayerEdits {
    /** Where a layer lies, and how it meets the body. */
    enum Kind {
        FAR("Behind the body, and darker"),
        BODY("In the body's own layer, where flesh blends"),
        NEAR("In front of the body, and melting into it at the root"),
        FRONT("In front of the body, with its whole outline");

        final String meaning;

        Kind(String meaning) {
            this.meaning = meaning;
        }

        static Kind of(Layer layer) {
            return layer.depth() == 0 ? BODY : layer.depth() < 0 ? FAR : layer.seamless() ? NEAR : FRONT;
        }
    }

    private LayerEdits() {}

    /** Returns a layer that melts into the body, or a far one for a part of a far limb. */
    static Layer near(EditableBlueprint body, Site site, String name) {
        return site.host().layer().depth() < 0 ? Layer.far(name, -free(body)) : Layer.near(name, free(body));
    }

    static Layer outlined(EditableBlueprint body, Site site, String name) {
        return site.host().layer().depth() < 0 ? Layer.far(name, -free(body)) : Layer.of(name, free(body));
    }

    static Layer behind(EditableBlueprint body, Site site, String name) {
        return Layer.of(name, Math.min(0, site.host().layer().depth()) - 1);
    }

    /** Moves a bone to a layer of some kind, with the rest of its limb beyond it and what they carry. */
    static void set(EditableBlueprint body, String name, Kind kind) {
        Layer old = body.bone(name).layer();
        if (Kind.of(old) == kind) {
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
