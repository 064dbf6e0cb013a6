package dev.bestiary.app.studio;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.work.Status;
import java.util.List;

/** Shows news or a hint along the bottom of the window, and an error in full over the stage. */
final class StatusLine {
    private static final float MARGIN = 14;
    private static final float BUSY = 70;
    private static final float ERROR_WIDTH = 620;
    private static final int MOST_ERROR_LINES = 12;

    private StatusLine() {}

    static void draw(Workbench bench, Box bar, String hint, boolean busy) {
        Painter painter = bench.ui().painter();
        painter.fill(bar, Colors.WELL.rgba());
        bench.ui().control("status line", "", bar, Control.Handler.INERT);
        Box inside = bar.inset(MARGIN, 0);
        String news = bench.status()
                .message()
                .filter(message -> message.tone() == Status.Tone.NEWS)
                .map(Status.Message::text)
                .orElse("");
        painter.text(
                inside.leftPart(inside.width() - BUSY),
                news.isEmpty() ? hint : news,
                TextStyle.SMALL,
                news.isEmpty() ? Colors.QUIET : Colors.ACCENT,
                HAlignment.Left);
        if (busy) {
            painter.text(inside, "Working…", TextStyle.SMALL, Colors.QUIET, HAlignment.Right);
        }
    }

    static void drawError(Workbench bench, Box stage) {
        bench.status()
                .message()
                .filter(message -> message.tone() != Status.Tone.NEWS)
                .ifPresent(message -> {
                    Painter painter = bench.ui().painter();
                    float width = Math.min(ERROR_WIDTH, stage.width() - 2 * MARGIN);
                    List<String> all = message.text()
                            .lines()
                            .flatMap(line -> painter.wrap(line, TextStyle.BODY, width - 2 * MARGIN - 1).stream())
                            .toList();
                    List<String> lines = all.subList(0, Math.min(MOST_ERROR_LINES, all.size()));
                    float height = lines.size() * TextStyle.BODY.line() + MARGIN;
                    Box box = stage.inset(0, MARGIN).bottomPart(height).centered(width, height);
                    bench.ui()
                            .control("Error", "Click to dismiss", box, Control.Handler.click(bench.status()::dismiss));
                    painter.plate(box, (message.error() ? Colors.ERROR : Colors.WARNING).rgba());
                    for (int i = 0; i < lines.size(); i++) {
                        Box line = box.inset(MARGIN, MARGIN / 2).topPart((i + 1) * TextStyle.BODY.line());
                        painter.text(
                                line.bottomPart(TextStyle.BODY.line()),
                                lines.get(i),
                                TextStyle.BODY,
                                Colors.BONE,
                                HAlignment.Left);
                    }
                });
    }
}
