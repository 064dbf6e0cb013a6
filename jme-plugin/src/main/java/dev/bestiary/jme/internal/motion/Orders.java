package dev.bestiary.jme.internal.motion;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Spatial;
import com.jme3.util.clone.Cloner;
import dev.bestiary.jme.internal.ground.GroundChoice;
import dev.bestiary.jme.internal.ground.Plane;
import dev.bestiary.motion.Animator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the game has told a creature to do, in world space. Orders outlive an {@link Animator}: they pass to a clone, to
 * a file and to a regenerated body.
 */
public final class Orders {
    /** Who moves the node, and where to. The names are part of the j3o format. */
    public enum Course {
        FOLLOW,
        STOP,
        VELOCITY,
        TARGET
    }

    /** A joint that is held at an angle, or else reaches for a point. */
    private static final class Grip {
        final String joint;
        final Vector3f point = new Vector3f();
        float radians;
        boolean reaches;

        Grip(String joint) {
            this.joint = joint;
        }
    }

    /** The least speed that an animator takes for a target. */
    private static final double SLOWEST = 1e-6;

    private static final float GRAVITY = 9.81f;

    private Course course = Course.FOLLOW;
    /** The velocity or the target. */
    private final Vector3f aim = new Vector3f();

    /** The speed toward a target, or 0 for the creature's normal one. */
    private float pace;

    private boolean looking;
    private final Vector3f sight = new Vector3f();
    private boolean autoTurn = true;
    private final List<Grip> grips = new ArrayList<>();
    private GroundChoice footing = GroundChoice.none();
    private GroundChoice water = GroundChoice.none();
    /** The velocity of ground that rays cannot see moving. */
    private final Vector3f drift = new Vector3f();

    private float gravity = GRAVITY;
    private boolean avoidsLedges;
    /** Whether the game has asked to move the node, or has been seen to. */
    private boolean handedOver;

    private @Nullable Camera camera;
    /** How many parents up the spatial that moves is. */
    private int moverHeight;

    private final Vector3f scratch = new Vector3f();

    public Course course() {
        return course;
    }

    public void setCourse(Course course, float x, float y, float z) {
        this.course = course;
        aim.set(x, y, z);
        pace = 0;
    }

    /** Sets a course that has no velocity or target. */
    public void setCourse(Course course) {
        setCourse(course, 0, 0, 0);
    }

    public void setPace(float pace) {
        this.pace = pace;
    }

    public void lookAt(@Nullable Vector3f point) {
        looking = point != null;
        sight.set(point == null ? Vector3f.ZERO : point);
    }

    boolean autoTurn() {
        return autoTurn;
    }

    public void setAutoTurn(boolean on) {
        autoTurn = on;
    }

    public void hold(String joint, float radians) {
        Grip grip = grip(joint);
        grip.reaches = false;
        grip.radians = radians;
    }

    public void reach(String joint, Vector3f point) {
        Grip grip = grip(joint);
        grip.reaches = true;
        grip.point.set(point);
    }

    public void release(Predicate<String> joints) {
        grips.removeIf(grip -> joints.test(grip.joint));
    }

    public GroundChoice footing() {
        return footing;
    }

    public void setFooting(GroundChoice footing) {
        this.footing = footing;
    }

    public GroundChoice water() {
        return water;
    }

    public void setWater(GroundChoice water) {
        this.water = water;
    }

    Vector3f drift() {
        return drift;
    }

    public void setDrift(Vector3f velocity) {
        drift.set(velocity);
    }

    public void setGravity(float gravity) {
        this.gravity = gravity;
    }

    public void setAvoidsLedges(boolean on) {
        avoidsLedges = on;
    }

    public @Nullable Camera camera() {
        return camera;
    }

    public void setCamera(@Nullable Camera camera) {
        this.camera = camera;
    }

    /** Leaves the node to the game. */
    public void handOver() {
        setCourse(Course.FOLLOW);
        handedOver = true;
    }

    /** Takes a node that nothing else has been moving, for an action that has to move it. */
    public void claim() {
        if (course == Course.FOLLOW && !handedOver) {
            setCourse(Course.STOP);
        }
    }

    /** Drops the velocity or the target, if it has one. */
    public void halt() {
        if (course != Course.FOLLOW) {
            setCourse(Course.STOP);
        }
    }

    /** Returns the way in the world that its velocity or its target takes it, which is zero if it has neither. */
    Vector3f way(Spatial node) {
        return course == Course.TARGET ? scratch.set(aim).subtractLocal(node.getWorldTranslation()) : scratch.set(aim);
    }

    /** Names the spatial that moves, or refuses one that is neither the creature nor above it. */
    public void setMover(Spatial creature, Spatial mover) {
        int height = 0;
        for (Spatial above = creature; !mover.equals(above); above = above.getParent(), height++) {
            if (above.getParent() == null) {
                throw new IllegalArgumentException(
                        "\"" + mover.getName() + "\" is neither " + creature.getName() + " nor a node above it");
            }
        }
        moverHeight = height;
    }

