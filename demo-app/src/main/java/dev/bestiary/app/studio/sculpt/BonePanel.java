package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.stage.Joints;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Role;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.sculpt.FleshProfile;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** The controls of a selected bone, limb or single eye. */
final class BonePanel {
    /** The ends of a slider of size, as multiples of the creature's girth when the slider was taken hold of. */
    private static final double LEAST = 0.04;

    private static final double MOST = 1.5;

    private static final int FURTHEST_LAYER = 24;
    private static final double MOST_LID = 0.6;
    private static final double SMOOTHEST = 1.6;
    private static final List<Role> ROLES =
            Stream.of(Role.values()).filter(role -> !Joints.isOfEye(role)).toList();

    private final SculptSession session;
    private double girth;

    BonePanel(SculptSession session) {
        this.session = session;
    }

    void fill(FormLayout form, Target target) {
        Blueprint body = session.layout().blueprint();
        if (girth == 0 || !form.ui().isInGesture()) {
            girth = body.bones().stream()
                    .mapToDouble(bone -> bone.shape().thickest())
                    .max()
                    .orElse(1);
        }
        body.eyes().stream().filter(eye -> eye.name().equals(target.name())).forEach(eye -> eye(form, target, eye));
        body.bones().stream()
                .filter(bone -> bone.name().equals(target.name()))
                .forEach(bone -> bone(form, target, bone));
    }

    private void bone(FormLayout form, Target target, Bone bone) {
        Target details = new Target(Target.Kind.DETAIL, bone.name(), "");
        form.columns(4);
        form.button(
                "Twin",
                "Copies its limb to the other side, in place of any twin that it has (T)",
                State.enabled(bone.role() != Role.SPINE),
                session::makeTwin);
        form.button(
                "Split",
                "Puts a joint in its middle (S)",
                State.enabled(bone.hasFlesh()),
                () -> session.grow(Verb.SPLIT));
        form.button(
                "Extend",
                "Adds a bone: onward at the end of a chain, and elsewhere a branch (E)",
                () -> session.grow(Verb.EXTEND));
        form.button(
                "Strip",
                "Removes the details that this joint carries, such as claws, spikes and feathers",
                State.enabled(session.layout().has(details)),
                () -> session.edit(Verb.REMOVE.of(details, true)));
        form.choice(
                "Role",
                "What motion does with it and the rest of its limb",
                ROLES,
                bone.role(),
                role -> session.edit(Verb.ROLE.of(target, role)));
        if (bone.hasFlesh() && target.kind() == Target.Kind.JOINT) {
            shape(form, target, FleshProfile.of(bone.shape()));
            form.slider(
                    "Pattern",
                    "How much of the coat's pattern shows on it",
                    100 * bone.coat().pattern(),
                    0,
                    100,
                    "%.0f%%",
                    to -> session.edit(Verb.PATTERN.of(target, to / 100)));
        }
        form.heading("Layer");
        form.segments(
                4,
                List.of(Edit.Layering.values()),
                Edit.Layering.of(bone.layer()),
                kind -> Text.label(kind.name()),
                kind -> switch (kind) {
                    case FAR -> "Behind the body, and darker";
                    case BODY -> "In the body's own layer, where flesh blends";
                    case NEAR -> "In front of the body, and melting into it at the root";
                    case FRONT -> "In front of the body, with its whole outline";
                },
                kind -> session.edit(Verb.LAYER.of(target, kind)));
        if (bone.layer().depth() != 0) {
            form.slider(
                    "Distance",
                    "The order of the layers, counted outward from the body",
                    Math.abs(bone.layer().depth()),
                    1,
                    FURTHEST_LAYER,
                    "%.0f",
                    to -> session.edit(Verb.DISTANCE.of(target, Math.rint(to))));
        }
    }

    private void shape(FormLayout form, Target target, FleshProfile now) {
        Consumer<FleshProfile> set = next -> session.adjust(start -> Verb.SHAPE.of(
                target, next.resized(length -> length / start.unit()).shape()));
        form.choice(
                "Shape",
                "The kind of flesh on it",
                List.of(FleshProfile.Kind.values()),
                now.kind(),
                kind -> set.accept(now.withKind(kind)));
        size(
                form,
                "Thickness",
                "The radius at its start",
                now.thickness(),
                to -> set.accept(now.withRadii(to, now.tapers() ? now.tip() : to)));
        if (now.tapers()) {
            size(
                    form,
                    "Tip",
                    "The radius at its own joint",
                    now.tip(),
                    to -> set.accept(now.withRadii(now.thickness(), to)));
        }
        if (now.bends()) {
            form.slider(
                    "Bend",
                    "The angle through which the flesh turns on its way",
                    Math.toDegrees(now.bend()),
                    -180,
                    180,
                    "%.0f°",
                    to -> set.accept(now.withBend(Math.toRadians(to))));
        }
        if (now.kind() == FleshProfile.Kind.METABALLS) {
            form.slider(
                    "Smoothness",
                    "From a string of beads to nearly even",
                    now.smoothness(),
                    1,
                    SMOOTHEST,
                    "%.2f",
                    to -> set.accept(now.withSmoothness(to)));
        }
    }

    private void eye(FormLayout form, Target target, Eye eye) {
        form.choice(
                "Pupil",
                "The kind of eye",
                List.of(Eye.Pupil.values()),
                eye.pupil(),
                pupil -> session.edit(Verb.PUPIL.of(target, pupil)));
        size(form, "Size", "Its radius", eye.radius(), to -> session.edit(Verb.SCALE.of(target, to / eye.radius())));
        form.slider(
                "Lid",
                "How much of it the upper lid covers",
                eye.lid(),
                0,
                MOST_LID,
                "%.2f",
                to -> session.edit(Verb.LID.of(target, to)));
        form.slider(
                "Slant",
                "The slant of the lid: below 0 it frowns",
                eye.tilt(),
                -1,
                1,
                "%.2f",
                to -> session.edit(Verb.TILT.of(target, to)));
    }

    private void size(FormLayout form, String name, String tip, double value, DoubleConsumer onValue) {
        form.slider(name, tip, value, LEAST * girth, MOST * girth, "%.3f", onValue);
    }
}
