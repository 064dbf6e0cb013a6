package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.stage.Joints;
import java.util.ArrayList;
import java.util.List;

/**
 * The rules of skinning, as a student may have broken them.
 *
 * @param inverseBind whether a skinning matrix has the inverse bind matrix in it
 * @param sum multiplies every weight
 * @param influences the most joints that a vertex keeps
 * @param bindShift how far the chosen joint's bind pose is moved up
 * @param bindTurn how far it is turned, in degrees
 */
record Rules(boolean inverseBind, double sum, int influences, double bindShift, double bindTurn) {
    static final Rules KEPT = new Rules(true, 1, Joints.PER_VERTEX, 0, 0);

    Rules withInverseBind(boolean on) {
        return new Rules(on, sum, influences, bindShift, bindTurn);
    }

    Rules withSum(double total) {
        return new Rules(inverseBind, total, influences, bindShift, bindTurn);
    }

    Rules withInfluences(int most) {
        return new Rules(inverseBind, sum, most, bindShift, bindTurn);
    }

    Rules withBind(double shift, double turn) {
        return new Rules(inverseBind, sum, influences, shift, turn);
    }

    boolean movesBind() {
        return bindShift != 0 || bindTurn != 0;
    }

    /** Says what goes wrong, for each rule that is broken. */
    List<String> effects() {
        List<String> effects = new ArrayList<>();
        if (!inverseBind) {
            effects.add(
                    "Without the inverse bind matrix, each joint adds its own place to the vertex a second time. The skin flies away from the bones.");
        }
        if (sum != 1) {
            effects.add(
                    "Weights that do not add up to 1 scale the skin about the origin, (0, 0). It leaves the bones, even at rest.");
        }
        if (influences < Joints.PER_VERTEX) {
            effects.add(
                    influences == 1
                            ? "With one joint for each vertex, nothing is blended. The skin breaks into stiff pieces."
                            : "With two joints for each vertex, a limb bends well. Where three bones meet, the skin jumps.");
        }
        if (movesBind()) {
            effects.add(
                    "The bind matrix no longer says where the joint was when the skin was made. The skin moves the opposite way, even at rest.");
        }
        return effects;
    }
}
