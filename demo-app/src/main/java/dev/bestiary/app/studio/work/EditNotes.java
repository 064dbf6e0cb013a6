package dev.bestiary.app.studio.work;

import dev.bestiary.edit.Edit;
import dev.bestiary.sculpt.Edited;
import java.util.ArrayList;
import java.util.List;

/** What a user should be told of a creature's edits, in the studio and on the command line alike. */
public final class EditNotes {
    private EditNotes() {}

    /** Returns a line for each edit that is skipped, and for each that holds joints against the genes. */
    public static List<String> of(Edited edited) {
        List<Edit<?>> edits = edited.edits().list();
        List<String> notes = new ArrayList<>();
        edited.skipped()
                .forEach((index, reason) ->
                        notes.add("\"" + edits.get(index) + "\" is kept for later, since " + reason));
        for (Edit<?> edit : edits) {
            if (edit.value() instanceof Edit.Kept kept) {
                notes.add(
                        kept.joints().size() + " joints were saved unlike what the genes grow, and stay as they were");
            }
        }
        return notes;
    }
}
