package dev.bestiary.app.studio.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.event.InputEvent;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InputTest {
    private final List<String> heard = new ArrayList<>();

    @Test
    void aWholeDragWithinOneFrameIsHeardInItsOwnOrder() {
        Input input = new Input(new Keyboard(key -> null), stroke -> heard.add(stroke), stroke -> {});
        input.begin(1, 100, 0);
        input.add(new Control("slider", "", new Box(0, 0, 100, 100), new Control.Handler() {
            @Override
            public void press(Mouse mouse) {
                heard.add("press " + mouse.x());
            }

            @Override
            public void drag(Mouse mouse) {
                heard.add("drag " + mouse.x());
            }

            @Override
            public void release(Mouse mouse, boolean over) {
                heard.add("release " + mouse.x());
            }
        }));

        // This is jME's order: keys, moves, clicks.
        input.onKeyEvent(at(5, new KeyInputEvent(KeyInput.KEY_R, '\0', true, false)));
        input.onMouseMotionEvent(at(2, new MouseMotionEvent(40, 50, 30, 0, 0, 0)));
        input.onMouseMotionEvent(at(4, new MouseMotionEvent(90, 50, 50, 0, 0, 0)));
        input.onMouseButtonEvent(at(1, new MouseButtonEvent(MouseInput.BUTTON_LEFT, true, 10, 50)));
        input.onMouseButtonEvent(at(3, new MouseButtonEvent(MouseInput.BUTTON_LEFT, false, 40, 50)));
        input.endInput();

        assertThat(heard).containsExactly("press 10.0", "drag 40.0", "release 40.0", "R");
        assertThat(input.mouse().x()).isEqualTo(90);
    }

    @Test
    void aShortcutIsTheKeyThatIsMarkedWithItsLetter() {
        Keyboard dvorak = new Keyboard(Map.of(KeyInput.KEY_SLASH, "z", KeyInput.KEY_Z, ";")::get);
        Keyboard french =
                new Keyboard(Map.of(KeyInput.KEY_SEMICOLON, "m", KeyInput.KEY_W, "z", KeyInput.KEY_1, "&")::get);
        Keyboard russian = new Keyboard(Map.of(KeyInput.KEY_Z, "\u044f")::get);

        assertThat(dvorak.stroke(KeyInput.KEY_SLASH)).isEqualTo("Z");
        assertThat(dvorak.stroke(KeyInput.KEY_Z)).isEqualTo(";");
        assertThat(french.stroke(KeyInput.KEY_SEMICOLON)).isEqualTo("M");
        assertThat(french.stroke(KeyInput.KEY_W)).isEqualTo("Z");
        assertThat(french.stroke(KeyInput.KEY_1)).isEqualTo("1");
        assertThat(russian.stroke(KeyInput.KEY_Z)).isEqualTo("Z");
        assertThat(russian.stroke(KeyInput.KEY_ESCAPE)).isEqualTo("Esc");
    }

    private static <E extends InputEvent> E at(long time, E event) {
        event.setTime(time);
        return event;
    }
}
