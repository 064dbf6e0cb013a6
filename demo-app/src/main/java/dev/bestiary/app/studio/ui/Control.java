package dev.bestiary.app.studio.ui;

/**
 * A part of the window that takes the mouse, for one frame.
 *
 * @param name tells it from the others, and finds it again in the next frame
 * @param tip the tooltip, or empty
 */
public record Control(String name, String tip, Box box, Handler handler) {
    /** What a control does with the mouse. One that was pressed gets the drag and the release, wherever they are. */
    public interface Handler {
        /** Takes the mouse, and does nothing with it. */
        Handler INERT = new Handler() {};

        default void press(Mouse mouse) {}

        default void drag(Mouse mouse) {}

        /** Is told whether the pointer is still over the control. */
        default void release(Mouse mouse, boolean over) {}

        /** Takes notches of the wheel, upward. Returns false to pass them to what lies beneath. */
        default boolean scroll(Mouse mouse, float notches) {
            return false;
        }

        /** Returns a handler for a click of the left button. */
        static Handler click(Runnable action) {
            return new Handler() {
                @Override
                public void release(Mouse mouse, boolean over) {
                    if (over && mouse.left()) {
                        action.run();
                    }
                }
            };
        }
    }
}
