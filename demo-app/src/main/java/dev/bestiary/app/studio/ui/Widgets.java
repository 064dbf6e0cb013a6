package dev.bestiary.app.studio.ui;

import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.color.Color;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;

/** Draws each kind of control in a box of its own. A {@link FormLayout} finds the boxes for a panel. */
public final class Widgets {
    /** How a button looks. One that is off takes no clicks. */
    public enum State {
        PLAIN,
        LIT,
        OFF;

        public static State lit(boolean on) {
            return on ? LIT : PLAIN;
        }

        public static State enabled(boolean on) {
            return on ? PLAIN : OFF;
        }
    }

    private static final float INDENT = 8;
    private static final float ARROW = 10;
    private static final float KNOB = 3;
    private static final int RAMP_STEPS = 32;

    private Widgets() {}

    public static void button(Ui ui, Box box, String name, String text, String tip, State state, Runnable action) {
        boolean hot =
                ui.control(name, tip, box, state == State.OFF ? Control.Handler.INERT : Control.Handler.click(action));
        Colors plate = state == State.LIT ? Colors.ACCENT : hot && state != State.OFF ? Colors.HOVER : Colors.CONTROL;
        Colors ink = state == State.LIT ? Colors.INK : state == State.OFF ? Colors.FAINT : Colors.TEXT;
        ui.painter().plate(box, plate.rgba());
        ui.painter().text(box.inset(2, 0), text, TextStyle.BODY, ink, HAlignment.Center);
    }

    /** Shows a value, and opens the list of all when it is clicked. */
    public static void choice(
            Ui ui, Box box, String name, String tip, List<String> items, String current, Consumer<String> onPick) {
        boolean hot = ui.control(name, tip, box, Control.Handler.click(() -> ui.pick(box, items, current, onPick)));
        Painter painter = ui.painter();
        Box inside = box.inset(INDENT, 0);
        painter.plate(box, (hot ? Colors.HOVER : Colors.CONTROL).rgba());
        painter.text(inside.leftPart(inside.width() - ARROW), current, TextStyle.BODY, Colors.TEXT, HAlignment.Left);
        painter.text(inside, "▼", TextStyle.ARROW, Colors.QUIET, HAlignment.Right);
    }

    /** A bar that fills to a share from 0 to 1, with its name and its value written on it. */
    public static void slider(
            Ui ui, Box box, String name, String tip, String value, double share, DoubleConsumer onShare) {
        bar(ui, box, share, track(ui, box, name, tip, onShare), false);
        Painter painter = ui.painter();
        Box inside = box.inset(INDENT, 0);
        float room = inside.width() - painter.width(value, TextStyle.BODY) - INDENT;
        painter.text(inside.leftPart(room), name, TextStyle.BODY, Colors.TEXT, HAlignment.Left);
        painter.text(inside, value, TextStyle.BODY, Colors.TEXT, HAlignment.Right);
    }

    /** Makes a box take the mouse as a slider does, and draws nothing. Returns whether the pointer is over it. */
    public static boolean track(Ui ui, Box box, String name, String tip, DoubleConsumer onShare) {
        return ui.control(name, tip, box, new Control.Handler() {
            @Override
            public void press(Mouse mouse) {
                drag(mouse);
            }

            @Override
            public void drag(Mouse mouse) {
                if (mouse.left()) {
                    onShare.accept(FastMath.saturate((mouse.x() - box.x()) / box.width()));
                }
            }
        });
    }

    /** Draws a slider's bar, filled to a share. */
    public static void bar(Ui ui, Box box, double share, boolean hot, boolean dimmed) {
        Painter painter = ui.painter();
        float filled = FastMath.saturate((float) share) * box.width();
        painter.plate(box, Colors.WELL.rgba());
        painter.plate(box.leftPart(filled), (dimmed ? Colors.CONTROL : hot ? Colors.SELECTION : Colors.HOVER).rgba());
        float knob = FastMath.clamp(filled - KNOB, KNOB, box.width() - 2 * KNOB);
        painter.fill(
                new Box(box.x() + knob, box.bottom() - KNOB, KNOB, KNOB),
                (dimmed ? Colors.FAINT : Colors.ACCENT).rgba());
    }

