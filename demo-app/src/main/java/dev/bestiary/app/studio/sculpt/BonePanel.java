package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The right panel: the selected bone or eye. */
final class BonePanel {
    /** The end of a slider of size, as a multiple of the creature's girth when the slider was taken hold of. */
    private static final double RANGE = 1.5;

    private static final int FURTHEST_LAYER = 24;
    private static final double MOST_LID = 0.6;
    private static final List<Role> ROLES =
            Stream.of(Role.values()).filter(role -> !Joints.isOfEye(role)).toList();

    private final SculptSession session;
    private final ColorPicker picker = new ColorPicker("");
    private double least;
    private double most;

    BonePanel(SculptSession session) {
        this.session = session;
    }

    void fill(FormLayout form) {
        EditableBlueprint body = session.body();
        if (most == 0 || !form.ui().isInGesture()) {
            least = ShapeEdits.thinnest(body);
            most = Math.max(RANGE * body.girth(), 2 * least);
        }
        String name = session.selected().orElse(null);
        if (name == null) {
            welcome(form);
            return;
        }
        form.heading(body.has(name) ? "Bone" : "Eye");
        form.text(name, TextStyle.STRONG, Colors.TEXT);
        actions(form, body, name);
        body.eye(name).ifPresentOrElse(eye -> eye(form, eye), () -> bone(form, body, body.bone(name)));
    }

    private static void welcome(FormLayout form) {
        form.heading("Nothing selected");
        form.text("Point at the creature, and it stands still for you.");
        form.heading("Shape it");
        form.text("Drag a joint to move it. Hold Shift to leave the joints beyond it where they are.");
        form.text("Turn the wheel over flesh to make it thicker or thinner.");
        form.heading("Add to it");
        form.text("Pick a part on the left, then click the body where it should grow.");
        form.heading("Change a bone");
        form.text("Click it to set its shape, colour, layer and role here, or to delete it.");
    }

    private void actions(FormLayout form, EditableBlueprint body, String name) {
        boolean bone = body.has(name);
        form.columns(2);
        form.button("Delete", "Deletes only this, and closes the gap (Delete)", session::deleteBone);
        form.button(
                "Delete part",
                "Deletes its whole limb, or in the trunk all that lies beyond it (Shift+Delete)",
                State.enabled(bone),
                session::deletePart);
        form.columns(3);
        form.button(
                "Twin",
                "Copies its limb to the other side, in place of any twin that it has (T)",
                State.enabled(bone ? body.partOf(name).role() != Role.SPINE : body.isCrawler()),
                session::makeTwin);
        form.button(
                "Split",
                "Puts a joint in its middle (S)",
                State.enabled(bone && body.bone(name).hasFlesh()),
                session::split);
        form.button(
                "Strip",
                "Deletes the details that this joint carries, such as claws, spikes and feathers",
                State.enabled(
                        body.details.stream().anyMatch(detail -> detail.bone().equals(name))),
                () -> session.edit("strip", edits -> edits.strip(name)));
    }

    private void bone(FormLayout form, EditableBlueprint body, Bone bone) {
        String name = bone.name();
        form.choice("Role", "What motion does with it and the rest of its limb", ROLES, bone.role(), role -> {
            session.edit("role", edits -> edits.role(name, role));
        });
        if (bone.hasFlesh()) {
            shape(form, name, FleshProfile.of(bone.shape()));
        } else {
            form.note(bone.parent() == null ? "The root: drag it to move the whole body." : "A bare joint.");
        }
        form.heading("Layer");
        form.segments(
                4,
                List.of(LayerEdits.Kind.values()),
                LayerEdits.Kind.of(bone.layer()),
                kind -> Text.label(kind.name()),
                kind -> kind.meaning,
                kind -> session.edit("layer", edits -> edits.layer(name, kind)));
        if (bone.layer().depth() != 0) {
            form.slider(
                    "Distance",
                    "The order of the layers, counted outward from the body",
                    Math.abs(bone.layer().depth()),
                    1,
                    FURTHEST_LAYER,
                    "%.0f",
                    to -> session.adjust("layer", edits -> edits.distance(name, (int) Math.round(to))));
        }
        Coat coat = bone.hasFlesh()
                ? bone.coat()
                : body.details.stream()
                        .filter(detail ->
                                detail.bone().equals(name) && detail.placement().isSolid())
                        .map(Detail::coat)
                        .findFirst()
                        .orElse(null);
        if (coat != null) {
            color(form, name, coat.color());
        }
        if (bone.hasFlesh()) {
            form.slider(
                    "Pattern",
                    "How much of the coat's pattern shows on it",
                    100 * bone.coat().pattern(),
                    0,
                    100,
                    "%.0f%%",
                    to -> session.adjust("pattern", edits -> edits.coat(name, old -> old.withPattern(to / 100))));
        }
    }

