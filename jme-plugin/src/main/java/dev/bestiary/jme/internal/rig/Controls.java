package dev.bestiary.jme.internal.rig;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.scene.Node;
import com.jme3.scene.control.Control;
import java.util.function.Predicate;

/** Gives a node the two stock controls that animate a creature. */
public final class Controls {
    /** The stock shaders take 255 matrices, and jME asks them for the next multiple of ten above the joint count. */
    private static final int HARDWARE_JOINTS = 249;

    private Controls() {}

    /** Adds the controls, or puts them in the place of a former creature's and keeps those controls' settings. */
    public static void install(Node node, AnimComposer composer, Armature armature) {
        SkinningControl skinning = new SkinningControl(armature);

        AnimComposer oldComposer = node.getControl(AnimComposer.class);
        if (oldComposer == null) {
            node.addControlAt(0, composer); // It poses the joints, so it runs before the control that reads them.
        } else {
            composer.setGlobalSpeed(oldComposer.getGlobalSpeed());
            composer.setEnabled(oldComposer.isEnabled());
            replace(node, oldComposer, composer);
        }
        SkinningControl oldSkinning = node.getControl(SkinningControl.class);
        if (oldSkinning == null) {
            node.addControl(skinning);
        } else {
            skinning.setHardwareSkinningPreferred(oldSkinning.isHardwareSkinningPreferred() || isTooLarge(oldSkinning));
            replace(node, oldSkinning, skinning);
        }
        limitHardware(skinning);
    }

    /** Gives a copied node's controls back what jME's cloning and saving lose. */
    public static void resume(Node node, Playback playback, Predicate<String> loops) {
        AnimComposer composer = node.getControl(AnimComposer.class);
        if (composer != null) {
            Playback.renewActions(composer);
            playback.resume(composer, loops);
        }
        SkinningControl skinning = node.getControl(SkinningControl.class);
        if (skinning != null) {
            limitHardware(skinning);
        }
    }

    /** Moves a run of controls behind all the others, and keeps their order. */
    public static void runLast(Node node, Control first, Control last) {
        int from = indexOf(node, first);
        int to = indexOf(node, last);
        if (to < node.getNumControls() - 1) {
            for (int i = from; i <= to; i++) {
                Control control = node.getControl(from);
                node.removeControl(control);
                node.addControl(control);
            }
        }
    }

    /** Chooses software skinning for a large rig at once. jME would too, but only after logging a failed shader. */
    private static void limitHardware(SkinningControl skinning) {
        if (isTooLarge(skinning)) {
            skinning.setHardwareSkinningPreferred(false);
        }
    }

    private static boolean isTooLarge(SkinningControl skinning) {
        return skinning.getArmature().getJointCount() > HARDWARE_JOINTS;
    }

    private static void replace(Node node, Control old, Control fresh) {
        int index = indexOf(node, old);
        node.removeControl(old);
        node.addControlAt(index, fresh);
    }

    private static int indexOf(Node node, Control control) {
        int index = 0;
        while (!node.getControl(index).equals(control)) {
            index++;
        }
        return index;
    }
}
