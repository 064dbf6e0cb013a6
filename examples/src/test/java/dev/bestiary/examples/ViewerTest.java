package dev.bestiary.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.Joint;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.Slider;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.examples.viewer.Viewer;
import dev.bestiary.jme.CreatureNode;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Uses the viewer by its mouse, through Lemur's own picking. */
class ViewerTest {
    private final Viewer viewer = new Viewer();

    @Test
    void buttonsSlidersAndGrabsAllWork() {
        try (Headless screen = Headless.start(viewer)) {
            screen.run(0.1f);
            assertThat(creature().playing()).contains("walk");

            Slider slider = all(Slider.class).get(0);
            List<Quaternion> walking = rotations();
            Vector3f thumb = middle(slider.getThumbButton());
            drag(screen, thumb, thumb.add(30, 0, 0));
            assertThat(creature().playing()).isEmpty();
            assertThat(slider.getModel().getValue()).isGreaterThan(45);
            assertThat(rotations()).isNotEqualTo(walking);
            assertThat(creature().armature().getJointList())
                    .anyMatch(
                            joint -> Math.abs(degrees(joint) - slider.getModel().getValue()) < 0.1);

            click(screen, "Play");
            assertThat(creature().playing()).contains("walk");
            screen.run(0.5f);
            assertThat(slider.getModel().getValue()).as("it follows the clip").isLessThan(45);
            click(screen, "Pause");
            assertThat(creature().playing()).isEmpty();

            Joint head = creature().armature().getJoint("head");
            Vector3f pivot = onScreen(head.getParent());
            Vector3f arm = onScreen(head).subtract(pivot);
            double before = degrees(head.getParent());
            Vector3f turned = new Quaternion()
                    .fromAngleAxis(FastMath.HALF_PI, Vector3f.UNIT_Z)
                    .mult(arm);
            drag(screen, pivot.add(arm.mult(0.8f)), pivot.add(turned.mult(3)));
            assertThat(degrees(head.getParent()) - before).isCloseTo(90, within(5.0));
            List<Quaternion> released = rotations();
            screen.mouse().moveTo(900, 100);
            screen.run(0.1f);
            assertThat(rotations()).isEqualTo(released);

            Blueprint first = creature().creature().orElseThrow().blueprint();
            click(screen, "Reroll");
            assertThat(creature().creature().orElseThrow().blueprint()).isNotEqualTo(first);
            assertThat(viewer.getRootNode().getQuantity()).isEqualTo(1);
            assertThat(all(Label.class)).extracting(Label::getText).containsOnlyOnce("Seed 4", "head", "Pause");
        }
    }

    private CreatureNode creature() {
        return (CreatureNode) viewer.getRootNode().getChild(0);
    }

    private List<Quaternion> rotations() {
        return creature().armature().getJointList().stream()
                .map(joint -> joint.getLocalRotation().clone())
                .toList();
    }

    private static double degrees(Joint joint) {
        return Math.toDegrees(joint.getLocalRotation().toAngles(null)[2]);
    }

    private Vector3f onScreen(Joint joint) {
        return viewer.getCamera().getScreenCoordinates(joint.getModelTransform().getTranslation());
    }

    private <T extends Panel> List<T> all(Class<T> type) {
        return viewer.getGuiNode().descendantMatches(type);
    }

    private static Vector3f middle(Panel panel) {
        return panel.localToWorld(panel.getSize().mult(new Vector3f(0.5f, -0.5f, 0)), null);
    }

    private void click(Headless screen, String text) {
        Vector3f place = middle(all(Button.class).stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow());
        drag(screen, place, place);
    }

    private static void drag(Headless screen, Vector3f from, Vector3f to) {
        screen.mouse().moveTo(from.x, from.y);
        screen.mouse().hold(true);
        settle(screen);
        screen.mouse().moveTo(to.x, to.y);
        settle(screen);
        screen.mouse().hold(false);
        settle(screen);
    }

    /** Lemur looks at the cursor 60 times a second by the real clock, however fast the frames come. */
    private static void settle(Headless screen) {
        screen.run(Headless.FRAME);
        long end = System.nanoTime() + 20_000_000;
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        screen.run(2 * Headless.FRAME);
    }
}
