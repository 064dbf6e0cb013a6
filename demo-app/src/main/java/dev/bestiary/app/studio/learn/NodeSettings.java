package dev.bestiary.app.studio.learn;

import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.Setting;
import dev.bestiary.texture.TextureNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A control for each setting of a texture node. */
final class NodeSettings {
    /** A whole number with a wider range than this, such as a seed, is typed. */
    private static final double WIDEST_SLIDER = 1000;

    private NodeSettings() {}

    /** Reports a setting's name and its new value, which the network has yet to check. */
    static void add(FormLayout form, TextureNode node, BiConsumer<String, Object> onChange) {
        for (Setting setting : node.kind().settings()) {
            String name = Text.label(setting.name()).replace("Color", "Colour");
            Object value = node.get(setting.name());
            Consumer<Object> change = next -> onChange.accept(setting.name(), next);
            if (setting instanceof Setting.Scalar scalar) {
                scalar(form, name, scalar, ((Number) value).doubleValue(), change);
            } else if (setting instanceof Setting.Choice choice) {
                form.choice(
                        name,
                        "One of " + String.join(", ", choice.options()),
                        choice.options(),
                        value.toString(),
                        change::accept);
            } else if (value instanceof List<?> items) {
                String tip = setting instanceof Setting.Kernel
                        ? "An odd square of numbers, row by row, with spaces between"
                        : "Colours as #rrggbb, with spaces between";
                String text = items.stream().map(Object::toString).collect(Collectors.joining(" "));
                form.field(
                        name,
                        tip,
                        text,
                        typed -> change.accept(Pattern.compile("[\\s,]+")
                                .splitAsStream(typed.strip())
                                .map(NodeSettings::parse)
                                .toList()));
            } else if (value instanceof Raster image) {
                form.fact(name, image.width() + " × " + image.height());
            }
        }
    }

    private static void scalar(
            FormLayout form, String name, Setting.Scalar scalar, double value, Consumer<Object> change) {
        String format = scalar.isWhole() ? "%.0f" : "%.3f";
        String tip = Text.format("From " + format + " to " + format, scalar.min(), scalar.max());
        if (scalar.max() - scalar.min() > WIDEST_SLIDER) {
            form.field(name, tip, Text.format(format, value), typed -> change.accept(parse(typed.strip())));
        } else {
            double steps = scalar.isWhole() ? 1 : 1000;
            form.slider(
                    name,
                    tip,
                    value,
                    scalar.min(),
                    scalar.max(),
                    format,
                    next -> change.accept(
                            Math.max(scalar.min(), Math.min(scalar.max(), Math.rint(next * steps) / steps))));
        }
    }

    /** Returns a number, or else the word itself, which a setting that wants a number refuses by name. */
    private static Object parse(String word) {
        try {
            return Double.valueOf(word);
        } catch (NumberFormatException notANumber) {
            return word;
        }
    }
}
