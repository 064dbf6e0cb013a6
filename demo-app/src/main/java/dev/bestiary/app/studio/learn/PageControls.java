package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Painter;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The controls and the legends that several pages have. */
final class PageControls {
    private static final double MOST_BEND = 90;
    private static final float KEY = 12;
    private static final float KEY_GAP = 6;

    private PageControls() {}

    /** Adds a button for each value of one of the lesson's settings. */
    static <T extends Enum<T>> void setting(
            FormLayout form,
            Specimen specimen,
            int perRow,
            T current,
            Function<T, String> tip,
            BiFunction<Options, T, Options> change) {
        form.segments(
                perRow,
                List.of(current.getDeclaringClass().getEnumConstants()),
                current,
                value -> Text.label(value.name()).replace("centers", "centres"),
                tip,
                value -> specimen.set(change.apply(specimen.settings(), value)));
    }

    /** Adds a slider for a length, on which each step multiplies. */
    static void length(
            FormLayout form, String name, String tip, double value, double min, double max, DoubleConsumer onValue) {
        double span = Math.log(max / min);
        form.cell(
                FormLayout.ROW,
                box -> Widgets.slider(
                        form.ui(),
                        box,
                        name,
                        tip,
                        Text.format("%.3f", value),
                        Math.log(value / min) / span,
                        share -> onValue.accept(Math.rint(1000 * min * Math.exp(share * span)) / 1000)));
    }

    static void toggle(FormLayout form, String name, String tip, boolean on, Consumer<Boolean> onChange) {
        form.button(name, tip, State.lit(on), () -> onChange.accept(!on));
    }

    static void pose(FormLayout form, LessonPose posture) {
        form.heading("Pose");
        form.slider(
                "Bend every joint",
                "Turns each joint by this much, against its parent. Drag a limb to turn only that",
                posture.bend(),
                -MOST_BEND,
                MOST_BEND,
                "%.0f°",
                degrees -> posture.setBend(Math.rint(degrees)));
        form.columns(2);
        form.button(
                "Play",
                posture.isPlaying() ? "Pause" : "Play",
                "Plays or pauses the creature's own motion (Space)",
                State.PLAIN,
                () -> posture.setPlaying(!posture.isPlaying()));
        form.button("Rest pose", "Straightens every joint (R)", posture::rest);
    }

    /** Adds a patch of colour, what it stands for, and a value. */
    static void key(FormLayout form, ColorRGBA color, String name, String value) {
        form.cell(TextStyle.BODY.line(), box -> key(form.ui().painter(), box, color, name, value));
    }

    static void key(Painter painter, Box box, ColorRGBA color, String name, String value) {
        painter.plate(box.leftPart(KEY).centered(KEY, KEY), color);
        Box rest = box.rightPart(box.width() - KEY - KEY_GAP);
        float room = rest.width() - painter.width(value, TextStyle.BODY) - KEY_GAP;
        painter.text(rest.leftPart(room), name, TextStyle.BODY, Colors.QUIET, HAlignment.Left);
        painter.text(rest, value, TextStyle.BODY, Colors.TEXT, HAlignment.Right);
    }

    /** Adds a row of a table of four columns, whose first is set left. */
    static void row(FormLayout form, Colors color, String first, String... others) {
        form.row(1.2f, 1.2f, 0.9f, 1.1f);
        Painter painter = form.ui().painter();
        form.cell(
                TextStyle.SMALL.line(),
                box -> painter.text(box, first, TextStyle.SMALL, Colors.QUIET, HAlignment.Left));
        for (String text : others) {
            form.cell(TextStyle.SMALL.line(), box -> painter.text(box, text, TextStyle.SMALL, color, HAlignment.Right));
        }
    }

    static String meaning(Weighting weighting) {
        return switch (weighting) {
            case SMOOTHED -> "Density, then spread over the surface like heat";
            case DENSITY -> "Each bone's share of the density, as in Janno's thesis";
            case NEAREST -> "The four nearest bones by distance, as in Christo's report";
            case RIGID -> "All the weight to one bone";
        };
    }
}
