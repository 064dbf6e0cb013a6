package dev.bestiary.examples.viewer;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.style.Attributes;
import com.simsilica.lemur.style.Styles;

/** A Lemur style written in Java. Lemur's own "glass" style is a script, which needs Groovy. */
final class ViewerStyle {
    private static final String NAME = "viewer";

    private ViewerStyle() {}

    static void install(GuiGlobals globals) {
        Styles styles = globals.getStyles();
        ColorRGBA panel = globals.srgbaColor(0.15f, 0.17f, 0.21f, 1);
        ColorRGBA control = globals.srgbaColor(0.27f, 0.31f, 0.38f, 1);
        ColorRGBA accent = globals.srgbaColor(0.98f, 0.72f, 0.3f, 1);

        Attributes all = styles.getSelector(NAME);
        all.set("fontSize", 17f);
        all.set("color", ColorRGBA.White);
        all.set("textVAlignment", VAlignment.Center);

        styles.getSelector("window", NAME).set("background", new QuadBackgroundComponent(panel, 12, 12));
        styles.getSelector("label", NAME).set("insets", new Insets3f(2, 4, 2, 4));

        Attributes button = styles.getSelector("button", NAME);
        button.set("background", new QuadBackgroundComponent(control, 8, 6));
        button.set("insets", new Insets3f(0, 4, 8, 4));
        button.set("textHAlignment", HAlignment.Center);
        button.set("highlightColor", accent);
        button.set("focusColor", accent);

        // A slider is three buttons and a range. This selector finds the buttons that are in a slider.
        styles.getSelector("slider", NAME).set("insets", new Insets3f(2, 4, 2, 4));
        Attributes part = styles.getSelector("slider", "button", NAME);
        part.set("background", new QuadBackgroundComponent(control, 5, 0));
        part.set("insets", new Insets3f(0, 0, 0, 0));
        styles.getSelector("slider.left.button", NAME).set("text", "-");
        styles.getSelector("slider.right.button", NAME).set("text", "+");
        Attributes thumb = styles.getSelector("slider.thumb.button", NAME);
        thumb.set("text", " ");
        thumb.set("background", new QuadBackgroundComponent(accent, 4, 0));
        Attributes range = styles.getSelector("slider.range", NAME);
        range.set("background", new QuadBackgroundComponent(globals.srgbaColor(0.09f, 0.1f, 0.13f, 1)));

        styles.setDefaultStyle(NAME);
    }
}