    Spatial moverOf(Spatial creature) {
        Spatial mover = creature;
        for (int i = 0; i < moverHeight && mover.getParent() != null; i++) {
            mover = mover.getParent();
        }
        return mover;
    }

    /** Moves every point that was given along the world's X. */
    public void shift(float x) {
        if (course == Course.TARGET) {
            aim.x += x;
        }
        sight.x += x;
        grips.forEach(grip -> grip.point.x += x);
    }

    /** Passes on the velocity or the target, as it lies in the plane now. */
    void giveCourse(Animator animator, Plane plane) {
        switch (course) {
            case VELOCITY -> {
                plane.vectorFromWorld(scratch.set(aim));
                animator.setVelocity(scratch.x, scratch.y);
            }
            case TARGET -> {
                double speed = pace == 0 ? animator.normalSpeed() : Math.max(SLOWEST, pace / plane.scale());
                plane.offsetOf(aim, scratch);
                animator.setTarget(plane.x() + scratch.x, plane.y() + scratch.y, speed);
            }
            case STOP -> animator.stop();
            case FOLLOW -> {}
        }
    }

    /** Passes on all the other orders. */
    void givePosture(Animator animator, Plane plane) {
        animator.setAutoTurn(autoTurn);
        animator.setAvoidLedges(avoidsLedges);
        animator.setGravity(Math.max(SLOWEST, Math.min(1 / SLOWEST, gravity / plane.scale())));
        if (looking) {
            plane.offsetOf(sight, scratch);
            animator.lookAt(plane.x() + scratch.x, plane.y() + scratch.y);
        } else {
            animator.lookAhead();
        }
        for (int i = 0; i < grips.size(); i++) {
            Grip grip = grips.get(i);
            if (grip.reaches) {
                plane.offsetOf(grip.point, scratch);
                animator.reach(grip.joint, plane.x() + scratch.x, plane.y() + scratch.y);
            } else {
                animator.hold(grip.joint, grip.radians);
            }
        }
    }

    public Orders cloned(Cloner cloner) {
        Orders copy = new Orders();
        copy.setCourse(course, aim.x, aim.y, aim.z);
        copy.pace = pace;
        copy.lookAt(looking ? sight : null);
        copy.autoTurn = autoTurn;
        copy.footing = footing.cloned(cloner);
        copy.moverHeight = moverHeight;
        copy.water = water;
        copy.drift.set(drift);
        copy.gravity = gravity;
        copy.avoidsLedges = avoidsLedges;
        copy.handedOver = handedOver;
        copy.camera = camera;
        for (Grip grip : grips) {
            if (grip.reaches) {
                copy.reach(grip.joint, grip.point);
            } else {
                copy.hold(grip.joint, grip.radians);
            }
        }
        return copy;
    }

    public void write(OutputCapsule out) throws IOException {
        out.write(course, "course", Course.FOLLOW);
        out.write(aim, "aim", null);
        out.write(pace, "pace", 0);
        out.write(looking ? sight : null, "sight", null);
        out.write(autoTurn, "autoTurn", true);
        out.write(grips.stream().map(grip -> grip.joint).toArray(String[]::new), "joints", null);
        // A point has three numbers, and an angle one.
        float[][] numbers = grips.stream()
                .map(grip -> grip.reaches ? grip.point.toArray(null) : new float[] {grip.radians})
                .toArray(float[][]::new);
        out.write(numbers, "grips", null);
        out.write(moverHeight, "moverHeight", 0);
        out.write(drift, "drift", Vector3f.ZERO);
        out.write(gravity, "gravity", GRAVITY);
        out.write(avoidsLedges, "avoidsLedges", false);
        out.write(handedOver, "handedOver", false);
        footing.write(out);
    }

    public void read(InputCapsule in) throws IOException {
        course = in.readEnum("course", Course.class, Course.FOLLOW);
        aim.set((Vector3f) in.readSavable("aim", Vector3f.ZERO));
        pace = in.readFloat("pace", 0);
        lookAt((Vector3f) in.readSavable("sight", null));
        autoTurn = in.readBoolean("autoTurn", true);
        moverHeight = in.readInt("moverHeight", 0);
        drift.set((Vector3f) in.readSavable("drift", Vector3f.ZERO));
        gravity = in.readFloat("gravity", GRAVITY);
        avoidsLedges = in.readBoolean("avoidsLedges", false);
        handedOver = in.readBoolean("handedOver", false);
        footing.read(in);
        String[] joints = in.readStringArray("joints", new String[0]);
        float[][] numbers = in.readFloatArray2D("grips", new float[0][]);
        for (int i = 0; i < joints.length; i++) {
            if (numbers[i].length == 1) {
                hold(joints[i], numbers[i][0]);
            } else {
                reach(joints[i], new Vector3f(numbers[i][0], numbers[i][1], numbers[i][2]));
            }
        }
    }

    private Grip grip(String joint) {
        for (int i = 0; i < grips.size(); i++) {
            if (grips.get(i).joint.equals(joint)) {
                return grips.get(i);
            }
        }
        Grip grip = new Grip(joint);
        grips.add(grip);
        return grip;
    }
}
