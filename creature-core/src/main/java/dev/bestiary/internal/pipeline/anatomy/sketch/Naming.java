package dev.bestiary.internal.pipeline.anatomy.sketch;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Layer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the joints and layers of different parts apart. A part's tag goes after the first word of each name, so the part
 * {@code leg2} has the joint {@code leg2_near_knee}.
 */
final class Naming {
    private final Set<String> joints = new HashSet<>();
    private final Map<String, Layer> layers = new HashMap<>();
    /** The depths of the blueprint that is being added to. A new layer avoids them, since it may overlap any. */
    private final Set<Integer> depths = new HashSet<>();
    /** What has become of each layer that the present part has named. */
    private final Map<Layer, Layer> own = new HashMap<>();

    private String tag = "";

    /** The layer that stands in for the body's, so that the present part's layers are stacked round it. */
    private Layer middle = Layer.BODY;

    Naming(@Nullable Blueprint start) {
        if (start != null) {
            for (Bone bone : start.bones()) {
                joints.add(bone.name());
                layers.put(bone.layer().name(), bone.layer());
            }
            start.details().forEach(detail -> layers.put(detail.layer().name(), detail.layer()));
            start.eyes().forEach(eye -> joints.addAll(List.of(eye.name(), eye.pupilName())));
            layers.values().forEach(layer -> depths.add(layer.depth()));
        }
        layers.putIfAbsent(Layer.BODY.name(), Layer.BODY);
        begin("");
    }

    void begin(String partsTag, Layer... hosts) {
        tag = partsTag;
        middle = Layer.BODY;
        own.clear();
        own.put(Layer.BODY, layers.getOrDefault(Layer.BODY.name(), Layer.BODY));
        for (Layer host : hosts) {
            share(host);
        }
    }

    /** Starts a copy of a part on a further head. */
    void beginOn(String partsTag, Layer head) {
        begin(partsTag + "_" + head.name(), head);
        stackRound(head);
    }

    void stackRound(Layer layer) {
        middle = layer;
    }

    /** Lets the present part draw in a layer that is there already. */
    void share(Layer host) {
        own.putIfAbsent(host, host);
    }

    String joint(String wanted) {
        String name = free(wanted, joints);
        joints.add(name);
        return name;
    }

    Layer layer(Layer wanted) {
        return own.computeIfAbsent(wanted, any -> {
            int depth = middle.depth() + wanted.depth();
            while (depths.contains(depth)) {
                depth += depth < 0 ? -1 : 1;
            }
            Layer layer = wanted.withName(free(wanted.name(), layers.keySet()))
                    .withDepth(depth)
                    .withShade(middle.shade() + wanted.shade());
            layers.put(layer.name(), layer);
            return layer;
        });
    }

    private String free(String wanted, Set<String> taken) {
        int end = wanted.indexOf('_') < 0 ? wanted.length() : wanted.indexOf('_');
        String name = tag.isEmpty() ? wanted : wanted.substring(0, end) + tag + wanted.substring(end);
        for (int count = 2; taken.contains(name); count++) {
            name = wanted.substring(0, end) + tag + "_" + count + wanted.substring(end);
        }
        return name;
    }
}
