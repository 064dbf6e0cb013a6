package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.mode.Sections;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.edit.Verb;
import java.util.List;
import java.util.Objects;

/** The controls of the creature as a whole. */
final class BodyPanel {
    private static final List<Verb<Color>> PALETTE = List.of(Verb.BASE, Verb.MARKING, Verb.BELLY, Verb.ACCENT);
    private static final double SLOWEST = 0.1;
    private static final double FASTEST = 5;

    private final SculptSession session;
    private final ColorPicker picker = new ColorPicker("");
    private int slot;

    BodyPanel(SculptSession session) {
        this.session = session;
    }

    /** Returns the base, the marking, the belly, and the accent of fins and wings. */
    static List<Color> colors(Blueprint blueprint) {
        Palette palette = blueprint.look().palette();
        return List.of(
                palette.base(),
                palette.marking(),
                palette.belly(),
                Objects.requireNonNullElse(blueprint.anatomy().accent(), palette.accent()));
    }

    void fill(FormLayout form) {
        Blueprint blueprint = session.layout().blueprint();
        form.field("Name", "What the creature is called", blueprint.name(), name -> {
            if (!name.isBlank()) {
                session.edit(Verb.NAME.of(name.strip()));
            }
        });
        form.segments(
                4,
                List.of(Movement.Kind.WALK, Movement.Kind.FLY, Movement.Kind.SWIM, Movement.Kind.CRAWL),
                blueprint.movement().kind(),
                kind -> kind == Movement.Kind.FLY ? "Flies" : Text.label(kind.name()) + "s",
                kind -> switch (kind) {
                    case WALK -> "Stands on the ground, and walks on its legs or slithers without";
                    case FLY -> "Flaps its wings";
                    case SWIM -> "Waves its spine and its tail";
                    case CRAWL -> "Is seen from above, with its head up the screen";
                },
                kind -> session.edit(Verb.MOVEMENT.of(kind)));
        form.slider(
                "Speed",
                "Its normal pace, in units a second. Short legs may not keep up",
                blueprint.movement().speed(),
                SLOWEST,
                FASTEST,
                "%.1f",
                to -> session.edit(Verb.SPEED.of(to)));

        form.heading("Colours");
        List<Color> colors = colors(blueprint);
        form.columns(colors.size());
        for (int i = 0; i < colors.size(); i++) {
            int index = i;
            String name = Text.label(PALETTE.get(i).toString());
            form.swatch(
                    name, name + " colour: the sliders below change it", colors.get(i), slot == i, () -> slot = index);
        }
        picker.fill(
                form, colors.get(slot), color -> session.edit(PALETTE.get(slot).of(color)));
        Sections.coat(form, blueprint.look().skin(), skin -> session.edit(Verb.SKIN.of(skin)));

        form.heading("Shape it");
        form.text(
                "Point at the creature, and it stands still for you. Drag a part or a joint to move it, and turn the wheel to resize it.");
        form.text("Click anything to swap, measure, paint or remove it here.");
    }
}
