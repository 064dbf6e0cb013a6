package dev.bestiary.jme.world;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.habitat.Band;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.motion.Ground;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows a habitat round the camera of a {@link SimpleApplication}, and gives creatures a place in it.
 *
 * <pre>{@code
 * HabitatState world = new HabitatState(Habitat.of(7));
 * stateManager.attach(world);
 * world.add(creature);
 * }</pre>
 *
 * <p>While it is enabled, it keeps the camera parallel and square on. Move the camera in X and Y to scroll. Scenery is
 * painted on a thread of its own; call this class only on the render thread.
 */
public final class HabitatState extends BaseAppState {
    /** The most creatures that it holds. */
    public static final int MOST_CREATURES = 1024;

    /** Creatures lie between z = 0 and this. The bands are this far apart behind them, and one is in front. */
    private static final float LANES_FRONT = 50;

    private static final float BAND_GAP = 20;
    private static final float CAMERA_Z = 100;
    private static final float FAR_PLANE = 400;
    /** The origin is moved when the camera is this far from it. A float is still good to 1/30,000 of a unit there. */
    private static final float FAR_OUT = 256;

    private static final float LEAST_VIEW = 1;
    private static final float GREATEST_VIEW = 100;
    /** A shadow's half width, and the width of the creature that wishes for the lane at the back. */
    private static final float SHADOW = 0.33f;

    private static final float LARGE = 5;

    private final Habitat habitat;
    private final Node root = new Node("habitat");
    private final Node inhabitants = new Node("inhabitants");
    private final Node scenery = new Node("scenery");
    private final DepthLanes lanes = new DepthLanes(0, LANES_FRONT, MOST_CREATURES);
    private final Ground ground;
    private final Shadows shadows;
    private final List<BandView> bands = new ArrayList<>();
    private @Nullable Sky sky;
    private @Nullable ExecutorService painter;
    private @Nullable Camera gamesCamera;
    private DoubleConsumer shiftListener = shift -> {};
    private double origin;
    private float viewHeight = 10;
    private boolean laidOut;

    public HabitatState(Habitat habitat) {
        this.habitat = habitat;
        ground = x -> habitat.height(origin + x);
        shadows = new Shadows(ground);
        root.attachChild(inhabitants);
        root.attachChild(scenery);
        // A control, so that it runs after the game has moved the camera and the creatures have moved themselves.
        scenery.addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float seconds) {
                layOut();
            }

