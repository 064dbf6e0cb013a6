package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.TextureNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network laid out in columns, so that each node lies to the right of its inputs, and no wire runs behind a node.
 *
 * @param columns each holds its slots from top to bottom
 */
record NetworkLayout(List<List<Slot>> columns) {
    /** The height of a lane, in points. */
    private static final float LANE = 10;

    /** A place in a column: for a node, or a lane in which that node's wires pass the column. */
    record Slot(String node, int column, boolean lane) {}

    /** A node goes as far right as its readers allow, which keeps the wires short. */
    static NetworkLayout of(Network network) {
        Map<String, Integer> steps = new HashMap<>();
        // A network has no cycle, so as many passes as it has nodes settle the longest way to an output.
        for (int pass = 0; pass < network.nodes().size(); pass++) {
            for (TextureNode node : network.nodes()) {
                int own = steps.computeIfAbsent(node.name(), name -> 0);
                node.inputs().forEach(input -> steps.merge(input, own + 1, Math::max));
            }
        }
        int last = steps.values().stream().max(Integer::compare).orElse(-1);
        // From the outputs back, each column lists what the next one reads in that one's order, so few wires cross.
        Deque<List<Slot>> columns = new ArrayDeque<>();
        List<String> wanted = network.nodes().stream()
                .map(TextureNode::name)
                .filter(name -> steps.getOrDefault(name, 0) == 0)
                .toList();
        for (int step = 0; step <= last; step++) {
            List<Slot> slots = new ArrayList<>();
            for (String name : wanted) {
                slots.add(new Slot(name, last - step, steps.getOrDefault(name, 0) > step));
            }
            columns.addFirst(slots);
            wanted = slots.stream()
                    .flatMap(slot -> sources(network, slot).stream())
                    .distinct()
                    .toList();
        }
        return new NetworkLayout(List.copyOf(columns));
    }

    /** Returns the names of what a slot reads, each of which has a slot in the column before. */
    static List<String> sources(Network network, Slot slot) {
        return slot.lane()
                ? List.of(slot.node())
                : network.node(slot.node()).orElseThrow().inputs();
    }

    /** Returns the slot from which a wire comes to another. */
    Slot before(Slot reader, String source) {
        return columns.get(reader.column() - 1).stream()
                .filter(slot -> slot.node().equals(source))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a cell of a room for each slot. No cell is larger than the given size. */
    Map<Slot, Box> cells(Box room, float widest, float tallest) {
        float width = Math.min(widest, room.width() / Math.max(1, columns.size()));
        float lane = Math.min(
                LANE,
                room.height() / (2 * columns.stream().mapToInt(List::size).max().orElse(1)));
        float height = tallest;
        for (List<Slot> slots : columns) {
            height = Math.min(height, (room.height() - lane * lanes(slots)) / (slots.size() - lanes(slots)));
        }
        Map<Slot, Box> cells = new LinkedHashMap<>();
        for (List<Slot> slots : columns) {
            Box all =
                    room.centered(width * columns.size(), height * (slots.size() - lanes(slots)) + lane * lanes(slots));
            float top = all.y();
            for (Slot slot : slots) {
                Box cell = new Box(all.x() + slot.column() * width, top, width, slot.lane() ? lane : height);
                cells.put(slot, cell);
                top = cell.bottom();
            }
        }
        return cells;
    }

    private static long lanes(List<Slot> slots) {
        return slots.stream().filter(Slot::lane).count();
    }
}
