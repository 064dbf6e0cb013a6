package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.color.Color;
import java.util.function.Consumer;

/** Three sliders for a colour in OKLCH. */
final class ColorPicker {
    private static final double MOST_CHROMA = 0.25;

    private final String prefix;
    // The sliders' own values are kept, since a grey has no hue, and a colour out of gamut loses chroma.
    private double lightness;
    private double chroma;
    private double hue;

    /** The prefix tells its sliders from another picker's. */
    ColorPicker(String prefix) {
        this.prefix = prefix;
    }

    void fill(FormLayout form, Color color, Consumer<Color> onColor) {
        if (!picked().equals(color)) {
            lightness = color.lightness();
            chroma = color.chroma();
            hue = color.hue();
        }
        form.slider(name("hue"), "30 is red, 100 yellow, 145 green and 255 blue", hue, 0, 360, "%.0f°", to -> {
            hue = to;
            onColor.accept(picked());
        });
        form.slider(name("chroma"), "From grey to vivid", chroma, 0, MOST_CHROMA, "%.2f", to -> {
            chroma = to;
            onColor.accept(picked());
        });
        form.slider(name("lightness"), "From black to white", lightness, 0, 1, "%.2f", to -> {
            lightness = to;
            onColor.accept(picked());
        });
    }

    private String name(String channel) {
        return Text.label((prefix + " " + channel).strip());
    }

    private Color picked() {
        return Color.oklch(lightness, chroma, hue);
    }
}
