package dev.bestiary.app.studio.ui;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.texture.Texture;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.component.ColoredComponent;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import com.simsilica.lemur.core.GuiComponent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Puts Lemur panels and labels on screen, on whole pixels, each over those before it. It reuses them every frame. */
public final class Painter {
    /** A line of text as it was drawn. It is cut if it had to be shortened to fit. */
    public record Line(String text, Box box, boolean cut) {}

    /** Elements of one kind. Those that a frame does not take leave the scene. */
    private final class Pool<T extends Panel> {
        private final Supplier<T> maker;
        private final List<T> elements = new ArrayList<>();
        private int taken;

        Pool(Supplier<T> maker) {
            this.maker = maker;
        }

        T take() {
            if (taken == elements.size()) {
                elements.add(maker.get());
            }
            T element = elements.get(taken++);
            if (element.getParent() == null) {
                node.attachChild(element);
            }
            return element;
        }

        void sweep() {
            elements.subList(taken, elements.size()).forEach(Panel::removeFromParent);
            taken = 0;
        }
    }

    private final Node node = new Node("interface");
    private final Theme theme;
    private final Pool<Panel> squares = new Pool<>(() -> panel(new QuadBackgroundComponent(ColorRGBA.White)));
    private final Pool<Panel> pictures = new Pool<>(() -> panel(new QuadBackgroundComponent(ColorRGBA.White)));
    private final Pool<Panel> plates = new Pool<>(() -> panel(roundedBackground()));
    private final Map<TextStyle, Pool<Label>> labels = new EnumMap<>(TextStyle.class);
    private final List<Line> lines = new ArrayList<>();
    private int windowHeight;
    private int depth;

    Painter(Theme theme) {
        this.theme = theme;
    }

    /** Fills a box. */
    public void fill(Box box, ColorRGBA color) {
        tint(put(squares.take(), box), color);
    }

    /** Fills a box, with round corners if it is large enough for them. */
    public void plate(Box box, ColorRGBA color) {
        boolean roomy = theme.pixels(Math.min(box.width(), box.height())) > 2 * theme.corner() + 1;
        tint(put((roomy ? plates : squares).take(), box), color);
    }

    /** Stretches a texture over a box. */
    public void picture(Box box, Texture texture) {
        ((QuadBackgroundComponent) put(pictures.take(), box).getBackground()).setTexture(texture);
    }

    /** Writes one line in the middle of a box's height, shortened if it does not fit. */
    public void text(Box box, String text, TextStyle type, Colors color, HAlignment align) {
        String fitted = theme.fit(text, type, box.width());
        float width = theme.width(fitted, type);
        float spare = box.width() - width;
        float x = box.x() + (align == HAlignment.Left ? 0 : align == HAlignment.Center ? spare / 2 : spare);
        Label label = labels.computeIfAbsent(type, any -> new Pool<>(() -> label(type)))
                .take();
        Font font = theme.font(type);
        String shown = font.shown(fitted);
        if (!font.bitmap().equals(label.getFont())) {
            label.setFont(font.bitmap());
            label.setFontSize(theme.pixels(type.size));
        }
        if (!shown.equals(label.getText())) {
            label.setText(shown);
        }
        if (!color.rgba().equals(label.getColor())) {
            label.setColor(color.rgba());
        }
        float height = glyphHeight(type);
        Box place = new Box(x, box.y() + (box.height() - height) / 2, width, height);
        moveTo(label, place);
        lines.add(new Line(text, place, !fitted.equals(text)));
    }

    /** Returns the width of a line of text, in points. */
    public float width(String text, TextStyle type) {
        return theme.width(text, type);
    }

    /** Breaks a text into lines that fit a width. */
    public List<String> wrap(String text, TextStyle type, float width) {
        return theme.wrap(text, type, width);
    }

    /** Returns the text that this frame has drawn so far. */
    public List<Line> lines() {
        return List.copyOf(lines);
    }

    Theme theme() {
        return theme;
    }

    Node node() {
        return node;
    }

    void begin(int heightInPixels) {
        windowHeight = heightInPixels;
        depth = 0;
        lines.clear();
    }

    void end() {
        squares.sweep();
        pictures.sweep();
        plates.sweep();
        labels.values().forEach(Pool::sweep);
    }

    float glyphHeight(TextStyle type) {
        var glyphs = theme.font(type).bitmap().getCharSet();
        return (float) glyphs.getLineHeight() * theme.pixels(type.size) / glyphs.getRenderedSize() / theme.scale();
    }

    /** Sizes and places any element, over all before it. */
    <T extends Panel> T put(T element, Box box) {
        Vector3f size = new Vector3f(
                Math.max(1, theme.pixels(box.right()) - theme.pixels(box.x())),
                Math.max(1, theme.pixels(box.bottom()) - theme.pixels(box.y())),
                1);
        if (!size.equals(element.getPreferredSize())) {
            element.setPreferredSize(size);
        }
        moveTo(element, box);
        return element;
    }

    private void moveTo(Panel element, Box box) {
        Vector3f place = new Vector3f(theme.pixels(box.x()), windowHeight - theme.pixels(box.y()), 2 * depth++);
        if (!place.equals(element.getLocalTranslation())) {
            element.setLocalTranslation(place);
        }
    }

    private static void tint(Panel panel, ColorRGBA color) {
        ColoredComponent background = (ColoredComponent) panel.getBackground();
        if (!color.equals(background.getColor())) {
            background.setColor(color.clone());
        }
    }

    private static Panel panel(GuiComponent background) {
        Panel panel = new Panel();
        panel.setBackground(background);
        return panel;
    }

    private TbtQuadBackgroundComponent roundedBackground() {
        int near = theme.corner();
        int far = theme.rounded().getImage().getWidth() - near;
        TbtQuadBackgroundComponent background =
                TbtQuadBackgroundComponent.create(theme.rounded(), 1, near, near, far, far, 0, false);
        background.setMargin(0, 0);
        return background;
    }

    private Label label(TextStyle type) {
        Label label = new Label("");
        label.setFont(theme.font(type).bitmap());
        label.setFontSize(theme.pixels(type.size));
        return label;
    }
}
