package dev.bestiary.internal.motion;

import dev.bestiary.rig.Rig;
import java.util.BitSet;

/** Finds the joints that must be placed before some others can be. */
final class Lineage {
    private Lineage() {}

    /** Returns some joints and all their ancestors, parents first. */
    static int[] of(Rig rig, int[] joints) {
        BitSet needed = new BitSet();
        for (int joint : joints) {
            for (int at = joint; at >= 0 && !needed.get(at); at = rig.joint(at).parent()) {
                needed.set(at);
            }
        }
        return needed.stream().toArray();
    }
}
