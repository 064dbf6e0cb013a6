package dev.bestiary.app.studio;

import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.core.GuiControl;
import com.simsilica.lemur.event.FocusMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Stacks rows of controls down the panel, on whole pixels, and keeps each control in step with what it shows. Lengths
 * are in points.
 */
final class Column {
    static final int MARGIN = 18;

    private static final int ROW = 28;
    private static final int GAP = 6;
    private static final int HEADING = 18;
    private static final int SECTION = 9;

    private final Node node = new Node("column");
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Metrics metrics;
    private int top;

    Column(Metrics metrics) {
        this.metrics = metrics;
        top = metrics.pixels(MARGIN);
    }

    /** Its origin is the panel's top left corner. */
    Node node() {
        return node;
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void title(String text) {
        place(List.of(new Label(text, Theme.TITLE)), 1, ROW);
    }

    void heading(String text) {
        top += metrics.pixels(SECTION);
        place(List.of(new Label(text.toUpperCase(Locale.ROOT), Theme.HEADING)), 1, HEADING);
    }

    /** Adds controls of equal width, so many to a row. */
    void rows(int perRow, List<? extends Panel> controls) {
        for (int first = 0; first < controls.size(); first += perRow) {
            place(controls.subList(first, Math.min(controls.size(), first + perRow)), perRow, ROW);
        }
    }

    Button action(String text, Runnable action) {
        return toggle(text, () -> false, action);
    }

    /** Returns a button that is lit while something is so. Its text is also its name in the scene graph. */
    Button toggle(String text, BooleanSupplier isOn, Runnable action) {
        Button button = new Button(text);
        button.setName(text);
        button.setShadowColor(null);
        button.setHighlightColor(null);
        // A button that kept the focus would be pressed again by Space.
        button.getControl(GuiControl.class).setFocusable(false);
        MouseEventControl.removeListenersFromSpatial(button, FocusMouseListener.INSTANCE);
        button.addClickCommands(source -> action.run());
        onRefresh(() -> {
            boolean lit = isOn.getAsBoolean();
            Colors idle = button.isHighlightOn() && !button.isPressed() ? Colors.HOVER : Colors.CONTROL;
            Theme.tint(button, lit ? Colors.ACCENT : idle);
            ColorRGBA ink = (lit ? Colors.INK : Colors.TEXT).rgba();
            if (!ink.equals(button.getColor())) {
                button.setColor(ink);
            }
        });
        return button;
    }

    /** Returns a field that reports each edit that leaves some text, and shows the value while it lacks the focus. */
    TextField field(String name, Supplier<String> value, Consumer<String> onEdit) {
        TextField field = new TextField(value.get());
        field.setName(name);
        AtomicReference<String> seen = new AtomicReference<>(field.getText());
        onRefresh(() -> {
            boolean focused = field.equals(GuiGlobals.getInstance().getCurrentFocus());
            if (!field.getText().equals(seen.get()) && !field.getText().isBlank()) {
                onEdit.accept(field.getText());
            }
            if (!focused) {
                field.setText(value.get());
            }
            seen.set(field.getText());
            Theme.tint(field, focused ? Colors.HOVER : Colors.WELL);
        });
        return field;
    }

    void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    private void place(List<? extends Panel> controls, int places, int height) {
        int margin = metrics.pixels(MARGIN);
        int gap = metrics.pixels(GAP);
        int span = metrics.panelWidth() - 2 * margin + gap;
        for (int i = 0; i < controls.size(); i++) {
            int left = span * i / places;
            int right = span * (i + 1) / places - gap;
            controls.get(i).setPreferredSize(new Vector3f(right - left, metrics.pixels(height), 2));
            controls.get(i).setLocalTranslation(margin + left, -top, 1);
            node.attachChild(controls.get(i));
        }
        top += metrics.pixels(height) + gap;
    }
}
