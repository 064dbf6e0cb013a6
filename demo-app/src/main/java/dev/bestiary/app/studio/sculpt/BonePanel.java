package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Form;
import dev.bestiary.app.studio.ui.Type;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Coat;
import dev.bestiary.blueprint.Detail;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Knot;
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
    private static final List<Role> ROLES = Stream.of(Role.values())
            .filter(role -> role != Role.EYE && role != Role.PUPIL)
            .toList();

    private final Sculptor sculptor;
    private final ColorPicker picker = new ColorPicker("");
    private double least;
    private double most;

    BonePanel(Sculptor sculptor) {
        this.sculptor = sculptor;
    }

    void fill(Form form) {
        Clay clay = sculptor.clay();
        if (most == 0 || !form.ui().isInGesture()) {
            least = Shaping.thinnest(clay);
            most = Math.max(RANGE * clay.girth(), 2 * least);
        }
        String name = sculptor.selected().orElse(null);
        if (name == null) {
            welcome(form);
            return;
        }
        form.heading(clay.has(name) ? "Bone" : "Eye");
        form.text(name, Type.STRONG, Colors.TEXT);
        actions(form, clay, name);
        clay.eye(name).ifPresentOrElse(eye -> eye(form, eye), () -> bone(form, clay, clay.bone(name)));
    }

    private static void welcome(Form form) {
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

    private void actions(Form form, Clay clay, String name) {
        boolean bone = clay.has(name);
        form.columns(2);
        form.button("Delete", "Deletes only this, and closes the gap (Delete)", sculptor::deleteBone);
        form.button(
                "Delete part",
                "Deletes its whole limb, or in the trunk all that lies beyond it (Shift+Delete)",
                State.enabled(bone),
                sculptor::deletePart);
        form.columns(3);
        form.button(
                "Twin",
                "Copies its limb to the other side, in place of any twin that it has (T)",
                State.enabled(bone ? clay.partOf(name).role() != Role.SPINE : clay.isCrawler()),
                sculptor::makeTwin);
        form.button(
                "Split",
                "Puts a joint in its middle (S)",
                State.enabled(bone && clay.bone(name).hasFlesh()),
                sculptor::split);
        form.button(
                "Strip",
                "Deletes the details that this joint carries, such as claws, spikes and feathers",
                State.enabled(
                        clay.details.stream().anyMatch(detail -> detail.bone().equals(name))),
                () -> sculptor.edit("strip", edits -> edits.strip(name)));
    }

    private void bone(Form form, Clay clay, Bone bone) {
        String name = bone.name();
        choice(form, "Role", "What motion does with it and the rest of its limb", ROLES, bone.role(), role -> {
            sculptor.edit("role", edits -> edits.role(name, role));
        });
        if (bone.hasFlesh()) {
            shape(form, name, Profile.of(bone.shape()));
        } else {
            form.note(bone.parent() == null ? "The root: drag it to move the whole body." : "A bare joint.");
        }
        form.heading("Layer");
        form.segments(
                4,
                List.of(Layers.Kind.values()),
                Layers.Kind.of(bone.layer()),
                kind -> Form.label(kind.name()),
                kind -> kind.meaning,
                kind -> sculptor.edit("layer", edits -> edits.layer(name, kind)));
        if (bone.layer().depth() != 0) {
            form.slider(
                    "Distance",
                    "The order of the layers, counted outward from the body",
                    Math.abs(bone.layer().depth()),
                    1,
                    FURTHEST_LAYER,
                    "%.0f",
                    to -> sculptor.adjust("layer", edits -> edits.distance(name, (int) Math.round(to))));
        }
        Coat coat = bone.hasFlesh()
                ? bone.coat()
                : clay.details.stream()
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
                    to -> sculptor.adjust("pattern", edits -> edits.coat(name, old -> old.withPattern(to / 100))));
        }
    }

    private void shape(Form form, String name, Profile profile) {
        Consumer<Profile> set = next -> sculptor.adjust("shape", edits -> edits.shape(name, next));
        choice(
                form,
                "Shape",
                profile.kind().meaning,
                List.of(Profile.Kind.values()),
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
        if (profile.kind() == Profile.Kind.METABALLS) {
            form.slider(
                    "Smoothness",
                    "From a string of beads to nearly even",
                    profile.smoothness(),
                    1,
                    Balls.SMOOTHEST,
                    "%.2f",
                    to -> set.accept(profile.withSmoothness(to)));
        }
    }

    private void eye(Form form, Eye eye) {
        String name = eye.name();
        choice(form, "Pupil", "The kind of eye", List.of(Eye.Pupil.values()), eye.pupil(), pupil -> {
            sculptor.edit("pupil", edits -> edits.eye(name, old -> old.withPupil(pupil)));
        });
        form.slider(
                "Size",
                "Its radius. The wheel over it changes it too",
                eye.radius(),
                least,
                most,
                "%.3f",
                to -> sculptor.adjust(
                        "size",
                        edits -> edits.eye(name, old -> Copies.mapped(old, disc -> Knot.at(disc.point(), to)))));
        form.slider(
                "Lid",
                "How much of it the upper lid covers",
                eye.lid(),
                0,
                MOST_LID,
                "%.2f",
                to -> sculptor.adjust("lid", edits -> edits.eye(name, old -> old.withLid(to))));
        form.slider(
                "Slant",
                "The slant of the lid: below 0 it frowns",
                eye.tilt(),
                -1,
                1,
                "%.2f",
                to -> sculptor.adjust("lid", edits -> edits.eye(name, old -> old.withTilt(to))));
        color(form, name, eye.iris());
    }

    /** A bone without a colour of its own has the palette's base. */
    private void color(Form form, String name, @Nullable Color own) {
        Palette palette = sculptor.blueprint().look().palette();
        Color shown = Objects.requireNonNullElse(own, palette.base());
        List<Color> swatches = new ArrayList<>(Bodies.colors(palette));
        swatches.addAll(List.of(Trimmings.IVORY, palette.ink()));
        List<String> names = List.of("base", "marking", "belly", "accent", "ivory", "ink");
        form.heading("Colour");
        form.columns(swatches.size());
        for (int i = 0; i < swatches.size(); i++) {
            Color color = swatches.get(i);
            Color given = i == 0 ? null : color;
            String word = names.get(i);
            form.cell(
                    Form.ROW,
                    box -> Widgets.swatch(
                            form.ui(),
                            box.inset(2, 2),
                            "Paint " + word,
                            "Paints it in the " + word + " colour",
                            ColorPicker.rgba(color),
                            color.equals(shown),
                            () -> sculptor.edit("colour", edits -> edits.paint(name, given))));
        }
        picker.fill(form, shown, color -> sculptor.adjust("colour", edits -> edits.paint(name, color)));
    }

    private static <T extends Enum<T>> void choice(
            Form form, String name, String tip, List<T> values, T current, Consumer<T> onPick) {
        List<String> labels =
                values.stream().map(value -> Form.label(value.name())).toList();
        form.choice(
                name,
                tip,
                labels,
                Form.label(current.name()),
                label -> onPick.accept(values.get(labels.indexOf(label))));
    }
}
