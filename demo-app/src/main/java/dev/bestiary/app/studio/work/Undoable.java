package dev.bestiary.app.studio.work;

import java.util.Optional;

/** Steps that can be taken back, and taken again. */
public interface Undoable {
    /** For a tab that changes nothing. */
    Undoable NOTHING = new Undoable() {
        @Override
        public Optional<String> undoName() {
            return Optional.empty();
        }

        @Override
        public Optional<String> redoName() {
            return Optional.empty();
        }

        @Override
        public void undo() {}

        @Override
        public void redo() {}
    };

    Optional<String> undoName();

    Optional<String> redoName();

    void undo();

    void redo();
}
