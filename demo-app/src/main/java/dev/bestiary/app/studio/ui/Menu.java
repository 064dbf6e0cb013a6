package dev.bestiary.app.studio.ui;

import com.simsilica.lemur.HAlignment;
import java.util.List;
import java.util.function.Consumer;

/** A list to pick from, that opens under a control. A long one has several columns. */
record Menu(Box anchor, List<String> items, String current, Consumer<String> onPick) implements Popup {
    private static final float ROW = 24;
    private static final float PADDING = 5;
    private static final float INDENT = 9;
    private static final int MOST_ROWS = 14;

    @Override
    public void draw(Ui ui, Runnable close) {
        Painter painter = ui.painter();
        int rows = Math.max(1, Math.min(items.size(), Math.max(MOST_ROWS, (items.size() + 4) / 5)));
        int columns = (items.size() + rows - 1) / rows;
        float widest = (float) items.stream()
                .mapToDouble(item -> painter.width(item, TextStyle.BODY))
                .max()
                .orElse(0);
        float width = Math.min(
                (ui.window().width() - 2 * PADDING) / Math.max(1, columns),
                Math.max(widest + 2 * INDENT + 1, columns == 1 ? anchor.width() - 2 * PADDING : 0));
        Box box = new Box(anchor.x(), anchor.bottom() + 2, columns * width + 2 * PADDING, rows * ROW + 2 * PADDING)
                .within(ui.window());
        painter.plate(box.inset(-1, -1), Colors.HOVER.rgba());
        painter.plate(box, Colors.WELL.rgba());
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            int column = i / rows;
            Box row = new Box(box.x() + PADDING + column * width, box.y() + PADDING + i % rows * ROW, width, ROW);
            boolean hot = ui.control("menu: " + item, "", row, Control.Handler.click(() -> {
                close.run();
                onPick.accept(item);
            }));
            if (hot) {
                painter.plate(row, Colors.HOVER.rgba());
            }
            painter.text(
                    row.inset(INDENT, 0),
                    item,
                    TextStyle.BODY,
                    item.equals(current) ? Colors.ACCENT : Colors.TEXT,
                    HAlignment.Left);
        }
    }
}
