package dev.bestiary.app.studio.mode;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.work.Handiwork;
import dev.bestiary.app.studio.work.Workshop;

/** The words at the top left of the stage. */
public final class Captions {
    private static final float MARGIN = 16;

    private Captions() {}

    /** Writes a title and a line under it. */
    public static void write(Painter painter, Box stage, String title, String detail) {
        Box box = stage.inset(MARGIN, MARGIN * 0.75f);
        painter.text(box.topPart(TextStyle.TITLE.line()), title, TextStyle.TITLE, Colors.INK, HAlignment.Left);
        Box second = box.topPart(TextStyle.TITLE.line() + TextStyle.BODY.line()).bottomPart(TextStyle.BODY.line());
        painter.text(second, detail, TextStyle.BODY, Colors.CAPTION, HAlignment.Left);
    }

    /** Writes the creature's name and its counts. */
    public static void ofCreature(Workbench bench, Box stage) {
        bench.stage()
                .creature()
                .ifPresent(creature -> write(
                        bench.ui().painter(),
                        stage,
                        title(bench.workshop()),
                        Text.format(
                                "%,d joints  ·  %,d vertices  ·  %,d triangles",
                                creature.rig().size(),
                                creature.mesh().vertexCount(),
                                creature.mesh().triangleCount())));
    }

    /** A name that somebody gave is shown as it was typed. Only a plan's own, such as "cat", gains a capital. */
    private static String title(Workshop workshop) {
        String name = workshop.work().blueprint().name();
        return workshop.handiwork().contains(Handiwork.NAME) ? name : Text.label(name);
    }
}
