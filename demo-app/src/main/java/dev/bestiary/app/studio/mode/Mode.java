package dev.bestiary.app.studio.mode;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.work.Undoable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One tab of the studio. While it is open, each frame calls {@link #hover}, {@link #update}, {@link #overStage}, the two
 * panels and {@link #draw}, in that order, all on the render thread. It is not opened before the first creature is there.
 */
public interface Mode {
    /** What a press on the stage has taken hold of. */
    @FunctionalInterface
    interface Grip {
        void drag(Pointer pointer);

        default void release(Pointer pointer) {}
    }

    String name();

    /** Returns one line on what it is for. */
    String purpose();

    /** Returns what the mouse would do now, for the status line. */
    String hint();

    /** Returns what the mouse does on the stage, as pairs of gesture and meaning, for the help. */
    default List<Shortcut> gestures() {
        return List.of();
    }

    default List<Shortcut> shortcuts() {
        return List.of();
    }

    /** Returns what undo works on here, if the tab does not show the edits of the others. */
    default Optional<Undoable> ownHistory() {
        return Optional.empty();
    }

    default void enter() {}

    /** Takes away whatever it put on the stage, and sets the stage back as it found it. */
    default void exit() {}

    /** Hears that the stage shows a new creature, whose joints are new objects. */
    default void creatureChanged(Creature creature) {}

    /** Tells whether the camera should keep the creature framed. If not, the mode frames what it likes. */
    default boolean framesCreature() {
        return true;
    }

    default void update(float seconds) {}

    /** Fills the left panel. */
    void panel(FormLayout form);

    /** Tells whether its handles lie on the plane z = 0. The layers are then pressed flat, so that an orbit does not part them. */
    default boolean hasHandles() {
        return false;
    }

    /** Tells whether there is a right panel. */
    default boolean hasInspector() {
        return false;
    }

    default void inspector(FormLayout form) {}

    /** Adds captions and controls over the stage. */
    default void overStage(Box stage) {}

    default void draw(Canvas canvas) {}

    /** Hears where the pointer is, or null if it is not over the stage or holds something. */
    default void hover(@Nullable Pointer pointer) {}

    /** Takes a press of the left button. If it grips nothing, a drag orbits the camera. */
    default Optional<Grip> press(Pointer pointer) {
        return Optional.empty();
    }

    /** Takes a press of any other button. If it grips nothing, a drag pans the camera. */
    default Optional<Grip> pressOther(Pointer pointer) {
        return Optional.empty();
    }

    /** Takes notches of the wheel. If it returns false, they zoom the camera. */
    default boolean scroll(Pointer pointer, float notches) {
        return false;
    }

    /** Tells whether it is waiting for work on another thread. */
    default boolean isBusy() {
        return false;
    }
}
