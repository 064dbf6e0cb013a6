package dev.bestiary.texture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts nodes in an order in which each follows its inputs, and refuses what cannot or should not be rendered. */
final class Schedule {
    private final List<Node> nodes;
    private final List<Node> order = new ArrayList<>();
    private final Set<String> placed = new HashSet<>();
    private final List<String> path = new ArrayList<>();

    private Schedule(List<Node> nodes) {
        this.nodes = nodes;
    }

    static void validate(List<Node> nodes) {
        Set<String> names = new HashSet<>();
        for (Node node : nodes) {
            if (!names.add(node.name())) {
                throw Node.refusal(node.name(), "two nodes have this name");
            }
        }
        for (Node node : nodes) {
            for (String input : node.inputs()) {
                if (!names.contains(input)) {
                    throw Node.refusal(node.name(), "its input '" + input + "' is not among the nodes " + names(nodes));
                }
            }
        }
        Schedule schedule = new Schedule(nodes);
        for (Node node : nodes) {
            schedule.place(node.name());
        }
    }

    /** Returns the wanted nodes and all that they read, each once, if the work is within the limit. */
    static List<Node> of(List<Node> nodes, Collection<String> wanted, int size) {
        if (size < 1 || size > Network.MAX_SIZE) {
            throw new IllegalArgumentException(
                    "the size of " + wanted + " must be from 1 to " + Network.MAX_SIZE + ", but is " + size);
        }
        Schedule schedule = new Schedule(nodes);
        for (String name : wanted) {
            schedule.place(name);
        }
        long total = 0;
        long most = 0;
        String costliest = "";
        for (Node node : schedule.order) {
            long work = Work.of(node, size);
            total += work;
            if (work > most) {
                most = work;
                costliest = node.name();
            }
        }
        if (total > Network.MAX_WORK) {
            throw Node.refusal(
                    costliest,
                    "at size " + size + " it takes " + most + " of the network's " + total
                            + " steps, but the work limit is " + Network.MAX_WORK);
        }
        return schedule.order;
    }

    static Node find(List<Node> nodes, String name) {
        for (Node node : nodes) {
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
            throw Node.refusal(name, "it reads itself through the cycle " + cycle + " -> " + name);
        }
        Node node = find(nodes, name);
        path.add(name);
        for (String input : node.inputs()) {
            place(input);
        }
        path.remove(path.size() - 1);
        placed.add(name);
        order.add(node);
    }

    private static List<String> names(List<Node> nodes) {
        return nodes.stream().map(Node::name).toList();
    }
}
