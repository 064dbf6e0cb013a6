package dev.bestiary.jme;

import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import dev.bestiary.Creature;
import dev.bestiary.jme.internal.draw.PixelSprite;
import dev.bestiary.options.Style;
import dev.bestiary.picture.Portrait;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link CreatureNode} of any style as pixel art, with the very pixels of a sprite sheet: the processor draws its
 * pose, and one rectangle that faces the camera shows that. The grid stays upright and in place however the creature turns
 * or moves. Tint, opacity and flashes work as before, but lights and the material have no effect.
 *
 * <p>The node shows its mesh instead while this is disabled, while it is over 1024 pixels long, and while it has no {@link
 * CreatureNode#creature()}, as after loading from a j3o file.
 */
public final class PixelArtControl extends AbstractControl {
    private static final float USUAL_RATE = 15;

    private float pixelsPerUnit = 1;
    private float rate = USUAL_RATE;

    /** The part of a drawing's time that has passed. */
    private float passed;

    private boolean due = true;
    // The creature that was last drawn, and its portrait, which clones share.
    private @Nullable Creature sitter;
    private @Nullable Portrait portrait;

    /** For jME's importer. */
    PixelArtControl() {}

    /** Draws on a grid of so many pixels a world unit. Give the screen a whole number of its own pixels for each. */
    public PixelArtControl(float pixelsPerUnit) {
        if (!(pixelsPerUnit > 0 && Float.isFinite(pixelsPerUnit))) {
            throw new IllegalArgumentException(
                    "the pixels a unit must be a finite number above 0, but are " + pixelsPerUnit);
        }
        this.pixelsPerUnit = pixelsPerUnit;
    }

    public float pixelsPerUnit() {
        return pixelsPerUnit;
    }

    /** Sets how many poses are drawn in a second at most, which is 15 at first. The picture moves on every frame. */
    public void setRate(float posesPerSecond) {
        if (!(posesPerSecond > 0 && Float.isFinite(posesPerSecond))) {
            throw new IllegalArgumentException("the rate must be a finite number above 0, but is " + posesPerSecond);
        }
        rate = posesPerSecond;
    }

    public float rate() {
        return rate;
    }

    @Override
    public void setSpatial(@Nullable Spatial spatial) {
        if (spatial != null && !(spatial instanceof CreatureNode)) {
            throw new IllegalArgumentException("a PixelArtControl is for a CreatureNode, and " + spatial + " is none");
        }
        super.setSpatial(spatial);
    }

    /** While time stands still, as in a pause or an editor, any new pose is drawn at once. */
    @Override
    protected void controlUpdate(float tpf) {
        passed += tpf * rate;
        due |= passed >= 1 || tpf <= 0;
        passed %= 1;
    }

    @Override
    protected void controlRender(RenderManager manager, ViewPort view) {
        CreatureNode node = (CreatureNode) spatial;
        Creature creature = node.getQuantity() == 0 ? null : node.creature().orElse(null);
        if (creature == null) {
            return;
        }
        if (portrait == null || !creature.equals(sitter)) {
            sitter = creature;
            portrait = Portrait.of(
                    creature.options().style().isPixelArt()
                            ? creature
                            : Creature.of(
                                    creature.blueprint(), creature.options().withStyle(Style.PIXEL)));
        }
        node.body()
                .geometry()
                .showAs(new PixelSprite.Order(portrait, creature.rig(), node.armature(), pixelsPerUnit, due));
        due = false;
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        super.write(exporter);
        OutputCapsule out = exporter.getCapsule(this);
        out.write(pixelsPerUnit, "pixelsPerUnit", 1);
        out.write(rate, "rate", USUAL_RATE);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        super.read(importer);
        InputCapsule in = importer.getCapsule(this);
        pixelsPerUnit = in.readFloat("pixelsPerUnit", 1);
        rate = in.readFloat("rate", USUAL_RATE);
    }
}
