package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.skin.Skin;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the panels and the mouse share: the selection, the tool in hand, the mirror switch, and the way to edit. */
final class SculptSession {
    private final Workshop workshop;
    private final Ui ui;
    private String selected = "";
    private @Nullable Part tool;
    private boolean mirror = true;
    private EditableBlueprint body;
    private Blueprint bodyOf;
    private Blueprint beforeGesture;
    private int gesture = -1;

    SculptSession(Workbench bench) {
        workshop = bench.workshop();
        ui = bench.ui();
        bodyOf = workshop.work().blueprint();
        body = new EditableBlueprint(bodyOf);
        beforeGesture = bodyOf;
    }

    /** Returns the newest blueprint, whose creature may still be on its way. */
    Blueprint blueprint() {
        return workshop.work().blueprint();
    }

    /** Returns the newest blueprint in its editable form, only to be read. */
    EditableBlueprint body() {
        if (!bodyOf.equals(blueprint())) {
            bodyOf = blueprint();
            body = new EditableBlueprint(bodyOf);
        }
        return body;
    }

    Edits edits() {
        return new Edits(blueprint(), mirror);
    }

    /** Returns the selected bone or eye, while it exists. It follows a joint that was renamed as a foot. */
    Optional<String> selected() {
        return Stream.of(selected, RoleEdits.asFoot(selected))
                .filter(name -> body().has(name) || body().eye(name).isPresent())
                .findFirst();
    }

    void select(String name) {
        selected = name;
    }

    Optional<Part> tool() {
        return Optional.ofNullable(tool);
    }

    void setTool(@Nullable Part part) {
        tool = part;
    }

    boolean isMirrored() {
        return mirror;
    }

    void toggleMirror() {
        mirror = !mirror;
    }

    void edit(String name, Function<Edits, Blueprint> change) {
        workshop.edit(name, work -> work.withBlueprint(change.apply(edits())));
    }

    /** Edits the blueprint as it was when this drag began, so that a slider that is dragged back leaves no trace. */
    void adjust(String name, Function<Edits, Blueprint> change) {
        if (gesture != ui.gesture()) {
            gesture = ui.gesture();
            beforeGesture = blueprint();
        }
        edit(name, any -> change.apply(new Edits(beforeGesture, mirror)));
    }

    /** Adds something, and selects it. */
    void grow(String name, Function<Edits, Edits.Grown> change) {
        edit(name, edits -> {
            Edits.Grown grown = change.apply(edits);
            select(grown.handle());
            return grown.blueprint();
        });
    }

    void dress(Skin skin) {
        workshop.edit("skin", work -> work.withSkin(skin));
    }

    void deleteBone() {
        selected().ifPresent(name -> edit("delete", edits -> edits.delete(name)));
    }

    void deletePart() {
        selected().ifPresent(name -> edit("delete part", edits -> edits.deletePart(name)));
    }

    void makeTwin() {
        selected().ifPresent(name -> edit("twin", edits -> edits.twin(name)));
    }

    void split() {
        selected().ifPresent(name -> grow("split", edits -> edits.split(name)));
    }

    void startBlank() {
        select("");
        workshop.edit(
                "blank body",
                work -> work.handMade(BodyEdits.blank(
                        work.blueprint().look(), work.blueprint().movement().kind())));
    }
}
