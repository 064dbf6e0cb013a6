package dev.bestiary.app.studio.pose;

import com.jme3.anim.Joint;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.mode.Sections;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Form;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.jme.Hit;
import java.util.List;
import java.util.Optional;

/** Turns joints by hand. */
public final class PoseMode implements Mode {
    private final Workbench bench;
    private final Player player;

    public PoseMode(Workbench bench) {
        this.bench = bench;
        player = bench.stage().player();
    }

    @Override
    public String name() {
        return "Pose";
    }

    @Override
    public String purpose() {
        return "Grab a limb and turn it";
    }

    @Override
    public String hint() {
        return "Drag a limb to turn it";
    }

    @Override
    public List<Shortcut> shortcuts() {
        return Sections.stageKeys(bench.stage());
    }

    @Override
    public void panel(Form form) {
        form.heading("Clip");
        Sections.clips(form, player);
        Sections.pause(form, player);
        Sections.views(form, bench.stage());
    }

    @Override
    public void overStage(Box stage) {
        Sections.caption(bench, stage);
    }

    @Override
    public Optional<Grip> press(Pointer pointer) {
        return player.node().flatMap(node -> node.pick(pointer.ray())).map(this::turn);
    }

    private Grip turn(Hit hit) {
        player.hold();
        Joint joint = hit.joint();
        Vector3f place = Canvas.place(joint);
        Vec2 pivot = new Vec2(place.x, place.y);
        double from = new Vec2(hit.point().x, hit.point().y).minus(pivot).angle();
        Quaternion before = joint.getLocalRotation().clone();
        return to -> to.on(hit.point().z).ifPresent(point -> {
            float swept = (float) (point.minus(pivot).angle() - from);
            joint.setLocalRotation(new Quaternion().fromAngles(0, 0, swept).multLocal(before));
        });
    }
}
