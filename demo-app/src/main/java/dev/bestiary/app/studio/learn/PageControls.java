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
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.options.Options;
import dev.bestiary.options.Weighting;
import dev.bestiary.rig.Rig;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** The controls and the legends that several pages have. */
final class PageControls {
    private static final double MOST_BEND = 90;
    private static final float KEY = 12;
    private static final float KEY_GAP = 6;
    private static final List<String> WORDS = List.of(
            "Joint: A point that can turn. A bone joins two joints.",
            "Skin: The mesh of triangles that the joints move.",
            "Vertex: A corner of a triangle. Two or more are vertices.",
            "Weight: How much a vertex follows a joint, from 0 to 1.",
            "Rest pose, or bind pose: The pose in which the skin was tied to the bones.",
            "Skinning: Moving each vertex with its joints.",
            "Coat: The colours and the pattern on the skin.");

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

    /** Adds the choice between the student's creature and the arm. */
    static void body(FormLayout form, Lesson lesson) {
        if (lesson.isInExercise()) {
            return;
        }
        Specimen specimen = lesson.specimen;
        boolean arm = specimen.standIn().filter(Strip::isArm).isPresent();
        form.columns(2);
        form.button(
                "Your creature",
                "Shows the creature of the other tabs",
                State.lit(specimen.standIn().isEmpty()),
                () -> specimen.setStandIn(null));
        form.button("Simple arm", "Shows two bones with skin, in Learn only", State.lit(arm), () -> {
            if (!arm) {
                specimen.setStandIn(Strip.ARM);
            }
        });
    }

    static void joint(FormLayout form, Lesson lesson) {
        Rig rig = lesson.rig();
        Selection selection = lesson.selection();
        form.choice(
                "Joint",
                "The chosen joint",
                rig.joints().stream().map(Rig.Joint::name).toList(),
                rig.joint(selection.joint()).name(),
                name -> selection.pickJoint(lesson.rig(), name));
    }

    static void pose(FormLayout form, Lesson lesson) {
        LessonPose posture = lesson.posture();
        String joint = lesson.showsTwoBones()
                ? "elbow"
                : lesson.rig().joint(lesson.selection().joint()).name();
        form.heading("Pose");
        if (lesson.showsTwoBones()) {
            turn(form, posture, "Turn the shoulder", "shoulder");
            turn(form, posture, "Turn the elbow", joint);
            form.columns(2);
        } else {
            form.slider(
                    "Bend every joint",
                    "Turns each joint by this much, against its parent. Drag a limb to turn only that",
                    posture.bend(),
                    -MOST_BEND,
                    MOST_BEND,
                    "%.0f°",
                    degrees -> posture.setBend(Math.rint(degrees)));
            turn(form, posture, "Turn this joint", joint);
            form.columns(3);
            form.button(
                    "Play",
                    posture.isPlaying() ? "Pause" : "Play",
                    "Plays or pauses the creature's own motion (Space)",
                    State.PLAIN,
                    lesson::togglePlay);
        }
        form.button(
                "Swing",
                "Bends " + joint + " to and fro",
                State.lit(posture.isSwinging()),
                () -> posture.toggleSwing(joint));
        form.button("Rest pose", "Straightens every joint (R)", posture::rest);
    }

    /** Adds the figures of what a pose does to the skin. */
    static void strain(FormLayout form, Strain strain) {
        form.fact("Lost area", strain.lostPercent());
        form.fact("Worst stretch", Text.format("× %.2f", strain.worstStretch()));
        for (Strain.Kind kind : List.of(Strain.Kind.STRETCHED, Strain.Kind.FOLDED)) {
            key(form, kind.ink().rgba(), Text.label(kind.name()) + " triangles", Text.count(strain.count(kind)));
        }
    }

    /** Adds the meanings of the lab's words. */
    static void words(FormLayout form) {
        form.heading("Words");
        for (String word : WORDS) {
            String[] parts = word.split(": ", 2);
            form.text(parts[0], TextStyle.STRONG, Colors.TEXT);
            form.note(parts[1]);
        }
    }

    /** Draws a title and a paragraph on the stage, and leaves some points free at the right. */
    static void card(Painter painter, Box box, float spare, String title, String text) {
        painter.plate(box.inset(-1, -1), Colors.SHADOW.rgba());
        painter.plate(box, Colors.BONE.rgba());
        Box inside = box.leftPart(box.width() - spare).inset(10, 6);
        Box line = inside.topPart(TextStyle.STRONG.line());
        painter.text(line, title, TextStyle.STRONG, Colors.INK, HAlignment.Left);
        for (String words : painter.wrap(text, TextStyle.SMALL, inside.width() - 1)) {
            line = new Box(line.x(), line.bottom(), line.width(), TextStyle.SMALL.line());
            painter.text(line, words, TextStyle.SMALL, Colors.CAPTION, HAlignment.Left);
        }
    }

    /** Reads a weight that was typed over a text, with a point or a comma. It is empty if nothing is to change. */
    static OptionalDouble weight(String typed, String before, Status status) {
        String text = typed.strip().replace(',', '.');
        if (text.equals(before)) {
            return OptionalDouble.empty();
        } else if (text.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+") && Double.parseDouble(text) <= 1) {
            status.dismiss();
            return OptionalDouble.of(Double.parseDouble(text));
        }
        status.complain("A weight must be a number from 0 to 1, such as 0.25, but \"" + typed + "\" is not");
        return OptionalDouble.empty();
    }

    /** Rounds to a step, so that a slider can hit 0 and 1 exactly. */
    static double snapped(double value, double step) {
        return Math.round(100 * step * Math.round(value / step)) / 100.0;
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
            case SMOOTHED -> "Like Density, then spread out gently";
            case DENSITY -> "Each bone by how much of the flesh it gives there";
            case NEAREST -> "The four nearest bones by distance";
            case RIGID -> "All the weight to one bone";
        };
    }

    private static void turn(FormLayout form, LessonPose posture, String name, String joint) {
        form.slider(
                name,
                "Turns " + joint + " away from its rest pose",
                posture.turn(joint),
                -180,
                180,
                "%.0f°",
                degrees -> posture.setTurn(joint, snapped(degrees, 5)));
    }
}
