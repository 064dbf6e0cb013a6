package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.util.ArrayList;
import java.util.List;

/** Specks of dust and spray, for the creatures' landings and splashes. */
final class Puffs {
    private static final int SPECKS = 9;
    private static final float SIZE = 0.12f;
    /** A speck has shrunk to nothing after this long. */
    private static final float SECONDS = 0.45f;

    private record Speck(Spatial picture, Vector3f velocity) {}

    private final List<Speck> specks = new ArrayList<>();
    private final Node scene;
    private final Spatial dust;
    private final Spatial spray;

    Puffs(AssetManager assets, Node scene) {
        this.scene = scene;
        dust = new Art(assets).paint(SIZE, SIZE, (x, y) -> 0xFFF0E6C8);
        spray = new Art(assets).paint(SIZE, SIZE, (x, y) -> 0xFFF0FCFF);
    }

    void dust(Vector3f place) {
        burst(dust, place, 1.8f);
    }

    void spray(Vector3f place) {
        burst(spray, place, 4);
    }

    void update(float seconds) {
        for (Speck speck : specks) {
            speck.velocity().y -= seconds * Level.GRAVITY / 2;
            speck.picture().move(speck.velocity().mult(seconds));
            speck.picture().setLocalScale(speck.picture().getLocalScale().x - seconds / SECONDS);
        }
        specks.removeIf(speck ->
                speck.picture().getLocalScale().x <= 0 && speck.picture().removeFromParent());
    }

    private void burst(Spatial kind, Vector3f place, float rise) {
        for (int i = 0; i < SPECKS; i++) {
            float side = 2f * i / (SPECKS - 1) - 1;
            Spatial picture = kind.clone(false).move(place.x + 0.3f * side, place.y, 2);
            scene.attachChild(picture);
            specks.add(new Speck(picture, new Vector3f(1.8f * side, rise * (1 - 0.3f * (i % 2)), 0)));
        }
    }
}
