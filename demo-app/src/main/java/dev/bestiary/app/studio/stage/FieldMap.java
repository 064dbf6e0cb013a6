package dev.bestiary.app.studio.stage;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.Materials;
import com.jme3.material.RenderState.BlendMode;
import com.jme3.material.RenderState.FaceCullMode;
import com.jme3.math.ColorRGBA;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.bestiary.Creature;
import dev.bestiary.Stages;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.geometry.Bounds;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** Lays a contour map of the density field over the creature. It is sampled off the render thread, and only if shown. */
public final class FieldMap implements AutoCloseable {
    private static final int SIZE = 640;
    /** The room round the creature, as a share of its longer side. */
    private static final double ROOM = 0.1;
    /** Bands for each factor of e in the density. */
    private static final double BANDS = 6;
    /** The densities at which the map fades out, and at which it is hottest. */
    private static final double FAINTEST = 0.05;

    private static final double HOTTEST = 2.5;
    private static final float OPACITY = 0.9f;

    private record Sample(Bounds box, Image map) {}

    private final ExecutorService worker = Newest.worker("field");
    private final Newest<Sample> maps = new Newest<>(worker);
    private final Geometry quad = new Geometry("field", new Quad(1, 1));
    private final Texture2D texture = new Texture2D();
    private final Node scene;
    private @Nullable Creature sampled;

    public FieldMap(Node scene, AssetManager assets) {
        this.scene = scene;
        Material material = new Material(assets, Materials.UNSHADED);
        material.getAdditionalRenderState().setBlendMode(BlendMode.Alpha);
        material.getAdditionalRenderState().setFaceCullMode(FaceCullMode.Off);
        material.getAdditionalRenderState().setDepthTest(false);
        quad.setMaterial(material);
        quad.setQueueBucket(Bucket.Transparent);
    }

    public boolean isBusy() {
        return maps.isBusy();
    }

    /** Shows a creature's field, or none. */
    public void update(@Nullable Creature creature) {
        if (creature != null && !creature.equals(sampled)) {
            Bounds rest = creature.mesh().bounds();
            double room = ROOM * Math.max(rest.width(), rest.height());
            Bounds box = rest.grown(room);
            maps.request(() -> new Sample(box, sample(creature.stages(), box, room)));
        }
        sampled = creature;
        maps.poll(this::show, cause -> {
            throw new IllegalStateException("the field could not be drawn", cause);
        });
        if (creature == null) {
            quad.removeFromParent();
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private void show(Sample sample) {
        Bounds box = sample.box();
        quad.setLocalTranslation((float) box.minX(), (float) box.minY(), 0);
        quad.setLocalScale((float) box.width(), (float) box.height(), 1);
        scene.attachChild(quad);
        if (texture.getImage() != null) {
            texture.getImage().dispose();
        }
        texture.setImage(sample.map());
        quad.getMaterial().setTexture("ColorMap", texture);
    }

    private static Image sample(Stages stages, Bounds box, double room) {
        ByteBuffer rgba = BufferUtils.createByteBuffer(SIZE * SIZE * Integer.BYTES);
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                double x = box.minX() + box.width() * (column + 0.5) / SIZE;
                double y = box.minY() + box.height() * (row + 0.5) / SIZE;
                ColorRGBA color = color(stages.density(x, y));
                color.a *= fade(x - box.minX(), box.maxX() - x, room) * fade(y - box.minY(), box.maxY() - y, room);
                rgba.put(color.asBytesRGBA());
            }
        }
        return new Image(Image.Format.RGBA8, SIZE, SIZE, rgba.flip(), ColorSpace.sRGB);
    }

    /** The field of thick flesh reaches past the map, so the map fades out toward the nearer of two edges. */
    private static float fade(double toOneEdge, double toTheOther, double room) {
        return (float) Math.min(1, Math.min(toOneEdge, toTheOther) / room);
    }

    /** Cool outside the skin, where the density is under 1, and warm inside. */
    private static ColorRGBA color(double density) {
        double band = Math.floor(BANDS * Math.log(Math.max(density, FAINTEST))) / BANDS;
        if (density < 1) {
            return Colors.FIELD_OUTSIDE.rgba().setAlpha(OPACITY * (float) Math.max(0, 1 - band / Math.log(FAINTEST)));
        }
        float heat = (float) Math.min(1, band / Math.log(HOTTEST));
        return Colors.FIELD_SKIN
                .rgba()
                .interpolateLocal(Colors.FIELD_CORE.rgba(), heat)
                .setAlpha(OPACITY);
    }
}
