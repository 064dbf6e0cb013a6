package dev.bestiary.jme;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.habitat.Habitat;
import dev.bestiary.jme.internal.body.CreatureModel;
import dev.bestiary.jme.internal.scenery.Scenery;
import dev.bestiary.jme.internal.scenery.Shadows;
import dev.bestiary.jme.internal.scenery.SideCamera;
import dev.bestiary.motion.Ground;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows a habitat round the camera of a {@link SimpleApplication}, and gives creatures a place in it.
 *
 * <pre>{@code
 * HabitatState world = new HabitatState(Habitat.of(7));
 * stateManager.attach(world);
 * world.add(creature);
 * world.follow(creature);
 * }</pre>
 *
 * <p>While it is enabled, it keeps the camera parallel and square on, and afterwards it gives the old view back. To
 * scroll, {@link #follow} something, or move the camera in X and Y. The root node must not be moved, turned or scaled.
 *
 * <p>Scenery is painted on a thread of its own, which ends when the state is detached. Call this class only on the
 * render thread.
 */
public final class HabitatState extends BaseAppState {
    private static final int MOST_CREATURES = 1024;
    /** The origin is moved when the camera is this far from it. A float is still good to 1/30,000 of a unit there. */
    private static final float FAR_OUT = 256;

    private static final double FURTHEST_ORIGIN = 1e12;
    private static final float LEAST_VIEW = 1;
    private static final float FIRST_VIEW = 10;
    private static final float GREATEST_VIEW = 100;
    /** A shadow's half width, as a share of its creature's width. */
    private static final float SHADOW = 0.33f;
    /** The width of a creature that wishes for the lane at the back. */
    private static final float LARGE = 5;

    /** The body that a creature's lane and shadow were made for, and whether the ground and the water hold it. */
    private record Fitting(CreatureModel body, boolean settled) {}

    private final Habitat habitat;
    private final Node root = new Node("habitat");
    private final Node inhabitants = new Node("inhabitants");
    private final Node backdrop = new Node("scenery");
    private final DepthLanes lanes = new DepthLanes(0, Scenery.CREATURES_FRONT, MOST_CREATURES);
    private final Map<CreatureNode, Fitting> residents = new LinkedHashMap<>();

    private final Ground ground;
    private final Shadows shadows;
    /** Null unless the state is initialised. */
    private @Nullable Scenery scenery;
    /** Null unless it is enabled too. */
    private @Nullable SideCamera camera;

    private @Nullable Spatial followed;
    private @Nullable DoubleConsumer shiftListener;
    private double origin;
    private float viewHeight = FIRST_VIEW;
    private boolean laidOut;

    /** Shows nothing until it is attached, but takes creatures and settings at once. */
    public HabitatState(Habitat habitat) {
        this.habitat = habitat;
        ground = x -> habitat.height(origin + x);
        shadows = new Shadows(ground, this::presence);
        root.attachChild(inhabitants);
        root.attachChild(backdrop);
        // A control, so that it runs after the game has moved the camera and the creatures have moved themselves.
        backdrop.addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float seconds) {
                layOut(seconds);
            }

            @Override
            protected void controlRender(RenderManager manager, ViewPort view) {}
        });
    }

    /** Returns the habitat, whose x is the scene's plus {@link #origin()}. */
    public Habitat habitat() {
        return habitat;
    }

    /** Returns the ground in the scene's own x. It stays right when the origin moves. */
    public Ground ground() {
        return ground;
    }

    /** Returns the node for the game's own things, which move with the origin. Put them between z = -10 and 60. */
    public Node node() {
        return inhabitants;
    }

    /**
     * Attaches a creature where it is in X and Y, and gives it a depth of its own, with larger ones further back. That
     * sets the z of its place and of its scale, as {@link DepthLanes} does. A walker is put on the ground, and gets a
     * shadow. Nothing holds a flyer or a swimmer back, and water is only scenery: {@link #settle} makes both real. Live
     * motion takes over from {@code idle}, as in {@link CreatureNode#motion()}.
     *
     * <p>A creature that is regenerated is fitted again. One that is detached or released is forgotten.
     *
     * @throws IllegalStateException if there are 1,024 creatures already
     */
    public void add(CreatureNode creature) {
        enter(creature, false);
    }

    /**
     * Does what {@link #add} does, and gives any side-view creature the habitat's ground and water, and a shadow. So a
     * walker paddles where it is too deep to wade, a flyer can land, and a swimmer can leap and is stranded on dry land.
     * None can be sent through the ground.
     *
     * @throws IllegalStateException if there are 1,024 creatures already
     */
    public void settle(CreatureNode creature) {
        enter(creature, true);
    }

    /** Detaches a creature, and frees its depth. It keeps this ground and water until it is given others. */
    public void remove(CreatureNode creature) {
        inhabitants.detachChild(creature);
        forgetLeavers();
    }

    /**
     * Makes the camera glide after a spatial, and show it below the middle of the view. The camera moves after the
     * creatures do, so it is not a frame behind, as one that is moved in {@code simpleUpdate} is.
     *
     * @param spatial a creature that was added, or anything else under {@link #node()}; null leaves the camera to the
     *     game, as it is at first
     */
    public void follow(@Nullable Spatial spatial) {
        followed = spatial;
    }

    /** Returns how many units the screen is high. */
    public float viewHeight() {
        return viewHeight;
    }

    /** Zooms, by setting how many units the screen is high: 1 to 100, and 10 at first. */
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

    /**
     * Shows another part of the habitat. The camera and the creatures stay as they are.
     *
     * @param habitatX the habitat's x that is to be at the scene's x = 0, within 10<sup>12</sup> of 0
     */
    public void setOrigin(double habitatX) {
        if (!(Math.abs(habitatX) <= FURTHEST_ORIGIN)) {
            throw new IllegalArgumentException("the origin must be within 1e12 of 0, but is " + habitatX);
        }
        origin = habitatX;
        laidOut = false;
    }

    /**
     * Sets what is told when the origin moves by itself, or null for nothing. Far from the origin floats are coarse, so
     * when the camera is 256 units out, it and the children of {@link #node()} are moved back, and with them the points
     * that their creatures go to, look at and reach for. The listener gets what was added to x, for the places that the
     * game holds itself.
     */
    public void setShiftListener(@Nullable DoubleConsumer listener) {
        shiftListener = listener;
    }

    /** Returns whether scenery near the camera is still being painted. A loading screen can wait for it. */
    public boolean isBusy() {
        return !laidOut || scenery == null || scenery.isBusy();
    }

    @Override
    protected void initialize(Application application) {
        if (!(application instanceof SimpleApplication)) {
            throw new IllegalStateException("a HabitatState needs a SimpleApplication, for its root node");
        }
        scenery = new Scenery(habitat, shadows, backdrop, application.getAssetManager());
    }

    @Override
    protected void cleanup(Application application) {
        if (scenery != null) {
            scenery.dispose();
        }
        scenery = null;
        laidOut = false;
    }

    @Override
    protected void onEnable() {
        camera = new SideCamera(getApplication().getCamera(), (float) habitat.eyeLevel());
        ((SimpleApplication) getApplication()).getRootNode().attachChild(root);
    }

    @Override
    protected void onDisable() {
        root.removeFromParent();
        if (camera != null) {
            camera.giveBack();
        }
        camera = null;
    }

    @Override
    public void update(float seconds) {
        forgetLeavers();
        residents.replaceAll((creature, fitted) -> {
            return creature.body().equals(fitted.body()) ? fitted : fit(creature, fitted.settled());
        });
        float cameraX = getApplication().getCamera().getLocation().x;
        if (Math.abs(cameraX) > FAR_OUT) {
            shift(-(float) Math.rint(cameraX));
        }
    }

    private void layOut(float seconds) {
        if (scenery != null && camera != null) {
            if (followed != null) {
                camera.chase(followed.getWorldTranslation(), viewHeight, seconds);
            }
            laidOut = scenery.layOut(camera, origin, viewHeight);
        }
    }

    /** A creature may have been released since the last update. */
    private double presence(Spatial creature) {
        Fitting fitted = residents.get(creature);
        return fitted == null ? 0 : fitted.body().geometry().effects().opacity();
    }

    private void enter(CreatureNode creature, boolean settled) {
        forgetLeavers();
        Fitting fitted = fit(creature, settled);
        inhabitants.attachChild(creature);
        residents.put(creature, fitted);
    }

    private Fitting fit(CreatureNode creature, boolean settled) {
        float width = 2 * creature.restBound().getXExtent();
        lanes.enter(creature, FastMath.saturate(1 - width * Math.abs(creature.getLocalScale().x) / LARGE));
        shadows.remove(creature);
        MotionControl motion = creature.motion();
        boolean walks = motion.kind() == Movement.Kind.WALK;
        if (walks) {
            Vector3f place = creature.getLocalTranslation();
            creature.setLocalTranslation(place.x, (float) ground.height(place.x), place.z);
        }
        if (walks || (settled && motion.kind().view().hasGravity())) {
            motion.setGround(ground);
            shadows.add(creature, SHADOW * width);
        }
        if (settled) {
            motion.setWater(x -> Habitat.WATER_LEVEL); // Where the ground is higher, it has no depth.
        }
        return new Fitting(creature.body(), settled);
    }

    private void forgetLeavers() {
        residents.keySet().removeIf(creature -> {
            boolean gone = !inhabitants.equals(creature.getParent());
            if (gone) {
                lanes.leave(creature);
                shadows.remove(creature);
            }
            return gone;
        });
    }

    /** Moves the scene along X, and the origin the other way, so that nothing seems to move. */
    private void shift(float x) {
        origin -= x;
        Camera view = getApplication().getCamera();
        view.setLocation(view.getLocation().add(x, 0, 0));
        inhabitants.getChildren().forEach(child -> child.move(x, 0, 0));
        inhabitants.depthFirstTraversal(spatial -> {
            MotionControl motion = spatial.getControl(MotionControl.class);
            if (motion != null) {
                motion.shift(x);
            }
        });
        if (shiftListener != null) {
            shiftListener.accept(x);
        }
    }
}
