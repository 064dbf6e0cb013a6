package dev.bestiary.app.studio.ui;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.color.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Stacks controls down a panel. A control's text is also its name, and must be the only such on screen. */
public final class FormLayout {
    /** The height of a control, in points. */
    public static final float ROW = 26;

    private static final float GAP = 5;
    private static final float SECTION = 9;
    /** The share of a row that a label takes. */
    private static final float LABEL = 0.44f;

    private final Ui ui;
    private final Box view;
    private final boolean whole;
    private final float start;
    private float top;
    private float[] shares = {1};
    private int column;
    private float rowHeight;
    private float wantedScroll;

    FormLayout(Ui ui, Box view, float top, boolean whole) {
        this.ui = ui;
        this.view = view;
        this.whole = whole;
        this.top = top;
        start = top;
    }

    public Ui ui() {
        return ui;
    }

    /** Puts the next controls side by side in one row, with widths in these proportions. */
    public void row(float... proportions) {
        endRow();
        shares = proportions.clone();
    }

    /** Puts the next controls side by side in one row, equally wide. */
    public void columns(int count) {
        float[] equal = new float[count];
        Arrays.fill(equal, 1);
        row(equal);
    }

    /** Takes the next place, and draws in it unless it is scrolled out of sight. */
    public void cell(float height, Consumer<Box> drawing) {
        float total = 0;
        float before = 0;
        for (int i = 0; i < shares.length; i++) {
            total += shares[i];
            before += i < column ? shares[i] : 0;
        }
        float span = view.width() + GAP;
        Box box = new Box(view.x() + span * before / total, top, span * shares[column] / total - GAP, height);
        if (whole ? box.y() >= view.y() && box.bottom() <= view.bottom() : box.overlaps(view)) {
            drawing.accept(box);
        }
        rowHeight = Math.max(rowHeight, height);
        if (++column == shares.length) {
            endRow();
        }
    }

    /** Leaves the next place empty. */
    public void gap(float height) {
        cell(height, box -> {});
    }

    void title(String text) {
        endRow();
        line(TextStyle.TITLE.line(), text, TextStyle.TITLE, Colors.TEXT);
    }

    public void heading(String text) {
        endRow();
        top += top == start ? 0 : SECTION;
        line(TextStyle.HEADING.line(), text.toUpperCase(Locale.ROOT), TextStyle.HEADING, Colors.QUIET);
    }

    /** Adds a paragraph. */
    public void text(String text) {
        text(text, TextStyle.BODY, Colors.TEXT);
    }

    /** Adds a paragraph in small, quiet type. */
    public void note(String text) {
        text(text, TextStyle.SMALL, Colors.QUIET);
    }

    public void text(String text, TextStyle type, Colors color) {
        endRow();
        for (String line : ui.painter().wrap(text, type, view.width() - 1)) {
            line(type.line(), line, type, color);
            top -= GAP;
        }
        top += GAP;
    }

    /** Adds a name at the left and its value at the right. */
    public void fact(String name, String value) {
        cell(TextStyle.BODY.line(), box -> {
            float room =
                    Math.max(LABEL * box.width(), box.width() - ui.painter().width(name, TextStyle.BODY) - GAP);
            ui.painter().text(box, name, TextStyle.BODY, Colors.QUIET, HAlignment.Left);
            ui.painter().text(box.rightPart(room), value, TextStyle.BODY, Colors.TEXT, HAlignment.Right);
        });
    }

    public void button(String text, String tip, Runnable action) {
        button(text, tip, State.PLAIN, action);
    }

    public void button(String text, String tip, State state, Runnable action) {
        button(text, text, tip, state, action);
    }

    /** Adds a button whose text is not its name, because it changes or others have it too. */
    public void button(String name, String text, String tip, State state, Runnable action) {
        cell(ROW, box -> Widgets.button(ui, box, name, text, tip, state, action));
    }

    /** Adds a button for each of a few values, so many to a row, and lights the current one. */
    public <T> void segments(
            int perRow,
            List<T> values,
            T current,
            Function<T, String> text,
            Function<T, String> tip,
            Consumer<T> onPick) {
        for (int i = 0; i < values.size(); i++) {
            T value = values.get(i);
            if (i % perRow == 0) {
                columns(perRow);
            }
            button(text.apply(value), tip.apply(value), State.lit(value.equals(current)), () -> onPick.accept(value));
        }
        endRow();
    }

    /** Adds a label and a list to pick from. */
    public void choice(String name, String tip, List<String> items, String current, Consumer<String> onPick) {
        labelled(name, box -> Widgets.choice(ui, box, name, tip, items, current, onPick));
    }

    /** Adds a label and a list of constants to pick from. */
    public <T extends Enum<T>> void choice(String name, String tip, List<T> values, T current, Consumer<T> onPick) {
        List<String> labels =
                values.stream().map(value -> Text.label(value.name())).toList();
        choice(
                name,
                tip,
                labels,
                Text.label(current.name()),
                label -> onPick.accept(values.get(labels.indexOf(label))));
    }

    /** Adds a patch of colour to click. */
    public void swatch(String name, String tip, Color color, boolean lit, Runnable action) {
        cell(ROW, box -> Widgets.swatch(ui, box.inset(2, 2), name, tip, Colors.rgba(color), lit, action));
    }

    /** Adds a slider. The format is that of {@link String#format}, for the value. */
    public void slider(
            String name, String tip, double value, double min, double max, String format, DoubleConsumer onValue) {
        String shown = Text.format(format, value);
        cell(
                ROW,
                box -> Widgets.slider(
                        ui,
                        box,
                        name,
                        tip,
                        shown,
                        (value - min) / (max - min),
                        share -> onValue.accept(share == 1 ? max : min + share * (max - min))));
    }

    /** Adds a label and a field that reports its text when it is entered or left. */
    public void field(String name, String tip, String text, Consumer<String> onText) {
        labelled(name, box -> Widgets.field(ui, box, name, tip, text, false, onText));
    }

    /** Adds a label, and draws in the rest of its place. */
    private void labelled(String name, Consumer<Box> drawing) {
        cell(ROW, box -> {
            float needed = ui.painter().width(name, TextStyle.BODY) + GAP;
            float width = Math.max(LABEL * box.width(), needed);
            ui.painter().text(box.leftPart(width), name, TextStyle.BODY, Colors.QUIET, HAlignment.Left);
            drawing.accept(box.rightPart(box.width() - width));
        });
    }

    /** Scrolls the panel down until the content so far ends in view, but not past an earlier {@link #bottom}. */
    public void reveal(float from) {
        wantedScroll = Math.max(0, Math.min(bottom() + GAP - view.bottom(), from - view.y()));
    }

    float wantedScroll() {
        return wantedScroll;
    }

    /** Returns where its content ends. */
    public float bottom() {
        endRow();
        return top - GAP;
    }

    private void line(float height, String text, TextStyle type, Colors color) {
        cell(height, box -> ui.painter().text(box, text, type, color, HAlignment.Left));
    }

    private void endRow() {
        top += column == 0 ? 0 : rowHeight + GAP;
        column = 0;
        rowHeight = 0;
        shares = new float[] {1};
    }
}
