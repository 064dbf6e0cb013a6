package dev.bestiary.app.studio.ui;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.text.DocumentModel;
import java.util.function.Consumer;

/** One spell of typing in a field. Lemur's text field holds and shows the text; this adds select-all and the clipboard. */
final class Typing {
    private static final int LONGEST = 4096;

    final String name;
    private final TextField field;
    private final String original;
    private final boolean live;
    private Consumer<String> onText;
    private String reported;
    private boolean selected = true;
    private boolean drawn = true;

    /** A live field reports every edit, and any other only the text that it ends with. */
    Typing(Painter painter, String name, String text, boolean live, Consumer<String> onText) {
        this.name = name;
        this.live = live;
        this.onText = onText;
        original = text;
        reported = text;
        field = new TextField(text);
        refreshFont(painter.theme());
        field.setColor(Colors.TEXT.rgba());
        field.setBackground(null);
        field.setTextVAlignment(VAlignment.Center);
        field.getDocumentModel().end(false);
        painter.node().attachChild(field);
        GuiGlobals.getInstance().requestFocus(field);
    }

    void draw(Painter painter, Box box, Consumer<String> listener) {
        drawn = true;
        onText = listener;
        refreshFont(painter.theme());
        if (selected && !field.getText().isEmpty()) {
            float width = Math.min(box.width(), painter.width(field.getText(), TextStyle.BODY));
            painter.fill(box.leftPart(width).centered(width, TextStyle.BODY.line()), Colors.SELECTION.rgba());
        }
        painter.put(field, box.centered(box.width(), painter.glyphHeight(TextStyle.BODY)));
        if (live) {
            report();
        }
    }

    /** Tells whether its field was on screen since the last call. */
    boolean wasDrawn() {
        boolean answer = drawn;
        drawn = false;
        return answer;
    }

    void deselect() {
        selected = false;
    }

    /** Takes a key before Lemur does, and returns whether the typing goes on. */
    boolean key(KeyInputEvent event, String stroke) {
        switch (stroke) {
            case "Enter", "Tab" -> {
                event.setConsumed();
                return false;
            }
            case "Esc" -> {
                field.setText(live ? field.getText() : original);
                event.setConsumed();
                return false;
            }
            case "Ctrl+A" -> selected = true;
            case "Ctrl+C" -> Clipboard.set(field.getText());
            case "Ctrl+X" -> {
                Clipboard.set(field.getText());
                field.setText("");
            }
            case "Ctrl+V" -> {
                String line = Clipboard.line();
                replaceSelection();
                field.getDocumentModel().insert(line.substring(0, Math.min(LONGEST, line.length())));
            }
            default -> edit(event);
        }
        return true;
    }

    void finish() {
        GuiGlobals.getInstance().requestFocus(null);
        field.removeFromParent();
        report();
    }

    /**
     * Edits at once. Lemur hears a frame's keys only after all of them have come here, which would be too late for
     * those before an Enter.
     */
    private void edit(KeyInputEvent event) {
        DocumentModel document = field.getDocumentModel();
        switch (event.getKeyCode()) {
            case KeyInput.KEY_LEFT -> document.left();
            case KeyInput.KEY_RIGHT -> document.right();
            case KeyInput.KEY_HOME -> document.home(false);
            case KeyInput.KEY_END -> document.end(false);
            case KeyInput.KEY_BACK -> {
                replaceSelection();
                document.backspace();
            }
            case KeyInput.KEY_DELETE -> {
                replaceSelection();
                document.delete();
            }
            default -> {
                if (event.getKeyChar() < ' ') {
                    return;
                }
                replaceSelection();
                document.insert(event.getKeyChar());
            }
        }
        deselect();
        event.setConsumed();
    }

    private void refreshFont(Theme theme) {
        Font font = theme.font(TextStyle.BODY);
        font.include(field.getText());
        if (!font.bitmap().equals(field.getFont())) {
            field.setFont(font.bitmap());
            field.setFontSize(theme.pixels(TextStyle.BODY.size));
        }
    }

    private void replaceSelection() {
        if (selected) {
            field.setText("");
            selected = false;
        }
    }

    private void report() {
        if (!field.getText().equals(reported)) {
            reported = field.getText();
            onText.accept(reported);
        }
    }
}
