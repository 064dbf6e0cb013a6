package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import dev.bestiary.Stages;
import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.FieldMap;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.blueprint.Knot;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Falloff;
import dev.bestiary.options.Options;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Step 2: the balls and cones, and the density that they give. */
final class FieldPage implements Page {
    private static final double MARGIN = 0.1;
    private static final float CENTRE = 3;
    private static final float FAINT = 0.55f;

    private final Lesson lesson;
    private final FieldMap map;
    private boolean sourcesShown = true;
    private @Nullable Vec2 probe;

    FieldPage(Lesson lesson) {
        this.lesson = lesson;
        map = new FieldMap(
                lesson.bench.stage().extras(), lesson.bench.application().getAssetManager());
    }

    @Override
    public String name() {
        return "Field";
    }

    @Override
    public String title() {
        return "Flesh as density";
    }

    @Override
    public String text() {
        return "Each bone is covered with balls or cones. Each gives a density that fades with distance. The skin lies where the density is 1. The densities of balls (metaballs) add up, so they melt together.";
    }

    @Override
    public String caption() {
        return "Warm is inside the skin, and blue is outside";
    }

    @Override
    public String hint() {
        return "Point at the stage to read the density there";
    }

    @Override
    public Optional<Stage> stage() {
        return Optional.of(Stage.FIELD);
    }

    @Override
    public void facts(FormLayout form) {
        Stages stages = lesson.creature().stages();
        form.fact("Metaballs", Text.count(stages.ballCount()));
        form.fact("Cones", Text.count(stages.sources().size() - stages.ballCount()));
        form.fact("Layers", Text.count(stages.runs().size()));
    }

    @Override
    public void controls(FormLayout form) {
        form.heading("Falloff");
        PageControls.setting(
                form,
                lesson.specimen,
                2,
                lesson.specimen.settings().falloff(),
                FieldPage::meaning,
                Options::withFalloff);
        if (lesson.creature().stages().ballCount() == 0) {
            form.note(
                    "This body is all cones, whose skin stays where it is. Try a classic creature, which is all metaballs.");
        }
        form.heading("Density");
        PageControls.key(form, Colors.FIELD_CORE.rgba(), "Deep inside", "2.5 or more");
        PageControls.key(form, Colors.FIELD_SKIN.rgba(), "The skin", "1");
        PageControls.key(form, Colors.FIELD_OUTSIDE.rgba(), "Outside", "under 1");
        form.fact(
                "At the pointer",
                probe == null
                        ? "–"
                        : Text.format("%.3f", lesson.creature().stages().density(probe.x(), probe.y())));
        PageControls.toggle(
                form, "Balls and cones", "Shows what gives off the density", sourcesShown, on -> sourcesShown = on);
    }

    @Override
    public void update(Box room) {
        lesson.frame(lesson.bounds(MARGIN), room);
        map.update(lesson.creature());
    }

    @Override
    public void exit() {
        map.update(null);
    }

    @Override
    public boolean isBusy() {
        return map.isBusy();
    }

    @Override
    public void hover(@Nullable Pointer pointer) {
        probe = pointer == null ? null : pointer.on(0).orElse(null);
    }

    @Override
    public void draw(Canvas canvas) {
        if (!sourcesShown) {
            return;
        }
        for (Stages.Source source : lesson.creature().stages().sources()) {
            ColorRGBA ink = Colors.INK.rgba().setAlpha(source.ball() ? 1 : FAINT);
            Knot from = source.from();
            Knot to = source.to();
            canvas.circle(to.point(), to.radius(), 1, ink);
            canvas.speck(to.point(), CENTRE, ink);
            if (!from.point().equals(to.point())) {
                Vec2 side = to.point().minus(from.point()).unit().left();
                for (int sign : new int[] {-1, 0, 1}) {
                    canvas.line(
                            from.point().plus(side.times(sign * from.radius())),
                            to.point().plus(side.times(sign * to.radius())),
                            1,
                            ink);
                }
            }
        }
    }

    private static String meaning(Falloff falloff) {
        return switch (falloff) {
            case GAUSSIAN -> "A bell curve, as in the thesis";
            case QUARTIC -> "A polynomial that ends at 2.5 radii";
            case INVERSE_SQUARE -> "One over the distance squared, which is steep at first and then reaches far";
        };
    }
}
