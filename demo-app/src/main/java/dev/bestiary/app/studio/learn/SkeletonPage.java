package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Step 1: the tree of joints. */
final class SkeletonPage implements Page {
    private static final float JOINT = 3.5f;
    private static final float ROOT = 6;
    /** How near the pointer must come to a joint, in points. */
    private static final float REACH = 14;

    private final Lesson lesson;
    private int hovered = -1;

    SkeletonPage(Lesson lesson) {
        this.lesson = lesson;
    }

    @Override
    public String name() {
        return "Skeleton";
    }

    @Override
    public String title() {
        return "A tree of joints";
    }

    @Override
    public String text() {
        return "A creature starts as a tree of joints, each placed by an offset from its parent. Turning a joint carries everything below it along. The flesh is built once, round the rest pose, and from then on only the joints move.";
    }

    @Override
    public String caption() {
        return "The gold joint is the root. Point at a joint to see what it carries";
    }

    @Override
    public String hint() {
        return "Point at a joint for its name. Drag a limb to turn it";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.SKELETON);
    }

    @Override
    public void facts(FormLayout form) {
        Rig rig = lesson.creature().rig();
        int[] depth = new int[rig.size()];
        for (int i = 1; i < depth.length; i++) {
            depth[i] = depth[rig.joint(i).parent()] + 1;
        }
        form.fact("Joints", Text.count(rig.size()));
        form.fact(
                "Bones with flesh",
                Text.count(lesson.creature().blueprint().bones().stream()
                        .filter(Bone::hasFlesh)
                        .count()));
        form.fact("Longest chain", Text.count(Arrays.stream(depth).max().orElse(0)));
    }

    @Override
    public void controls(FormLayout form) {
        PageControls.pose(form, lesson);
        form.heading("Joint");
        Rig rig = lesson.creature().rig();
        if (hovered < 0 || hovered >= rig.size()) {
            form.note("Point at a joint on the stage.");
            return;
        }
        Rig.Joint joint = rig.joint(hovered);
        form.fact("Name", joint.name());
        form.fact(
                "Parent",
                joint.parent() < 0 ? "none" : rig.joint(joint.parent()).name());
        form.fact(
                "Offset",
                Text.format("%.2f, %.2f", joint.offset().x(), joint.offset().y()));
        form.fact("Turn", Text.format("%.0f°", Math.toDegrees(lesson.pose().angle(hovered))));
    }

    @Override
    public void update(Box room) {
        lesson.frame(lesson.bounds(Lesson.ROOMY), room);
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        hovered = -1;
        Vec2 place = pointer == null ? null : pointer.on(0).orElse(null);
        List<Vec2> joints = VertexBlend.joints(lesson.pose());
        double least = REACH * lesson.camera().unitsPerPoint();
        for (int i = 0; place != null && i < joints.size(); i++) {
            if (joints.get(i).distance(place) < least) {
                least = joints.get(i).distance(place);
                hovered = i;
            }
        }
    }

    @Override
    public Optional<Mode.Grip> press(Pointer pointer) {
        return lesson.grab(pointer);
    }

    @Override
    public void draw(Canvas canvas) {
        Rig rig = lesson.creature().rig();
        List<Vec2> joints = VertexBlend.joints(lesson.pose());
        canvas.silhouette(lesson.triangles(lesson.posed()));
        boolean[] carried = new boolean[rig.size()];
        for (int i = 0; i < rig.size(); i++) {
            int parent = rig.joint(i).parent();
            carried[i] = i == hovered || (parent >= 0 && carried[parent]);
            if (parent >= 0 && !Joints.isOfEye(rig.joint(i).role())) {
                canvas.bone(joints.get(parent), joints.get(i), carried[parent] ? Inks.PINK.rgba() : Colors.BONE.rgba());
            }
        }
        for (int i = rig.size() - 1; i >= 0; i--) {
            ColorRGBA color = carried[i] ? Inks.PINK.rgba() : (i == 0 ? Colors.ACCENT : Colors.BONE).rgba();
            canvas.dot(joints.get(i), i == 0 ? ROOT : JOINT, color);
        }
    }
}
