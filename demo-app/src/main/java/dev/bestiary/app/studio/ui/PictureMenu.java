package dev.bestiary.app.studio.ui;

import com.jme3.texture.Texture;
import com.simsilica.lemur.HAlignment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A grid of labelled pictures to pick from, that opens to the left of a control.
 *
 * @param caption a sentence above the grid
 * @param pictures gives an item's picture once it is ready, in the shape of {@link #pictureSize}
 */
public record PictureMenu(
        Box anchor,
        String caption,
        List<String> items,
        String current,
        Function<String, Optional<Texture>> pictures,
        Consumer<String> onPick)
        implements Popup {
    private static final float WIDEST = 128;
    /** A picture's height, as a share of its width. */
    private static final float SHAPE = 0.8f;

    private static final float LABEL = 20;
    private static final float GAP = 6;
    private static final float MARGIN = 20;
    private static final float CAPTION_ROOM = 60;
    private static final int FEWEST_COLUMNS = 3;
    /** The grid has about this many columns for each row. */
    private static final double LANDSCAPE = 1.3;

    /** Returns the most room that a picture gets, in points. */
    public static Box pictureSize() {
        return new Box(0, 0, WIDEST, SHAPE * WIDEST);
    }

    @Override
    public void draw(Ui ui, Runnable close) {
        Painter painter = ui.painter();
        Box window = ui.window().inset(GAP, GAP);
        Box room = window.leftPart(anchor.x() - MARGIN - GAP);
        int columns =
                Math.min(items.size(), Math.max(FEWEST_COLUMNS, (int) Math.ceil(Math.sqrt(LANDSCAPE * items.size()))));
        while (columns < items.size() && width(room, columns + 1) > width(room, columns)) {
            columns++;
        }
        float width = width(room, columns);
        float across = width + GAP;
        float down = SHAPE * width + LABEL + GAP;
        List<String> lines = painter.wrap(caption, TextStyle.SMALL, columns * across - GAP - 1);
        float top = lines.size() * TextStyle.SMALL.line() + 2 * GAP;
        float height = top + rows(columns) * down;
        Box box = new Box(room.right() - columns * across - GAP, anchor.y() - top, columns * across + GAP, height)
                .within(window);
        ui.control("menu", "", box, Control.Handler.INERT);
        painter.plate(box.inset(-1, -1), Colors.HOVER.rgba());
        painter.plate(box, Colors.WELL.rgba());
        for (int i = 0; i < lines.size(); i++) {
            float line = TextStyle.SMALL.line();
            Box place = new Box(box.x() + GAP, box.y() + GAP + i * line, box.width(), line);
            painter.text(place, lines.get(i), TextStyle.SMALL, Colors.QUIET, HAlignment.Left);
        }
        for (int i = 0; i < items.size(); i++) {
            int row = i / columns;
            Box cell = new Box(box.x() + GAP + i % columns * across, box.y() + top + row * down, width, down - GAP);
            drawItem(ui, cell, items.get(i), close);
        }
    }

    private void drawItem(Ui ui, Box cell, String item, Runnable close) {
        Painter painter = ui.painter();
        boolean hot = ui.control("menu: " + item, "", cell, Control.Handler.click(() -> {
            close.run();
            onPick.accept(item);
        }));
        boolean lit = item.equals(current);
        painter.plate(cell.inset(-2, -2), (lit ? Colors.ACCENT : hot ? Colors.SELECTION : Colors.CONTROL).rgba());
        Box picture = cell.topPart(cell.height() - LABEL);
        painter.plate(picture, Colors.PAPER.rgba());
        pictures.apply(item)
                .ifPresentOrElse(
                        texture -> painter.picture(picture, texture),
                        () -> painter.text(picture, "…", TextStyle.BODY, Colors.CAPTION, HAlignment.Center));
        painter.text(cell.bottomPart(LABEL), item, TextStyle.BODY, lit ? Colors.INK : Colors.TEXT, HAlignment.Center);
    }

    /** Returns how wide a picture can be in a grid of so many columns. */
    private float width(Box room, int columns) {
        float tallest = (room.height() - CAPTION_ROOM) / rows(columns) - LABEL - GAP;
        return Math.min(WIDEST, Math.min((room.width() - GAP) / columns - GAP, tallest / SHAPE));
    }

    private int rows(int columns) {
        return (items.size() + columns - 1) / columns;
    }
}
