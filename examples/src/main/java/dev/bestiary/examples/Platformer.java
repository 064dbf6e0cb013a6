package dev.bestiary.examples;

import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.input.KeyInput;
import dev.bestiary.examples.platformer.Hud;
import dev.bestiary.examples.platformer.Round;
import dev.bestiary.examples.platformer.Stage;

/** A platformer of three screens, with Minie's physics. Its creature code is in {@link dev.bestiary.examples.platformer}. */
@SuppressWarnings("NullAway.Init") // jME calls simpleInitApp first.
public final class Platformer extends Example {
    private BulletAppState physics;
    private Stage stage;
    private Hud hud;
    private Round round;
    private boolean left;
    private boolean right;

    public static void main(String[] arguments) {
        new Platformer().openWindow();
    }

    @Override
    public void simpleInitApp() {
        NativeLibrary.setStartupMessageEnabled(false);
        physics = new BulletAppState();
        stateManager.attach(physics);
        physics.getPhysicsSpace().setMaxSubSteps(15); // So that physics keeps up with the platforms in slow frames.
        stage = new Stage(assetManager, cam, rootNode);
        hud = new Hud(assetManager, guiFont, cam, guiNode);
        round = new Round(assetManager, rootNode, physics.getPhysicsSpace());

        showHelp("Left, Right: run     Space: jump     A: bite     R: restart");
        onKey(KeyInput.KEY_LEFT, down -> left = down);
        onKey(KeyInput.KEY_RIGHT, down -> right = down);
        onPress(KeyInput.KEY_SPACE, () -> round.hero().jump());
        onPress(KeyInput.KEY_A, () -> round.hero().bite());
        onPress(KeyInput.KEY_R, () -> {
            round.close();
            round = new Round(assetManager, rootNode, physics.getPhysicsSpace());
        });
    }

    @Override
    public void simpleUpdate(float seconds) {
        round.update((right ? 1 : 0) - (left ? 1 : 0), seconds);
        stage.show(round.hero().node().getLocalTranslation().x, seconds);
        hud.show(round);
    }

    Round round() {
        return round;
    }
}