    /** Draws a slider's bar in the colour of each share, with a marker at one. */
    public static void ramp(Ui ui, Box box, double share, DoubleFunction<Color> colors) {
        Painter painter = ui.painter();
        float step = box.width() / RAMP_STEPS;
        // The round ends lie under the other steps.
        painter.plate(box.leftPart(box.height()), Colors.rgba(colors.apply(0)));
        painter.plate(box.rightPart(box.height()), Colors.rgba(colors.apply(1)));
        for (int i = 1; i < RAMP_STEPS - 1; i++) {
            painter.fill(
                    new Box(box.x() + i * step, box.y(), step, box.height()),
                    Colors.rgba(colors.apply((i + 0.5) / RAMP_STEPS)));
        }
        float x = FastMath.clamp((float) share * box.width() - KNOB / 2, 1, box.width() - KNOB - 1);
        Box marker = new Box(box.x() + x, box.y() - 1, KNOB, box.height() + 2);
        // Its middle is left out, for the name.
        for (Box end : List.of(marker.topPart(2 * KNOB), marker.bottomPart(2 * KNOB))) {
            painter.fill(end.inset(-1, -1), Colors.INK.rgba());
            painter.fill(end, Colors.TEXT.rgba());
        }
    }

    /** Draws a small padlock in the middle of a box. An open one has its shackle raised. */
    public static void padlock(Ui ui, Box box, boolean shut, Colors color) {
        Box whole = box.centered(10, 12);
        Box shackle = new Box(whole.x() + 2, whole.y() - (shut ? 0 : 2), 6, shut ? 5 : 7);
        Box hook = shackle.rightPart(1).topPart(shut ? shackle.height() : 4);
        for (Box piece : List.of(whole.bottomPart(7), shackle.topPart(1), shackle.leftPart(1), hook)) {
            ui.painter().fill(piece, color.rgba());
        }
    }

    /** A live field reports every edit, and any other the text that is entered or left in it. */
    public static void field(
            Ui ui, Box box, String name, String tip, String text, boolean live, Consumer<String> onText) {
        field(ui, box, name, tip, text, Colors.TEXT, live, onText);
    }

    public static void field(
            Ui ui, Box box, String name, String tip, String text, Colors ink, boolean live, Consumer<String> onText) {
        Input input = ui.input();
        if (ui.takesFocus(name)) {
            input.stopTyping();
            input.startTyping(new Typing(ui.painter(), name, text, live, onText));
        }
        Typing typing = input.typing().filter(any -> any.name.equals(name)).orElse(null);
        ui.control(name, tip, box, new Control.Handler() {
            @Override
            public void press(Mouse mouse) {
                input.typing()
                        .ifPresentOrElse(
                                Typing::deselect,
                                () -> input.startTyping(new Typing(ui.painter(), name, text, live, onText)));
            }
        });
        Painter painter = ui.painter();
        if (typing != null) {
            painter.plate(box.inset(-1, -1), Colors.ACCENT.rgba());
        }
        painter.plate(box, Colors.WELL.rgba());
        if (typing == null) {
            painter.text(box.inset(INDENT, 0), text, TextStyle.BODY, ink, HAlignment.Left);
        } else {
            typing.draw(painter, box.inset(INDENT, 0), onText);
        }
    }

    /** A patch of colour to click. */
    static void swatch(Ui ui, Box box, String name, String tip, ColorRGBA color, boolean lit, Runnable action) {
        boolean hot = ui.control(name, tip, box, Control.Handler.click(action));
        if (lit || hot) {
            ui.painter().plate(box.inset(-2, -2), (lit ? Colors.TEXT : Colors.QUIET).rgba());
        }
        ui.painter().plate(box, color);
    }
}
