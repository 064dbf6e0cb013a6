package dev.bestiary.texture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts nodes in an order in which each follows its inputs, and refuses what cannot or should not be rendered. */
final class Schedule {
    /** The longest side of a tile, in pixels. */
    private static final int MAX_SIZE = 1024;

    /** The most steps that one render may take. A step is about one multiplication and addition on one pixel. */
    private static final long MAX_WORK = 1_000_000_000;

    private final List<TextureNode> nodes;
    private final List<TextureNode> order = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();
    private final List<String> path = new ArrayList<>();

    private Schedule(List<TextureNode> nodes) {
        this.nodes = nodes;
    }

    static void validate(List<TextureNode> nodes) {
        Set<String> names = new HashSet<>();
        for (TextureNode node : nodes) {
            if (!names.add(node.name())) {
                throw TextureNode.refusal(node.name(), "two nodes have this name");
            }
        }
        for (TextureNode node : nodes) {
            for (String input : node.inputs()) {
                if (!names.contains(input)) {
                    throw TextureNode.refusal(
                            node.name(), "its input '" + input + "' is not among the nodes " + names(nodes));
                }
            }
        }
        Schedule schedule = new Schedule(nodes);
        for (TextureNode node : nodes) {
            schedule.place(node.name());
        }
    }

    /** Returns the wanted nodes and all that they read, each once, if the work is within the limit. */
    static List<TextureNode> of(List<TextureNode> nodes, Collection<String> wanted, int size) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "the size of " + wanted + " must be from 1 to " + MAX_SIZE + ", but is " + size);
        }
        Schedule schedule = new Schedule(nodes);
        for (String name : wanted) {
            schedule.place(name);
        }
        long total = 0;
        long most = 0;
        String costliest = "";
        for (TextureNode node : schedule.order) {
            long work = NodeCost.of(node, size);
            total += work;
            if (work > most) {
                most = work;
                costliest = node.name();
            }
        }
        if (total > MAX_WORK) {
            throw TextureNode.refusal(
                    costliest,
                    "at size " + size + " it takes " + most + " of the network's " + total
                            + " steps, but the work limit is " + MAX_WORK);
        }
        return schedule.order;
    }

    static TextureNode find(List<TextureNode> nodes, String name) {
        for (TextureNode node : nodes) {
            if (node.name().equals(name)) {
                return node;
            }
        }
        throw new IllegalArgumentException("there is no node '" + name + "'; the nodes are " + names(nodes));
    }

    private void place(String name) {
        if (placed.contains(name)) {
            return;
        }
        if (path.contains(name)) {
            String cycle = String.join(" -> ", path.subList(path.indexOf(name), path.size()));
            throw TextureNode.refusal(name, "it reads itself through the cycle " + cycle + " -> " + name);
        }
        TextureNode node = find(nodes, name);
        path.add(name);
        for (String input : node.inputs()) {
            place(input);
        }
        path.remove(path.size() - 1);
        placed.add(name);
        order.add(node);
    }

    private static List<String> names(List<TextureNode> nodes) {
        return nodes.stream().map(TextureNode::name).toList();
    }
}
