package dev.bestiary.jme.internal.scenery;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A habitat's sky, bands and shadows, stacked in z round a gap for the creatures, and the thread that paints them. */
public final class Scenery {
    /** Creatures lie between z = 0 and this. */
    public static final float CREATURES_FRONT = 50;

    /** The bands are this far apart behind the creatures, and the foreground is as far in front. */
    private static final float BAND_GAP = 20;

    private final List<BandView> bands = new ArrayList<>();
    private final Sky sky;
    private final Shadows shadows;
    private final ExecutorService painter = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "scenery");
        thread.setDaemon(true);
        return thread;
    });

    public Scenery(Habitat habitat, Shadows shadows, Node parent, AssetManager assets) {
        // From the front, so that the ground is painted first.
        float z = 0;
        Band[] all = Band.values();
        for (int i = all.length - 1; i >= 0; i--) {
            z -= all[i] == Band.FOREGROUND ? 0 : BAND_GAP;
            float depth = all[i] == Band.FOREGROUND ? CREATURES_FRONT + BAND_GAP : z;
            bands.add(new BandView(habitat, all[i], depth, parent, assets));
        }
        sky = new Sky(habitat, z - BAND_GAP, parent, assets);
        this.shadows = shadows;
        shadows.attach(parent, -BAND_GAP / 2, assets);
    }

    /**
     * Aims the camera, and fills its view. Returns false if there is no view to fill.
     *
     * @param origin the habitat's x at the scene's x = 0
     */
    public boolean layOut(SideCamera camera, double origin, float viewHeight) {
        CameraView view = camera.aim(origin, viewHeight);
        if (view == null) {
            return false;
        }
        sky.update(view);
        shadows.update(view);
        for (BandView band : bands) {
            band.update(view, painter);
        }
        return true;
    }

    public boolean isBusy() {
        return bands.stream().anyMatch(BandView::isBusy);
    }

    public void dispose() {
        bands.forEach(BandView::dispose);
        sky.dispose();
        painter.shutdownNow();
    }
}