            @Override
            protected void controlRender(RenderManager manager, ViewPort view) {}
        });
    }

    public Habitat habitat() {
        return habitat;
    }

    /** Returns the ground in the scene's own x. */
    public Ground ground() {
        return ground;
    }

    /** Returns the node for the game's own things, which move with the origin. Put them between z = -10 and 60. */
    public Node node() {
        return inhabitants;
    }

    /**
     * Attaches a creature where it is in X and Y, in a depth of its own, with larger ones further back. A walker is
     * given the ground and a shadow. Call it again after {@link CreatureNode#regenerate}.
     *
     * @throws IllegalStateException if there are {@link #MOST_CREATURES} already
     */
    public void add(CreatureNode creature) {
        float width = creature.creature()
                .map(made -> (float) made.mesh().bounds().width())
                .orElse(LARGE / 2);
        lanes.enter(creature, 1 - width * creature.getLocalScale().x / LARGE);
        inhabitants.attachChild(creature);
        shadows.remove(creature);
        if (creature.motion().kind() == Movement.Kind.WALK) {
            Vector3f place = creature.getLocalTranslation();
            creature.setLocalTranslation(place.x, (float) ground.height(place.x), place.z);
            creature.motion().setGround(ground);
            shadows.add(creature, SHADOW * width);
        }
    }

    /** Detaches a creature, and frees its depth. Call it before {@link CreatureNode#release}. */
    public void remove(CreatureNode creature) {
        lanes.leave(creature);
        shadows.remove(creature);
        inhabitants.detachChild(creature);
    }

    public float viewHeight() {
        return viewHeight;
    }

    /** Sets how many units the screen is high, 1 to 100; 10 at first. */
    public void setViewHeight(float units) {
        if (!(units >= LEAST_VIEW && units <= GREATEST_VIEW)) {
            throw new IllegalArgumentException("the view's height must be from 1 to 100, but is " + units);
        }
        viewHeight = units;
    }

    /** Returns the habitat's x at the scene's x = 0. */
    public double origin() {
        return origin;
    }

    /** Shows another part of the habitat: the scene's x = 0 is now this x. The camera and the creatures stay as they are. */
    public void setOrigin(double habitatX) {
        if (!(Math.abs(habitatX) <= 1e12)) {
            throw new IllegalArgumentException("the origin must be within 1e12 of 0, but is " + habitatX);
        }
        origin = habitatX;
        laidOut = false;
    }

    /**
     * Hears when the origin moves by itself. Far from the origin floats are coarse, so when the camera is 256 units out,
     * it and the children of {@link #node()} are moved back. The listener gets what was added to their x, for the
     * places that the game holds itself, such as a creature's target.
     */
    public void setShiftListener(DoubleConsumer listener) {
        shiftListener = listener;
    }

    /** Tells whether scenery near the camera is still being painted. */
    public boolean isBusy() {
        return !laidOut || bands.stream().anyMatch(BandView::isBusy);
    }

    @Override
    protected void initialize(Application application) {
        if (!(application instanceof SimpleApplication)) {
            throw new IllegalStateException("a HabitatState needs a SimpleApplication, for its root node");
        }
        painter = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "scenery");
            thread.setDaemon(true);
            return thread;
        });
        // From the front, so that the ground is painted first.
        float z = 0;
        Band[] all = Band.values();
        for (int i = all.length - 1; i >= 0; i--) {
            z -= all[i] == Band.FOREGROUND ? 0 : BAND_GAP;
            float depth = all[i] == Band.FOREGROUND ? LANES_FRONT + BAND_GAP : z;
            bands.add(new BandView(habitat, all[i], depth, scenery, application.getAssetManager()));
        }
        sky = new Sky(habitat, z - BAND_GAP, scenery, application.getAssetManager());
        shadows.attach(scenery, -BAND_GAP / 2, application.getAssetManager());
    }

    @Override
    protected void cleanup(Application application) {
        bands.forEach(BandView::dispose);
        bands.clear();
        laidOut = false;
        if (sky != null && painter != null) {
            sky.dispose();
            painter.shutdownNow();
        }
    }

    @Override
    protected void onEnable() {
        Camera camera = getApplication().getCamera();
        gamesCamera = camera.clone();
        if (!camera.isParallelProjection()) {
            camera.setLocation(new Vector3f(camera.getLocation().x, (float) habitat.eyeLevel(), CAMERA_Z));
        }
        ((SimpleApplication) getApplication()).getRootNode().attachChild(root);
    }

    @Override
    protected void onDisable() {
        root.removeFromParent();
        Camera camera = getApplication().getCamera();
        Camera before = gamesCamera;
        if (before != null) {
            camera.setParallelProjection(before.isParallelProjection());
            camera.setFrame(before.getLocation(), before.getRotation());
            camera.setFrustum(
                    before.getFrustumNear(),
                    before.getFrustumFar(),
                    before.getFrustumLeft(),
                    before.getFrustumRight(),
                    before.getFrustumTop(),
                    before.getFrustumBottom());
        }
    }

    @Override
    public void update(float seconds) {
        Camera camera = getApplication().getCamera();
        if (Math.abs(camera.getLocation().x) > FAR_OUT) {
            float shift = -(float) Math.rint(camera.getLocation().x);
            origin -= shift;
            camera.setLocation(camera.getLocation().add(shift, 0, 0));
            for (Spatial child : inhabitants.getChildren()) {
                child.move(shift, 0, 0);
            }
            shiftListener.accept(shift);
        }
    }

    private void layOut() {
        Camera camera = getApplication().getCamera();
        // As the renderer rounds them.
        int across = (int) (camera.getViewPortRight() * camera.getWidth())
                - (int) (camera.getViewPortLeft() * camera.getWidth());
        int high = (int) (camera.getViewPortTop() * camera.getHeight())
                - (int) (camera.getViewPortBottom() * camera.getHeight());
        if (across < 1 || high < 1 || sky == null || painter == null) {
            return;
        }
        double pixel = (double) viewHeight / high;
        Vector3f place = camera.getLocation();
        View view = new View(origin, place.x, place.y, (float) (across * pixel / 2), viewHeight / 2, pixel);
        camera.setParallelProjection(true);
        camera.setFrustum(1, FAR_PLANE, -view.halfWidth(), view.halfWidth(), view.halfHeight(), -view.halfHeight());
        camera.setLocation(new Vector3f(place.x, place.y, CAMERA_Z));
        camera.lookAtDirection(Vector3f.UNIT_Z.negate(), Vector3f.UNIT_Y);
        sky.update(view);
        shadows.update(view);
        for (BandView band : bands) {
            band.update(view, painter);
        }
        laidOut = true;
    }
}
