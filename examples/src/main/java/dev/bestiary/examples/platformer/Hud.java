package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.font.BitmapText;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;

/** The hero's hearts, and the words at the end of a round. */
public final class Hud {
    private static final int MARGIN = 16;

    private final Node hearts = new Node("hearts");
    private final BitmapText banner;
    private final Camera camera;

    public Hud(AssetManager assets, BitmapFont font, Camera camera, Node gui) {
        this.camera = camera;
        int pixel = Math.max(1, camera.getHeight() / 180);
        for (int i = 0; i < Hero.HEALTH; i++) {
            hearts.attachChild(new Art(assets).drawing("heart.txt", pixel).move(10 * pixel * i, 0, 0));
        }
        hearts.move(MARGIN, camera.getHeight() - 2.5f * MARGIN - 8 * pixel, 0);
        banner = new BitmapText(font);
        banner.setName("banner");
        banner.setSize(camera.getHeight() / 20f);
        banner.setColor(new ColorRGBA(0.01f, 0.02f, 0.04f, 1));
        gui.attachChild(hearts);
        gui.attachChild(banner);
    }

    public void show(Round round) {
        int health = round.hero().health();
        for (int i = 0; i < Hero.HEALTH; i++) {
            hearts.getChild(i).setCullHint(i < health ? CullHint.Inherit : CullHint.Always);
        }
        banner.setText(round.isWon() ? "You made it! R plays again" : health == 0 ? "Oh no. R tries again" : "");
        banner.setLocalTranslation((camera.getWidth() - banner.getLineWidth()) / 2, 0.85f * camera.getHeight(), 0);
    }
}
