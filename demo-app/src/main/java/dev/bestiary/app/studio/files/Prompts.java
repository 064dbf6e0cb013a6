package dev.bestiary.app.studio.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The ways to ask the user. An answer comes in a later frame, or never if the user cancels. */
interface Prompts {
    /** One button of a question. */
    record Answer(String text, String tip, Runnable action) {
        static final Answer CANCEL = cancel(() -> {});

        static Answer cancel(Runnable action) {
            return new Answer("Cancel", "Changes nothing (Esc)", action);
        }
    }

    /** Enter gives the first answer, so that one must lose nothing. */
    record Question(String title, String text, List<Answer> answers) {}

    /**
     * A file to choose.
     *
     * @param verb such as "Open"
     * @param name the name to suggest, or nothing for a file that is to be read
     */
    record Request(String title, String verb, Path folder, String name, List<String> extensions) {
        boolean writes() {
            return !name.isEmpty();
        }
    }

    /** A chosen file, and whether the user has already agreed to replace it. */
    record Choice(Path path, boolean confirmed) {}

    void ask(Question question);

    void choose(Request request, Consumer<Choice> onChoice);

    /** Tells whether something that the user did not ask for may interrupt now. */
    boolean isFree();
}
