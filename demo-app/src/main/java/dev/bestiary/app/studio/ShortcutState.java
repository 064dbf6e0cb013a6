package dev.bestiary.app.studio;

import com.jme3.app.Application;
import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.event.KeyListener;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The keys. While a field has the focus they only type, and Enter, Tab or Escape leaves it. */
final class ShortcutState extends StudioState implements KeyListener {
    private static final Set<Integer> LEAVE_FIELD =
            Set.of(KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER, KeyInput.KEY_TAB, KeyInput.KEY_ESCAPE);

    private final Map<Integer, Runnable> shortcuts = new HashMap<>();

    ShortcutState(GenerationState generation, CreatureState stage, CameraState camera, OverlayState overlays) {
        shortcuts.put(KeyInput.KEY_R, generation::reroll);
        shortcuts.put(KeyInput.KEY_SPACE, () -> stage.setPaused(!stage.isPaused()));
        shortcuts.put(KeyInput.KEY_0, stage::rest);
        shortcuts.put(KeyInput.KEY_F, camera::front);
        int digit = KeyInput.KEY_1;
        for (Overlay overlay : Overlay.values()) {
            shortcuts.put(digit++, () -> overlays.toggle(overlay));
        }
    }

    @Override
    protected void initialize(Application application) {
        GuiGlobals.getInstance().addKeyListener(this);
    }

    @Override
    protected void cleanup(Application application) {
        GuiGlobals.getInstance().removeKeyListener(this);
    }

    @Override
    public void onKeyEvent(KeyInputEvent event) {
        if (!event.isPressed() || event.isRepeating()) {
            return;
        }
        if (GuiGlobals.getInstance().getCurrentFocus() == null) {
            shortcuts.getOrDefault(event.getKeyCode(), () -> {}).run();
        } else if (LEAVE_FIELD.contains(event.getKeyCode())) {
            GuiGlobals.getInstance().requestFocus(null);
        }
    }
}
