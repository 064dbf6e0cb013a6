package dev.bestiary.internal.pipeline.outline;

/** A set of grid nodes, as an open-addressed hash table. */
final class NodeSet {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** Keys have their top bit flipped, so that 0 can mean an empty slot. */
    private long[] slots = new long[256];

    private int size;

    /** Adds a node, and tells whether it is new. */
    boolean add(int column, int row) {
        if (size * 2 >= slots.length) {
            long[] old = slots;
            slots = new long[old.length * 4];
            for (long key : old) {
                slots[slotOf(key)] = key;
            }
        }
        long key = ((long) column << 32 | (row & 0xFFFFFFFFL)) ^ Long.MIN_VALUE;
        int slot = slotOf(key);
        if (slots[slot] == key) {
            return false;
        }
        slots[slot] = key;
        size++;
        return true;
    }

    private int slotOf(long key) {
        int slot = (int) ((key * SPREAD) >>> 40) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
