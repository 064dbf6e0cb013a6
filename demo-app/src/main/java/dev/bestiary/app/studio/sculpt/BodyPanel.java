package dev.bestiary.app.studio.sculpt;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.mode.Sections;
import dev.bestiary.app.studio.stage.Player;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.color.Color;
import java.util.List;
import java.util.Optional;

/** The left panel: the parts to add, and the creature as a whole. */
final class BodyPanel {
    private static final List<String> PALETTE = List.of("Base", "Marking", "Belly", "Accent");
    private static final double SLOWEST = 0.1;
    private static final double FASTEST = 5;

    private final SculptSession session;
    private final Preview preview;
    private final Player player;
    private final ColorPicker picker = new ColorPicker("Palette");
    private int slot;

    BodyPanel(SculptSession session, Preview preview, Player player) {
        this.session = session;
        this.preview = preview;
        this.player = player;
    }

    void fill(FormLayout form) {
        parts(form);
        form.heading("Creature");
        form.field("Name", "What the creature is called", session.blueprint().name(), name -> {
            if (!name.isBlank()) {
                session.edit("name", edits -> edits.blueprint().withName(name.strip()));
            }
        });
        movement(form);
        palette(form);
    }

    private void parts(FormLayout form) {
        form.heading("Add a part");
        for (Part part : Part.values()) {
            if (List.of(Part.values()).indexOf(part) % 3 == 0) {
                form.columns(3);
            }
            boolean held = session.tool().equals(Optional.of(part));
            form.button(
                    "Add " + part.word(),
                    Text.label(part.name()),
                    part.meaning + ". Pick it, then click the body",
                    State.lit(held),
                    () -> session.setTool(held ? null : part));
        }
        form.columns(2);
        form.button(
                "Mirror",
                "Adds parts in pairs, and makes each change to the twin too (M)",
                State.lit(session.isMirrored()),
                session::toggleMirror);
        form.button(
                "Blank body",
                "Starts a new creature from a bare trunk. Undo brings this one back",
                session::startBlank);
    }

    private void movement(FormLayout form) {
        Movement movement = session.blueprint().movement();
        form.segments(
                4,
                List.of(Movement.Kind.WALK, Movement.Kind.FLY, Movement.Kind.SWIM, Movement.Kind.CRAWL),
                movement.kind(),
                kind -> kind == Movement.Kind.FLY ? "Flies" : Text.label(kind.name()) + "s",
                kind -> switch (kind) {
                    case WALK -> "Stands on the ground, and walks on its legs or slithers without";
                    case FLY -> "Flaps its wings";
                    case SWIM -> "Waves its spine and its tail";
                    case CRAWL -> "Is seen from above, with its head up the screen";
                },
                kind -> session.edit("movement", edits -> BodyEdits.moving(edits.blueprint(), kind)));
        form.slider(
                "Speed",
                "Its normal pace, in units a second. Short legs may not keep up",
                movement.speed(),
                SLOWEST,
                FASTEST,
                "%.1f",
                to -> session.edit("speed", edits -> edits.blueprint().withMovement(movement.withSpeed(to))));
        form.row(3, 2);
        form.choice(
                "Clip",
                "The clip that the preview plays",
                player.creature().map(Creature::clipNames).orElse(List.of()),
                player.clip(),
                preview::play);
        form.button(
                "Preview",
                "Keeps it moving between edits. It stands still while you point at it (Space)",
                State.lit(preview.isOn()),
                preview::toggle);
    }

    private void palette(FormLayout form) {
        form.heading("Palette");
        List<Color> colors = ColorEdits.colors(session.blueprint().look().palette());
        form.columns(colors.size());
        for (int i = 0; i < colors.size(); i++) {
            int index = i;
            String name = PALETTE.get(i);
            form.swatch(
                    name, name + " colour: the sliders below change it", colors.get(i), slot == i, () -> slot = index);
        }
        picker.fill(
                form,
                colors.get(slot),
                color -> session.adjust("palette", edits -> ColorEdits.repainted(edits.blueprint(), slot, color)));
        Sections.coat(form, session.blueprint().look().skin(), session::dress);
    }
}
