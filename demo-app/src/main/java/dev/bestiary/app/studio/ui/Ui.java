package dev.bestiary.app.studio.ui;

import com.jme3.app.SimpleApplication;
import com.jme3.renderer.Camera;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.event.MouseAppState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The interface: a frame is said between {@link #begin} and {@link #end}, from back to front. */
public final class Ui {
    private static final float TIP_DELAY = 0.55f;
    private static final float TIP_WIDTH = 280;
    private static final float TIP_PADDING = 8;
    private static final float VEIL = 0.6f;
    private static final float DIALOG_MARGIN = 24;

    private final SimpleApplication application;
    private final Input input;
    private final Map<String, Scroll> scrolls = new HashMap<>();
    private final List<Shortcut> shortcuts = new ArrayList<>();
    private final SystemFonts systemFonts = SystemFonts.installed();
    private Painter painter;
    private Box window = new Box(0, 0, 1, 1);
    private String hot = "";
    private String focus = "";
    private @Nullable Popup menu;
    private @Nullable Dialog dialog;

    /** Starts Lemur, in an application that is running. */
    public Ui(SimpleApplication application) {
        this.application = application;
        input = new Input(new Keyboard(application.getInputManager()::getKeyName), this::stroke, this::fieldLeft);
        application.getInputManager().addRawInputListener(input); // Before Lemur's, so that it sees each key first.
        GuiGlobals.initialize(application);
        GuiGlobals.getInstance().getFocusNavigationState().setEnabled(false);
        application.getStateManager().getState(MouseAppState.class).setEnabled(false);
        painter = painterFor(fittingScale());
    }

    public void begin(float seconds) {
        Camera camera = application.getGuiViewPort().getCamera();
        float fitting = fittingScale();
        if (fitting != scale()) {
            input.stopTyping();
            menu = null;
            painter.node().removeFromParent();
            painter.theme().dispose();
            painter = painterFor(fitting);
        }
        window = new Box(0, 0, camera.getWidth() / scale(), camera.getHeight() / scale());
        hot = input.hot().map(Control::name).orElse("");
        input.begin(scale(), camera.getHeight(), seconds);
        painter.begin(camera.getHeight());
        shortcuts.clear();
    }

    public void end() {
        if (dialog != null) {
            draw(dialog);
        }
        if (menu != null) {
            shield("outside the menu", () -> menu = null);
            menu.draw(this, () -> menu = null);
        }
        if (!input.isPressed() && input.still() > TIP_DELAY) {
            input.hot().filter(control -> !control.tip().isEmpty()).ifPresent(this::drawTip);
        }
        painter.end();
    }

    public Painter painter() {
        return painter;
    }

    public Box window() {
        return window;
    }

    /** Returns the pixels in a point. */
    public float scale() {
        return painter.theme().scale();
    }

    public Mouse mouse() {
        return input.mouse();
    }

    /** Tells whether a key, as {@code KeyInput} numbers it, is held while no field or dialog has the keyboard. */
    public boolean isHeld(int key) {
        return input.keys.isHeld(key) && input.typing().isEmpty() && dialog == null;
    }

    /** Returns a number that changes with each click, key or run of the wheel, and stays during a drag. */
    public int gesture() {
        return input.gesture();
    }

    /** Tells whether a drag or a run of the wheel is going on. */
    public boolean isInGesture() {
        return input.isPressed() || input.isWheeling();
    }

    /** Makes a box take the mouse. Returns whether the pointer is over it, or holds it. */
    public boolean control(String name, String tip, Box box, Control.Handler handler) {
        input.add(new Control(name, tip, box, handler));
        return hot.equals(name);
    }

    /** Returns the controls of this frame, from back to front. */
    public List<Control> controls() {
        return List.copyOf(input.controls());
    }

    /** Offers some keys for this frame. */
    public void offer(List<Shortcut> more) {
        shortcuts.addAll(more);
    }

    /** Fills a box with a panel whose content scrolls. Bars that are drawn later must cover its two ends. */
    public void panel(String name, Box box, Consumer<FormLayout> content) {
        Scroll scroll = scrolls.computeIfAbsent(name, any -> new Scroll());
        painter.fill(box, Colors.PANEL.rgba());
        scroll.show(this, name, box, content, false);
    }

    /** Opens a dialog, in place of any other. */
    public void open(Dialog next) {
        input.stopTyping();
        menu = null;
        dialog = next;
        scrolls.remove("dialog");
    }

    public void closeDialog() {
        input.stopTyping();
        dialog = null;
    }

    public Optional<Dialog> dialog() {
        return Optional.ofNullable(dialog);
    }

    /** Opens a list to pick from, under a box. */
    public void pick(Box anchor, List<String> items, String current, Consumer<String> onPick) {
        pick(new Menu(anchor, items, current, onPick));
    }

    public void pick(Popup popup) {
        menu = popup;
    }

    /** Starts typing in the field of a name, when it is next drawn. */
    public void focus(String field) {
        focus = field;
    }

    /** Tells whether a field has been asked to take the keyboard, once. */
    boolean takesFocus(String field) {
        boolean asked = focus.equals(field);
        focus = asked ? "" : focus;
        return asked;
    }

    Input input() {
        return input;
    }

    /** Keeps the mouse from everything that has been drawn so far. */
    private void shield(String name, Runnable onPress) {
        control(name, "", window, new Control.Handler() {
            @Override
            public void press(Mouse mouse) {
                onPress.run();
            }

            @Override
            public boolean scroll(Mouse mouse, float notches) {
                return true;
            }
        });
    }

    /** In a dialog, the Enter or Escape that leaves a field also answers the dialog. */
    private void fieldLeft(String keys) {
        if (dialog != null) {
            stroke(keys);
        }
    }

    private void stroke(String keys) {
        if (menu != null) {
            menu = keys.equals("Esc") ? null : menu;
        } else if (dialog == null) {
            // Shift may be held for something else, such as running.
            Stream.of(keys, keys.replaceFirst("^Shift\\+", ""))
                    .flatMap(stroke -> shortcuts.stream()
                            .filter(shortcut -> shortcut.keys().equals(stroke)))
                    .findFirst()
                    .ifPresent(shortcut -> shortcut.action().run());
        } else if (keys.equals("Esc")) {
            closeDialog();
        } else if (keys.equals("Enter")) {
            dialog.onEnter().run();
        }
    }

    private void draw(Dialog shown) {
        Scroll scroll = scrolls.computeIfAbsent("dialog", any -> new Scroll());
        painter.fill(window, Colors.WELL.rgba().setAlpha(VEIL));
        shield("outside the dialog", () -> {});
        Box box = window.centered(
                Math.min(shown.width(), window.width() - 2 * DIALOG_MARGIN),
                Math.min(scroll.contentHeight(), window.height() - 2 * DIALOG_MARGIN));
        painter.plate(box.inset(-1, -1), Colors.HOVER.rgba());
        painter.plate(box, Colors.PANEL.rgba());
        scroll.show(
                this,
                "dialog",
                box,
                form -> {
                    form.title(shown.title());
                    shown.body().accept(form);
                },
                true);
    }

    private void drawTip(Control control) {
        List<String> lines = painter.wrap(control.tip(), TextStyle.SMALL, TIP_WIDTH);
        float width = (float) lines.stream()
                .mapToDouble(line -> painter.width(line, TextStyle.SMALL) + 1)
                .max()
                .orElse(0);
        float height = lines.size() * TextStyle.SMALL.line() + TIP_PADDING;
        float below = control.box().bottom() + TIP_PADDING / 2;
        float top = below + height < window.bottom() ? below : control.box().y() - TIP_PADDING / 2 - height;
        Box box = new Box(control.box().x(), top, width + 2 * TIP_PADDING, height).within(window.inset(2, 2));
        painter.plate(box.inset(-1, -1), Colors.QUIET.rgba());
        painter.plate(box, Colors.WELL.rgba());
        for (int i = 0; i < lines.size(); i++) {
            float y = box.y() + TIP_PADDING / 2 + i * TextStyle.SMALL.line();
            Box line = new Box(box.x() + TIP_PADDING, y, width, TextStyle.SMALL.line());
            painter.text(line, lines.get(i), TextStyle.SMALL, Colors.TEXT, HAlignment.Left);
        }
    }

    private float fittingScale() {
        Camera camera = application.getGuiViewPort().getCamera();
        return Theme.scaleFor(
                camera.getWidth(), camera.getHeight(), Density.ofTheWindow().pixelsPerPoint());
    }

    private Painter painterFor(float scale) {
        Painter made = new Painter(new Theme(scale, application.getAssetManager(), systemFonts));
        application.getGuiNode().attachChild(made.node());
        return made;
    }
}
