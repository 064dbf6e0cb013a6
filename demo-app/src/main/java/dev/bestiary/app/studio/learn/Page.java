package dev.bestiary.app.studio.learn;

import dev.bestiary.Stages.Stage;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.stage.Pointer;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.FormLayout;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One page of the lesson. Its methods are called as those of a {@link Mode} are. */
interface Page {
    /** Returns the word on its button. */
    String name();

    /** Returns the idea in a few words. */
    String title();

    /** Returns the idea in two or three sentences. */
    String text();

    /** Returns what the picture shows, for the line under the title. */
    String caption();

    String hint();

    /** Returns the stage whose time it shows, if it is a step of the pipeline. */
    default Optional<Stage> stage() {
        return Optional.empty();
    }

    /** Tells whether it shows the strip in place of the specimen. */
    default boolean showsStrip() {
        return false;
    }

    /** Adds its counts to the left panel. */
    void facts(FormLayout form);

    /** Fills the right panel. */
    void controls(FormLayout form);

    /** Sets the scene and frames it in a part of the stage. */
    void update(Box room);

    /** Puts back any settings that only this page has. */
    default void reset() {}

    default void enter() {}

    default void exit() {}

    default void overStage(Box room) {}

    default void draw(Canvas canvas) {}

    default void hover(@Nullable Pointer pointer) {}

    default Optional<Mode.Grip> press(Pointer pointer) {
        return Optional.empty();
    }

    default boolean isBusy() {
        return false;
    }
}
