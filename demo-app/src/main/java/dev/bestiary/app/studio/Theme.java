package dev.bestiary.app.studio;

import com.jme3.asset.AssetManager;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import com.simsilica.lemur.style.Attributes;
import com.simsilica.lemur.style.ElementId;
import com.simsilica.lemur.style.Styles;

/** The Lemur style, at one scale. Lengths are in points. */
final class Theme {
    static final ElementId TITLE = new ElementId("title");
    static final ElementId HEADING = new ElementId("heading");
    static final ElementId NAME = new ElementId("name");
    static final ElementId CAPTION = new ElementId("caption");

    private static final String STYLE = "bestiary";
    private static final float TEXT_SIZE = 13;
    private static final float HEADING_SIZE = 11;
    private static final float TITLE_SIZE = 20;
    private static final float CORNER = 6;
    private static final float FIELD_INDENT = 10;

    private Theme() {}

    /** Sets the style of the elements that are made from now on. */
    static void install(Metrics metrics, AssetManager assets) {
        Styles styles = GuiGlobals.getInstance().getStyles();
        styles.setDefaultStyle(STYLE);
        styles.clearCache();

        Attributes all = styles.getSelector(STYLE);
        font(all, "Regular", metrics.pixels(TEXT_SIZE), assets);
        all.set("color", Colors.TEXT.rgba());
        all.set("textVAlignment", VAlignment.Center);

        Attributes title = styles.getSelector(TITLE, STYLE);
        font(title, "SemiBold", metrics.pixels(TITLE_SIZE), assets);
        Attributes name = styles.getSelector(NAME, STYLE);
        name.set("font", title.get("font"));
        name.set("fontSize", title.get("fontSize"));
        name.set("color", Colors.INK.rgba());
        styles.getSelector(CAPTION, STYLE).set("color", Colors.CAPTION.rgba());
        Attributes heading = styles.getSelector(HEADING, STYLE);
        font(heading, "SemiBold", metrics.pixels(HEADING_SIZE), assets);
        heading.set("color", Colors.QUIET.rgba());

        int corner = metrics.pixels(CORNER);
        Texture rounded = new Texture2D(Images.rounded(corner));
        Attributes button = styles.getSelector(Button.ELEMENT_ID, STYLE);
        button.set("background", plate(rounded, corner, 0));
        button.set("textHAlignment", HAlignment.Center);
        Attributes field = styles.getSelector(TextField.ELEMENT_ID, STYLE);
        field.set("background", plate(rounded, corner, metrics.pixels(FIELD_INDENT)));
    }

    /** Colours the plate behind a button or a field. */
    static void tint(Panel element, Colors color) {
        ((TbtQuadBackgroundComponent) element.getBackground()).setColor(color.rgba());
    }

    private static void font(Attributes element, String weight, int pixels, AssetManager assets) {
        element.set("font", Fonts.inter(weight, pixels, assets));
        element.set("fontSize", (float) pixels);
    }

    private static TbtQuadBackgroundComponent plate(Texture rounded, int corner, int indent) {
        int far = rounded.getImage().getWidth() - corner;
        TbtQuadBackgroundComponent plate =
                TbtQuadBackgroundComponent.create(rounded, 1, corner, corner, far, far, 1, false);
        plate.setMargin(indent, 0);
        return plate;
    }
}
