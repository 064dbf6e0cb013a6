package dev.bestiary.app.studio;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.mode.Mode;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Dialog;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Shortcut;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import java.util.List;
import java.util.stream.Stream;

/** The overlay that lists what the mouse and the keys do in the open mode. */
final class Help {
    private static final float WIDTH = 900;
    private static final float KEY_SHARE = 0.36f;
    private static final List<Shortcut> CAMERA = List.of(
            Shortcut.gesture("Drag the paper", "Orbit"),
            Shortcut.gesture("Right-drag", "Pan"),
            Shortcut.gesture("Wheel", "Zoom"),
            Shortcut.gesture("Drop a file", "Open a creature, or put on a coat"));

    private Help() {}

    static void open(Shell shell) {
        Ui ui = shell.bench().ui();
        Mode mode = shell.mode();
        ui.open(new Dialog(
                "Help: " + mode.name(),
                WIDTH,
                form -> {
                    form.text(mode.purpose() + ".");
                    section(
                            form,
                            "Mouse",
                            Stream.concat(
                                            mode.gestures().stream(),
                                            shell.bench().stage().camera().isLent() ? Stream.empty() : CAMERA.stream())
                                    .toList(),
                            2);
                    section(form, "Keys in this mode", mode.shortcuts(), 3);
                    section(form, "Keys everywhere", shell.shortcuts(), 3);
                    form.row(5, 1);
                    form.gap(FormLayout.ROW);
                    form.button("Close", "Closes the help (Esc)", ui::closeDialog);
                },
                ui::closeDialog));
    }

    private static void section(FormLayout form, String heading, List<Shortcut> entries, int columns) {
        Painter painter = form.ui().painter();
        if (!entries.isEmpty()) {
            form.heading(heading);
        }
        for (int i = 0; i < entries.size(); i++) {
            Shortcut entry = entries.get(i);
            if (i % columns == 0) {
                form.columns(columns);
            }
            form.cell(TextStyle.BODY.line(), box -> {
                float keys = KEY_SHARE * box.width();
                painter.text(box.leftPart(keys), entry.keys(), TextStyle.STRONG, Colors.ACCENT, HAlignment.Left);
                painter.text(
                        box.rightPart(box.width() - keys),
                        entry.meaning(),
                        TextStyle.BODY,
                        Colors.TEXT,
                        HAlignment.Left);
            });
        }
    }
}
