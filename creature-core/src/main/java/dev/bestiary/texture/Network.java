package dev.bestiary.texture;

import dev.bestiary.internal.util.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nodes that read each other by name, any of which can be rendered to a seamless tile. It is immutable, so any thread may
 * render, and a render gives the same bits on every machine.
 *
 * <pre>{@code
 * Raster cobbles = Network.of(
 *                 TextureNode.of("cells", NodeKind.VORONOI).with("output", "border"),
 *                 TextureNode.of("bumps", NodeKind.HEIGHT_TO_NORMAL, "cells"))
 *         .render("bumps", 256);
 * }</pre>
 *
 * <p>A repeated name, an unknown input, a cycle or a broken limit is refused with an {@link IllegalArgumentException},
 * before any pixel is computed.
 *
 * @param nodes in any order; at most 64
 */
public record Network(List<TextureNode> nodes) {

    public Network {
        if (nodes.size() > Limits.NETWORK_NODES) {
            throw TextureNode.refusal(
                    nodes.get(Limits.NETWORK_NODES).name(),
                    "the network has " + nodes.size() + " nodes, but the limit is " + Limits.NETWORK_NODES);
        }
        nodes = List.copyOf(nodes);
        Schedule.validate(nodes);
    }

    public static Network of(TextureNode... nodes) {
        return new Network(List.of(nodes));
    }

    /** Returns the node of a name, if there is one. */
    public Optional<TextureNode> node(String name) {
        return nodes.stream().filter(node -> node.name().equals(name)).findFirst();
    }

    /** Returns a copy in which a node replaces the one of its name, or is added at the end. */
    public Network with(TextureNode node) {
        List<TextureNode> changed = new ArrayList<>(nodes);
        for (int i = 0; i < changed.size(); i++) {
            if (changed.get(i).name().equals(node.name())) {
                changed.set(i, node);
                return new Network(changed);
            }
        }
        changed.add(node);
        return new Network(changed);
    }

    /** Returns a copy with one setting of one node changed. */
    public Network with(String node, String setting, Object value) {
        return with(Schedule.find(nodes, node).with(setting, value));
    }

    /**
     * Renders one node, and only what it depends on, to a square tile. Nothing is cached.
     *
     * @param size 1 to 1024 pixels. A render may take a billion steps, and a node takes at least 64 for each pixel
     */
    public Raster render(String node, int size) {
        return render(List.of(node), size).values().iterator().next();
    }

    /** Renders several nodes, computing what they share once. The map is in the order asked for. */
    public Map<String, Raster> render(Collection<String> names, int size) {
        Map<String, Raster> done = new LinkedHashMap<>();
        for (TextureNode node : Schedule.of(nodes, names, size)) {
            List<Raster> inputs = new ArrayList<>();
            for (String input : node.inputs()) {
                inputs.add(done.get(input));
            }
            done.put(node.name(), Renderer.render(node, inputs, size));
        }
        Map<String, Raster> wanted = new LinkedHashMap<>();
        for (String name : names) {
            wanted.put(name, done.get(name));
        }
        return Collections.unmodifiableMap(wanted);
    }

    /** Throws what {@link #render(Collection, int)} would throw, without rendering. */
    public void check(Collection<String> names, int size) {
        Schedule.of(nodes, names, size);
    }
}
