package dev.bestiary.app.studio.files;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.files.Prompts.Answer;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Dialog;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.color.Color;
import dev.bestiary.options.Skinning;
import java.util.List;

/** Asks for an export's format and size, and remembers them for the next. */
final class ExportDialog {
    private static final float WIDTH = 600;
    private static final float INDENT = 6;
    private static final List<String> SIZES = List.of("128", "256", "512", "1024");
    private static final List<String> SPRITE_SIZES = List.of("64", "128", "192", "256", "384");
    private static final List<String> BACKGROUNDS = List.of("Paper", "None");
    private static final Color PAPER = new Color(0xF1EEE6);

    private final Workbench bench;
    private final Saver saver;
    private Export format = Export.GLB;
    private String size = "512";
    private String spriteSize = "192";
    private String background = "Paper";
    /** An animation's clip. It starts as the one that is playing. */
    private String clip = "";

    ExportDialog(Workbench bench, Saver saver) {
        this.bench = bench;
        this.saver = saver;
    }

    void open() {
        clip = bench.stage().player().clip();
        bench.ui().open(new Dialog("Export", WIDTH, this::fill, this::accept));
    }

    private void fill(FormLayout form) {
        Ui ui = form.ui();
        for (Export each : Export.values()) {
            form.row(1, 2.4f);
            String text = each.label + " (" + each.extension + ")";
            form.button(each.label, text, each.purpose, State.lit(each == format), () -> format = each);
            form.cell(
                    FormLayout.ROW,
                    box -> ui.painter()
                            .text(box.inset(INDENT, 0), each.purpose, TextStyle.BODY, Colors.QUIET, HAlignment.Left));
        }
        // Two rows for every format, so that the dialog does not move under the pointer.
        form.heading("Settings");
        form.columns(2);
        switch (format) {
            case GLB, J3O -> line(form, "A model has none.", Colors.QUIET);
            case SPRITES ->
                form.choice(
                        "Frame size",
                        "A frame's longer side, in pixels",
                        SPRITE_SIZES,
                        spriteSize,
                        to -> spriteSize = to);
            case PNG, GIF -> form.choice("Picture size", "The longer side, in pixels", SIZES, size, to -> size = to);
        }
        if (format == Export.GIF) {
            form.choice(
                    "Background",
                    "A GIF's edges are smooth only on one",
                    BACKGROUNDS,
                    background,
                    to -> background = to);
            List<String> clips =
                    bench.stage().player().creature().map(Creature::clipNames).orElse(List.of(clip));
            form.columns(2);
            form.choice("Clip", "What the creature does in it", clips, clip, to -> clip = to);
            form.gap(FormLayout.ROW);
        } else {
            form.gap(FormLayout.ROW);
            boolean model = format == Export.GLB || format == Export.J3O;
            if (model && bench.workshop().work().options().skinning() != Skinning.LINEAR) {
                line(form, "A model's skinning is linear: sharp bends will be thinner than here.", Colors.ACCENT);
            } else {
                form.gap(FormLayout.ROW);
            }
        }
        Dialogs.buttons(
                form,
                List.of(
                        new Answer("Export…", "Asks where to write it (Enter)", this::accept),
                        Answer.cancel(ui::closeDialog)));
    }

    private static void line(FormLayout form, String text, Colors color) {
        form.cell(FormLayout.ROW, box -> form.ui().painter().text(box, text, TextStyle.BODY, color, HAlignment.Left));
    }

    private void accept() {
        bench.ui().closeDialog();
        saver.export(
                format,
                new Export.Settings(
                        Integer.parseInt(size),
                        Integer.parseInt(spriteSize),
                        clip,
                        background.equals("None") ? null : PAPER));
    }
}