    private void shape(FormLayout form, String name, FleshProfile profile) {
        Consumer<FleshProfile> set = next -> session.adjust("shape", edits -> edits.shape(name, next));
        form.choice(
                "Shape",
                profile.kind().meaning,
                List.of(FleshProfile.Kind.values()),
                profile.kind(),
                kind -> set.accept(profile.withKind(kind)));
        form.slider(
                "Thickness",
                "The radius at its start. The wheel over the flesh changes it too",
                profile.thickness(),
                least,
                most,
                "%.3f",
                to -> set.accept(profile.withRadii(to, profile.tapers() ? profile.tip() : to)));
        if (profile.tapers()) {
            form.slider(
                    "Tip",
                    "The radius at its own joint",
                    profile.tip(),
                    least,
                    most,
                    "%.3f",
                    to -> set.accept(profile.withRadii(profile.thickness(), to)));
        }
        if (profile.bends()) {
            form.slider(
                    "Bend",
                    "The angle through which the flesh turns on its way",
                    Math.toDegrees(profile.bend()),
                    -180,
                    180,
                    "%.0f°",
                    to -> set.accept(profile.withBend(Math.toRadians(to))));
        }
        if (profile.kind() == FleshProfile.Kind.METABALLS) {
            form.slider(
                    "Smoothness",
                    "From a string of beads to nearly even",
                    profile.smoothness(),
                    1,
                    MetaballRow.SMOOTHEST,
                    "%.2f",
                    to -> set.accept(profile.withSmoothness(to)));
        }
    }

    private void eye(FormLayout form, Eye eye) {
        String name = eye.name();
        form.choice("Pupil", "The kind of eye", List.of(Eye.Pupil.values()), eye.pupil(), pupil -> {
            session.edit("pupil", edits -> edits.eye(name, old -> old.withPupil(pupil)));
        });
        form.slider(
                "Size",
                "Its radius. The wheel over it changes it too",
                eye.radius(),
                least,
                most,
                "%.3f",
                to -> session.adjust("size", edits -> edits.eye(name, old -> old.withRadius(to))));
        form.slider(
                "Lid",
                "How much of it the upper lid covers",
                eye.lid(),
                0,
                MOST_LID,
                "%.2f",
                to -> session.adjust("lid", edits -> edits.eye(name, old -> old.withLid(to))));
        form.slider(
                "Slant",
                "The slant of the lid: below 0 it frowns",
                eye.tilt(),
                -1,
                1,
                "%.2f",
                to -> session.adjust("lid", edits -> edits.eye(name, old -> old.withTilt(to))));
        color(form, name, eye.iris());
    }

    /** A bone without a colour of its own has the palette's base. */
    private void color(FormLayout form, String name, @Nullable Color own) {
        Palette palette = session.blueprint().look().palette();
        Color shown = Objects.requireNonNullElse(own, palette.base());
        List<Color> swatches = new ArrayList<>(ColorEdits.colors(palette));
        swatches.addAll(List.of(TrimTemplates.IVORY, palette.ink()));
        List<String> names = List.of("base", "marking", "belly", "accent", "ivory", "ink");
        form.heading("Colour");
        form.columns(swatches.size());
        for (int i = 0; i < swatches.size(); i++) {
            Color color = swatches.get(i);
            Color given = i == 0 ? null : color;
            String word = names.get(i);
            form.swatch(
                    "Paint " + word,
                    "Paints it in the " + word + " colour",
                    color,
                    color.equals(shown),
                    () -> session.edit("colour", edits -> edits.paint(name, given)));
        }
        picker.fill(form, shown, color -> session.adjust("colour", edits -> edits.paint(name, color)));
    }
}
