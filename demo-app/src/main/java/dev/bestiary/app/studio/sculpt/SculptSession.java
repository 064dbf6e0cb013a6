package dev.bestiary.app.studio.sculpt;

import dev.bestiary.anatomy.Body;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.part.Variant;
import dev.bestiary.sculpt.Layout;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the panels and the mouse share: the selection, the part in hand, the mirror switch, and the way to edit. */
final class SculptSession {
    private final Workshop workshop;
    private final Ui ui;
    private Target selected = Target.BODY;
    private boolean listsEdits;
    private @Nullable Variant held;
    private boolean mirror = true;
    private Layout layout;
    private Work beforeGesture;
    private int gesture = -1;

    SculptSession(Workbench bench) {
        workshop = bench.workshop();
        ui = bench.ui();
        beforeGesture = workshop.work();
        layout = new Layout(beforeGesture.edited().blueprint());
    }

    /** Returns the newest work, whose creature may still be on its way. */
    Work work() {
        return workshop.work();
    }

    /** Returns the body that the next edit changes. Unlike that of an older file, it has the names of its parts. */
    Layout layout() {
        if (!layout.blueprint().equals(work().edited().blueprint())) {
            layout = new Layout(work().edited().blueprint());
        }
        return layout;
    }

    /** Returns what is selected, while it exists. */
    Optional<Target> selected() {
        return Optional.of(selected).filter(target -> !target.equals(Target.BODY) && layout().has(target));
    }

    /** The whole body stands for nothing. */
    void select(Target target) {
        selected = target;
        listsEdits &= target.equals(Target.BODY);
    }

    /** Tells whether the right panel shows the list of edits. */
    boolean listsEdits() {
        return listsEdits;
    }

    void setListsEdits(boolean on) {
        selected = Target.BODY;
        listsEdits = on;
    }

    Optional<Variant> held() {
        return Optional.ofNullable(held);
    }

    void hold(@Nullable Variant variant) {
        held = variant;
    }

    boolean isMirrored() {
        return mirror;
    }

    void toggleMirror() {
        mirror = !mirror;
    }

    void change(String name, UnaryOperator<Work> change) {
        workshop.edit(name, change);
    }

    void edit(Edit<?> edit) {
        change(edit.verb().toString(), work -> work.with(mirrored(edit)));
    }

    /** Edits the work as it was when this drag began, so that a whole drag is one edit. */
    void adjust(Function<Layout, Edit<?>> step) {
        if (gesture != ui.gesture()) {
            gesture = ui.gesture();
            beforeGesture = work();
        }
        Edit<?> edit = mirrored(step.apply(new Layout(beforeGesture.edited().blueprint())));
        change(edit.verb().toString(), any -> beforeGesture.with(edit));
    }

    void remove() {
        selected().ifPresent(target -> edit(Verb.REMOVE.of(target, true)));
    }

    /** Removes the part or the limb that the selection is in, or in the trunk all that lies beyond it. */
    void removeWhole() {
        selected()
                .ifPresent(target ->
                        edit(Verb.REMOVE.of(layout().whole(target).orElse(Target.limb(target.name())), true)));
    }

    void makeTwin() {
        ofBones().ifPresent(target -> edit(Verb.TWIN.of(target, true)));
    }

    /** Makes a new joint at the selected one, and selects it. */
    void grow(Verb<String> verb) {
        ofBones().ifPresent(target -> {
            Target joint = Target.joint(layout().freeJoint(target.name()));
            edit(verb.of(Target.joint(target.name()), joint.name()));
            select(layout().has(joint) ? joint : target);
        });
    }

    void startBlank() {
        select(Target.BODY);
        change(
                "blank body",
                work -> work.handMade(Body.blank(
                        work.blueprint().movement().kind(), work.blueprint().look())));
    }

    private Optional<Target> ofBones() {
        return selected().filter(target -> Verb.TWIN.targets().contains(target.kind()));
    }

    private Edit<?> mirrored(Edit<?> edit) {
        return edit.withMirrored(mirror
                || !List.of(Target.Kind.LIMB, Target.Kind.JOINT, Target.Kind.DETAIL)
                        .contains(edit.target().kind()));
    }
}
