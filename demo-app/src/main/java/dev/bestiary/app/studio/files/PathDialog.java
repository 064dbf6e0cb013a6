package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.files.Prompts.Choice;
import dev.bestiary.app.studio.files.Prompts.Request;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Dialog;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Asks for a file by its typed path. */
final class PathDialog {
    private static final String FIELD = "Path";
    private static final float WIDTH = 560;

    private final Ui ui;
    private final Request request;
    private final Consumer<Choice> onChoice;
    private String text;
    private String mistake = "";

    PathDialog(Ui ui, Request request, Consumer<Choice> onChoice) {
        this.ui = ui;
        this.request = request;
        this.onChoice = onChoice;
        text = request.name();
    }

    void open() {
        ui.open(new Dialog(request.title(), WIDTH, this::fill, this::accept));
        ui.focus(FIELD);
    }

    private void fill(FormLayout form) {
        form.text("Type the name or the path of a " + String.join(" or ", request.extensions()) + " file.");
        String tip = "A name, or a path. ~ is your home folder";
        form.cell(FormLayout.ROW, box -> Widgets.field(ui, box, FIELD, tip, text, true, typed -> text = typed));
        form.note("A name alone is in " + FileNames.shortened(request.folder()));
        if (!mistake.isEmpty()) {
            form.text(mistake, TextStyle.BODY, Colors.ACCENT);
        }
        Dialogs.buttons(
                form,
                List.of(
                        new Answer(request.verb(), "Uses this file (Enter)", this::accept),
                        Answer.cancel(ui::closeDialog)));
    }

    private void accept() {
        Path path;
        try {
            path = FileNames.typed(text, request.folder(), Path.of(System.getProperty("user.home")));
        } catch (IllegalArgumentException wrong) {
            mistake = String.valueOf(wrong.getMessage());
            ui.focus(FIELD);
            return;
        }
        ui.closeDialog();
        onChoice.accept(new Choice(path, false));
    }
}
