package dev.bestiary.app.studio.ui;

import com.jme3.math.FastMath;
import java.util.function.Consumer;

/** How far one panel is scrolled, and its bar. */
final class Scroll {
    private static final float MARGIN = 14;
    private static final float NOTCH = 48;
    private static final float TRACK = 11;
    private static final float BAR = 4;

    private float offset;
    private float contentHeight;

    /** Returns the height that the content had in the last frame. */
    float contentHeight() {
        return contentHeight;
    }

    /** With {@code whole}, a row that crosses an end of the box is left out, since nothing will cover it. */
    void show(Ui ui, String name, Box box, Consumer<FormLayout> content, boolean whole) {
        float spare = Math.max(0, contentHeight - box.height());
        offset = FastMath.clamp(offset, 0, spare);
        ui.control(name, "", box, new Control.Handler() {
            @Override
            public boolean scroll(Mouse mouse, float notches) {
                offset -= NOTCH * notches;
                return true;
            }
        });
        FormLayout form = new FormLayout(ui, box.inset(MARGIN, 0), box.y() + MARGIN - offset, whole);
        content.accept(form);
        float height = form.bottom() + offset - box.y() + MARGIN;
        if (spare > 1) {
            float share = box.height() / contentHeight;
            Box track = box.rightPart(TRACK);
            boolean hot = ui.control(name + " scroll bar", "", track, new Control.Handler() {
                @Override
                public void drag(Mouse mouse) {
                    offset += mouse.dy() / share;
                }
            });
            Box bar = new Box(track.x() + BAR, box.y() + offset * share, BAR, box.height() * share).inset(0, BAR);
            ui.painter().fill(bar, (hot ? Colors.QUIET : Colors.HOVER).rgba());
        }
        contentHeight = height;
        offset += form.wantedScroll();
    }
}
