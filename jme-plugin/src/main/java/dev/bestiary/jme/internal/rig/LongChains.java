package dev.bestiary.jme.internal.rig;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * jME clones, writes and reads joints by recursion, which overflows the stack on a chain of several hundred. It handles
 * each object only once, so handing it the joints beforehand, in an order that needs no recursion, avoids that.
 */
public final class LongChains {
    private static final String KEY = "jointsTipsFirst";

    private LongChains() {}

    public static void cloneAhead(Spatial skinned, Cloner cloner) {
        List<Joint> waiting = joints(skinned).stream()
                .filter(joint -> !cloner.isCloned(joint))
                .toList();
        waiting.forEach(joint -> cloner.setClonedValue(joint, (Joint) joint.jmeClone()));
        waiting.forEach(joint -> cloner.clone(joint).cloneFields(cloner, joint));
    }

    public static void writeAhead(Spatial skinned, OutputCapsule out) throws IOException {
        List<Joint> joints = new ArrayList<>(joints(skinned));
        Collections.reverse(joints);
        out.write(joints.toArray(Joint[]::new), KEY, null);
    }

    public static void readAhead(InputCapsule in) throws IOException {
        in.readSavableArray(KEY, null);
    }

    private static List<Joint> joints(Spatial skinned) {
        SkinningControl skinning = skinned.getControl(SkinningControl.class);
        return skinning == null ? List.of() : skinning.getArmature().getJointList();
    }
}
