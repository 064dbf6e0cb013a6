package dev.bestiary.app.studio;

import com.jme3.math.Vector2f;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Clicks through the studio and photographs it for the docs. Only {@code docs/draw-pictures} runs it. */
final class DocPictures {
    private static final Work LION = Work.of(BodyPlan.WALKER, "1", Style.INKED);
    private static final int STAGES = 7;

    @AutoClose
    private final Driver studio = new Driver(LION);

    @Test
    void photograph() {
        create();
        pose();
        world();
    }

    private void create() {
        studio.reset("Create", Work.of(BodyPlan.FLYER, "7", Style.INKED));
        studio.click("Fly");
        studio.awaitIdle();
        studio.run(bench -> bench.stage().player().node().ifPresent(node -> {
            node.composer().setTime(0); // Always the same moment of the wing beat.
            node.composer().setGlobalSpeed(0);
        }));
        shoot("studio");
    }

    private void pose() {
        studio.reset("Pose", LION);
        studio.keys("k");
        studio.moveTo(Driver.middle(studio.find("Timeline")));
        studio.xdotool("click", "1");
        drag("tail_3", -0.12, -0.1);
        drag("leg2_near_foot", 0.25, 0.25);
        shoot("studio-pose");
    }

    /** Builds a six-legged blue wolf with wings and antlers from a blank body. */
    @Test
    void sculpt() {
        studio.reset("Sculpt", LION);
        studio.click("Blank body");
        studio.slide("Hue", 0.71f);
        studio.slide("Chroma", 0.45f);
        studio.slide("Lightness", 0.64f);
        studio.choose("Coat", "fur");
        add("Leg", "forward", "root", -0.33, -0.03);
        add("Leg", "forward", "chest", 0, -0.05);
        add("Leg", "forward", "root", 0.02, -0.05);
        add("Mouth", "muzzle", "head", 0.12, -0.04);
        studio.slide("Length", 0.7f);
        add("Nose", "button", "head", 0.2, 0);
        add("Teeth", "fangs", "head", 0.2, 0);
        add("Ear", "pointed", "head", -0.1, 0.12);
        add("Tail", "bushy", "root", -0.45, 0.05);
        add("Wing", "feathered", "chest", -0.15, 0.15);
        studio.slide("Span", 0.5f);
        add("Horn", "antlers", "head", 0, 0.15);
        shoot("studio-sculpt");
    }

    @Test
    void learn() {
        studio.reset("Learn", LION);
        shoot("lesson-strip");
        studio.keys("m");
        studio.click("No inverse bind");
        shoot("lesson-matrices");
        for (int stage = 1; stage <= STAGES; stage++) {
            studio.keys(Integer.toString(stage));
            shoot("stage-" + stage);
        }
        studio.keys("5");
        shoot("lesson-weights");
        studio.keys("8");
        studio.choose("Stock coat", "rosettes");
        shoot("lesson-coat");
        studio.keys("p");
        studio.click("Simple arm");
        studio.awaitIdle();
        studio.drag(1, studio.onScreen(new Vec2(0.5, -0.15)), studio.onScreen(new Vec2(0.8, -0.15)));
        shoot("lesson-paint");
        studio.keys("c");
        studio.click("All methods");
        studio.slide("Turn the elbow", 0.86f);
        shoot("lesson-compare");
        studio.reset("Learn", Work.of(BodyPlan.CLASSIC, "1", Style.INKED));
        studio.keys("2");
        shoot("lesson-field");
    }

    private void world() {
        studio.reset("World", LION);
        studio.keys("Return");
        shoot("studio-world");
    }

    private void add(String kind, String variant, String joint, double x, double y) {
        studio.click(kind);
        studio.awaitIdle();
        studio.drag(1, Driver.middle(studio.find(kind.toLowerCase(Locale.ROOT) + ": " + variant)), at(joint, x, y));
        studio.awaitIdle();
    }

    private void drag(String joint, double x, double y) {
        studio.drag(1, at(joint, 0, 0), at(joint, x, y));
    }

    /** Returns where a place beside a joint of the rest pose is on screen. */
    private Vector2f at(String joint, double x, double y) {
        Rig rig = Rig.of(studio.work().blueprint());
        return studio.onScreen(rig.joint(rig.indexOf(joint)).position().plus(new Vec2(x, y)));
    }

    private void shoot(String name) {
        studio.awaitIdle();
        studio.assertTidy();
        studio.screenshot(name);
    }
}
