package dev.bestiary.jme;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * jME clones, writes and reads joints by recursion, which overflows the stack on a chain of several hundred. It handles
 * each object only once, so handing it the joints beforehand, in an order that needs no recursion, avoids that.
 */
final class LongChains {
    private static final String KEY = "jointsTipsFirst";

    private LongChains() {}

    static void cloneAhead(Armature armature, Cloner cloner) {
        List<Joint> waiting = armature.getJointList().stream()
                .filter(joint -> !cloner.isCloned(joint))
                .toList();
        waiting.forEach(joint -> cloner.setClonedValue(joint, (Joint) joint.jmeClone()));
        waiting.forEach(joint -> cloner.clone(joint).cloneFields(cloner, joint));
    }

    static void writeAhead(Armature armature, OutputCapsule out) throws IOException {
        List<Joint> joints = new ArrayList<>(armature.getJointList());
        Collections.reverse(joints);
        out.write(joints.toArray(Joint[]::new), KEY, null);
    }

    static void readAhead(InputCapsule in) throws IOException {
        in.readSavableArray(KEY, null);
    }
}
