package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.blueprint.Role;
import dev.bestiary.rig.Rig;
import java.util.ArrayDeque;
import java.util.Deque;

/** The limb that brings one joint to a target, and the solver that suits it. */
public final class IkChain {
    private final int[] joints;
    private final IkSolver solver;

    /** Finds the limb that ends at a joint, or refuses a joint that no limb can move. */
    public IkChain(Rig rig, int tip) {
        Deque<Integer> path = new ArrayDeque<>();
        path.push(tip);
        Role part = part(rig.joint(tip).role());
        int up = rig.joint(tip).parent();
        // The root would turn the whole creature.
        while (up > 0 && part(rig.joint(up).role()) == part) {
            path.push(up);
            up = rig.joint(up).parent();
        }
        if (path.size() < 2) {
            throw new IllegalArgumentException("joint \"" + rig.joint(tip).name()
                    + "\" is where a limb starts, so no limb can move it; name a joint further out");
        }
        joints = path.stream().mapToInt(Integer::intValue).toArray();
        solver = part == Role.LEG || part == Role.ARM ? LimbIk.of(rig, joints, 1) : new LeastSquaresIk(rig, joints);
    }

    /** Returns the limb's joints from its root to the tip. All but the tip turn. */
    public int[] joints() {
        return joints.clone();
    }

    public IkSolver solver() {
        return solver;
    }

    private static Role part(Role role) {
        return role == Role.HEAD ? Role.NECK : role;
    }
}
