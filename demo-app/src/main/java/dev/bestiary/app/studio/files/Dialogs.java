package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Choice;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.files.Prompts.Request;
import dev.bestiary.app.studio.ui.Dialog;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks in the window. For a file it uses the system's dialog, or a typed path where there is none. */
final class Dialogs implements Prompts {
    static final float WIDTH = 480;

    private static final int BUTTON_PLACES = 4;
    private static final float ABOVE_BUTTONS = 4;

    private final Ui ui;
    private final boolean useNative;
    /** Never closed: the program must not wait for a dialog that nobody answers. */
    private final JobQueue jobs = new JobQueue("file dialog");

    Dialogs(Ui ui, boolean useNative) {
        this.ui = ui;
        this.useNative = useNative;
    }

    /** Adds a row of buttons at the right, and lights the first. */
    static void buttons(FormLayout form, List<Answer> answers) {
        form.gap(ABOVE_BUTTONS);
        form.columns(BUTTON_PLACES);
        for (int i = answers.size(); i < BUTTON_PLACES; i++) {
            form.gap(FormLayout.ROW);
        }
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            form.button("answer: " + answer.text(), answer.text(), answer.tip(), State.lit(i == 0), answer.action());
        }
    }

    void update() {
        jobs.poll();
    }

    @Override
    public boolean isFree() {
        return ui.dialog().isEmpty() && !ui.isInGesture();
    }

    @Override
    public void ask(Question question) {
        List<Answer> answers = question.answers().stream()
                .map(answer -> new Answer(answer.text(), answer.tip(), () -> {
                    ui.closeDialog();
                    answer.action().run();
                }))
                .toList();
        ui.open(new Dialog(
                question.title(),
                WIDTH,
                form -> {
                    form.text(question.text());
                    buttons(form, answers);
                },
                answers.get(0).action()));
    }

    @Override
    public void choose(Request request, Consumer<Choice> onChoice) {
        Runnable typed = () -> new PathDialog(ui, request, onChoice).open();
        if (!useNative || jobs.isBusy() || !NativeDialog.takes(request)) {
            typed.run();
            return;
        }
        ask(new Question(
                request.title(),
                "Choose the file in the system's dialog. It may be behind this window.",
                List.of(new Answer("Type a path", "Does without the system's dialog (Enter)", typed), Answer.CANCEL)));
        Optional<Dialog> waiting = ui.dialog();
        Consumer<Runnable> ifWaiting = action -> {
            if (ui.dialog().equals(waiting)) {
                action.run();
            }
        };
        jobs.run(
                NativeDialog::exists,
                exists -> ifWaiting.accept(exists ? () -> showNative(request, onChoice, ifWaiting, typed) : typed),
                noLibrary -> ifWaiting.accept(typed));
    }

    private void showNative(Request request, Consumer<Choice> onChoice, Consumer<Runnable> ifWaiting, Runnable typed) {
        jobs.run(
                () -> NativeDialog.show(request),
                chosen -> ifWaiting.accept(() -> {
                    ui.closeDialog();
                    chosen.ifPresent(path -> onChoice.accept(new Choice(path, true)));
                }),
                failure -> ifWaiting.accept(typed));
    }
}
