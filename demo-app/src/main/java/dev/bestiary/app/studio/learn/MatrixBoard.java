package dev.bestiary.app.studio.learn;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.geometry.Affine;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;

/** One joint's matrices as two products, live, at the foot of the stage. */
final class MatrixBoard {
    private static final float LINE = 16;
    private static final float CARD = 4 * LINE + 6;
    private static final float GAP = 6;
    private static final float SIGN = 16;
    private static final float WIDEST = 620;
    private static final int COLUMNS = 4;

    static final float HEIGHT = 2 * CARD + GAP;

    private final Ui ui;
    private final Box box;

    private MatrixBoard(Ui ui, Box box) {
        this.ui = ui;
        this.box = box;
    }

    static void draw(Ui ui, Box room, Blending blending, Selection selection, Rules rules) {
        MatrixBoard board =
                new MatrixBoard(ui, room.bottomPart(HEIGHT).centered(Math.min(WIDEST, room.width()), HEIGHT));
        int joint = selection.joint();
        Pose pose = blending.pose();
        int parent = pose.rig().joint(joint).parent();
        Affine above = parent < 0 ? Affine.IDENTITY : pose.world(parent);
        ui.painter().plate(board.box.inset(-GAP, -GAP), Colors.PAPER.rgba());
        board.matrix(
                0,
                "Parent's world",
                "The world matrix of the parent. The root has no parent, so this changes nothing there",
                above,
                false);
        board.matrix(
                1,
                "Local",
                "The joint's turn (the left two columns) and its offset from its parent (the last column)",
                pose.local(joint),
                false);
        board.matrix(
                2, "World", "Where the joint is now (the last column), and how it is turned", pose.world(joint), false);
        board.matrix(
                3,
                "Bind",
                "The world matrix in the rest pose, when the skin was tied to the bones",
                blending.bind(joint),
                rules.movesBind());
        board.matrix(
                4,
                "World",
                "The same as above. It takes a point from the joint out into the world",
                pose.world(joint),
                false);
        board.matrix(
                5,
                rules.inverseBind() ? "Inverse bind" : "Left out",
                "It undoes the bind matrix: it measures a vertex from the joint",
                blending.inverseBind(joint),
                rules.movesBind() || !rules.inverseBind());
        board.matrix(
                6, "M", "The skinning matrix. In the rest pose it must change nothing", blending.matrix(joint), false);
        board.product(0);
        board.product(COLUMNS);
        Vec2 rest = Triangle.place(blending.binding().rest(), selection.vertex());
        board.vertex(7, rest, blending.matrix(joint).apply(rest));
    }

    private void matrix(int place, String name, String tip, Affine m, boolean broken) {
        Box card = card(place, tip);
        write(line(card, 0), name, TextStyle.HEADING, broken ? Colors.ERROR : Colors.INK);
        double[] numbers = {m.m00(), m.m01(), m.m02(), m.m10(), m.m11(), m.m12(), 0, 0, 1};
        float width = card.width() / 3;
        for (int i = 0; i < numbers.length; i++) {
            Box cell = line(card, 1 + i / 3).leftPart((1 + i % 3) * width).rightPart(width);
            double shown = Math.abs(numbers[i]) < 10 ? numbers[i] : Math.rint(numbers[i]);
            write(cell, BlendMarks.number(shown), TextStyle.SMALL, i < 6 ? Colors.INK : Colors.QUIET);
        }
    }

    private void vertex(int place, Vec2 rest, Vec2 carried) {
        Box card = card(place, "The chosen vertex in the rest pose, and where this joint alone puts it");
        write(line(card, 0), "Vertex v", TextStyle.HEADING, Colors.INK);
        write(line(card, 1), BlendMarks.place(rest), TextStyle.SMALL, Colors.INK);
        write(line(card, 2), "M × v", TextStyle.HEADING, Colors.INK);
        write(line(card, 3), BlendMarks.place(carried), TextStyle.SMALL, Colors.INK);
    }

    private void product(int first) {
        write(place(first).inset(-SIGN, 0).rightPart(SIGN), "×", TextStyle.STRONG, Colors.INK);
        write(place(first + 1).inset(-SIGN, 0).rightPart(SIGN), "=", TextStyle.STRONG, Colors.INK);
    }

    private Box card(int place, String tip) {
        Box card = place(place);
        ui.control("matrix " + place, tip, card, Control.Handler.INERT);
        ui.painter().plate(card.inset(-1, -1), Colors.SHADOW.rgba());
        ui.painter().plate(card, Colors.BONE.rgba());
        return card.inset(1, 3);
    }

    private Box place(int place) {
        float step = (box.width() + SIGN) / COLUMNS;
        int row = place / COLUMNS;
        return new Box(box.x() + place % COLUMNS * step, box.y() + row * (CARD + GAP), step - SIGN, CARD);
    }

    private void write(Box cell, String text, TextStyle type, Colors color) {
        ui.painter().text(cell, text, type, color, HAlignment.Center);
    }

    private static Box line(Box card, int line) {
        return card.topPart((line + 1) * LINE).bottomPart(LINE);
    }
}
