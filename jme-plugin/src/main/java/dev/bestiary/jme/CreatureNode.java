package dev.bestiary.jme;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.bounding.BoundingBox;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.export.InputCapsule;
import com.jme3.export.JmeExporter;
import com.jme3.export.JmeImporter;
import com.jme3.export.OutputCapsule;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Ray;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.Control;
import com.jme3.util.clone.Cloner;
import dev.bestiary.Creature;
import dev.bestiary.action.Action;
import dev.bestiary.jme.internal.body.CreatureModel;
import dev.bestiary.jme.internal.body.Origin;
import dev.bestiary.jme.internal.draw.CreatureGeometry;
import dev.bestiary.jme.internal.draw.Effects;
import dev.bestiary.jme.internal.hit.HitTarget;
import dev.bestiary.jme.internal.rig.Armatures;
import dev.bestiary.jme.internal.rig.Attachments;
import dev.bestiary.jme.internal.rig.Controls;
import dev.bestiary.jme.internal.rig.LongChains;
import dev.bestiary.jme.internal.rig.Playback;
import dev.bestiary.jme.internal.skinning.MethodParams;
import dev.bestiary.options.Skinning;
import dev.bestiary.rig.Pose;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A creature in a scene: one {@link Geometry}, moved by a stock {@link AnimComposer} and {@link SkinningControl}. It
 * lies in its XY plane and is seen from +Z. Its bound and its collisions follow the pose. A clone, or a copy loaded
 * from a j3o file, is independent and carries on with the same clip.
 *
 * <p>As with any spatial, only the render thread may touch it once it is attached. An unknown name of a clip or a
 * joint is refused with an {@link IllegalArgumentException}, and a call after {@link #release()} with an {@link
 * IllegalStateException}.
 */
public final class CreatureNode extends Node {
    private static final Playback IDLE = new Playback("idle", 0);
    /** What a j3o file says of its keys. Raise it only for a change that an older release would misread. */
    private static final int FORMAT = 1;

    /** The most joints that a message lists. */
    private static final int MOST_NAMED = 100;

    private static final float FLASH_SECONDS = 0.2f;

    /** Null after release. */
    private @Nullable CreatureModel body;
    /** What a clone or a loaded copy has yet to resume. Its controls may be half made while it is being copied. */
    private @Nullable Playback pending;

    /** For jME's importer. */
    CreatureNode() {}

    CreatureNode(Creature creature, Material material) {
        super(creature.blueprint().name());
        body = CreatureModel.of(creature, new CreatureGeometry(CreatureModel.GEOMETRY_NAME), material);
        attachChild(geometry());
        installControls(creature);
        IDLE.resume(composer(), body().origin()::loops);
        refresh();
    }

    /** Returns the data that this node was made from. A j3o file does not hold it, so a loaded node has none. */
    public Optional<Creature> creature() {
        return body().origin() instanceof Origin.Generated made ? Optional.of(made.creature()) : Optional.empty();
    }

    /**
     * Returns the one geometry, for its material, shadows or bucket. Its mesh is the plugin's, and so is its local
     * transform, by which the creature is mirrored, turned and kept out of others. It stays the same object through regeneration.
     */
    public Geometry geometry() {
        return body().geometry();
    }

    /**
     * Returns a new box round the creature at rest, in this node's space and before any mirroring or turning: its size,
     * for a camera, a collision shape or a health bar. {@link #getWorldBound()} follows the pose instead.
     */
    public BoundingBox restBound() {
        return body().restBound(armature());
    }

    /** Returns the joints, which have the names and the order of the creature's rig. Turn them about Z. */
    public Armature armature() {
        return control(SkinningControl.class).getArmature();
    }

    /** Returns the method that poses the mesh: that of the creature's options. A clone and a j3o file keep it. */
    public Skinning skinning() {
        return MethodParams.methodOf(geometry());
    }

    /** Returns the composer, for speed, time, layers and blends. It bakes each clip when that is first played. */
    public AnimComposer composer() {
        return control(AnimComposer.class);
    }

    /**
     * Returns the control that walks, flies or swims the creature. The first call adds it, and it takes over from {@code
     * idle}. Any other clip, or a pose, stays until the control gets an order.
     */
    public MotionControl motion() {
        resume();
        MotionControl motion = getControl(MotionControl.class);
        if (motion == null) {
            body().origin().blueprint(); // Whatever refuses does so before anything has changed.
            motion = new MotionControl();
            addControlAt(0, motion); // Before the composer, whose further layers then play on top of it.
            if (playing().equals(Optional.ofNullable(IDLE.clip()))) {
                motion.takeOver();
            }
        }
        return motion;
    }

    /**
     * Plays a clip from its start, after a short fade from the present pose. It loops, or plays once and holds its last
     * pose. Live motion rests until its next order. A clip that is playing already just goes on, and so does the end of
     * {@code die}, so this may be called on every frame; {@link #stop()} it first to start it again.
     *
     * @param clip one of {@code composer().getAnimClipsNames()}, such as {@code idle} or {@code attack}
     */
    public void play(String clip) {
        if (!playing().equals(Optional.of(clip)) || (isClipOver() && !clip.equals(Action.DIE.clipName()))) {
            Playback.start(composer(), clip, body().origin().loops(clip), Playback.FADE_SECONDS);
        }
        restMotion();
    }

    /** Returns whether a clip that plays once has reached its end, where it holds. */
    public boolean isClipOver() {
        return Playback.isOver(composer());
    }

    /**
     * Returns the ground speed of a clip at this node's scale, in world units a second: move the node that fast, and
     * the feet do not slide. It is 0 for a clip that stays in one place.
     */
    public float clipSpeed(String clip) {
        Playback.require(composer(), clip);
        return (float) body().origin().clipSpeed(clip) * Math.abs(getWorldScale().x);
    }

    /** Stops the clip or the live motion, and leaves the joints where they are, for the game to move. */
    public void stop() {
        composer().removeCurrentAction();
        restMotion();
    }

    /** Returns the name of the clip that is playing. There is none after {@link #stop()}, or during live motion. */
    public Optional<String> playing() {
        return Optional.ofNullable(Playback.of(composer()).clip());
    }

    /** Stops the clip or the live motion, and copies a pose to the joints. That of another rig is refused. */
    public void setPose(Pose pose) {
        Armatures.apply(pose, armature());
        stop();
        refresh();
    }

    /**
     * Returns the node that follows a joint, just in front of the flesh that the joint moves: attach a hat or a sword
     * to it. One name always gives the same node.
     */
    public Node attachment(String joint) {
        Joint found = armature().getJoint(joint);
        if (found == null) {
            throw new IllegalArgumentException(getName() + " has no joint \"" + joint + "\"; its joints are "
                    + armature().getJointList().stream()
                            .limit(MOST_NAMED)
                            .map(Joint::getName)
                            .collect(Collectors.joining(
                                    ", ", "", armature().getJointCount() > MOST_NAMED ? ", ..." : "")));
        }
        return Attachments.mount(control(SkinningControl.class), geometry(), found);
    }

    /**
     * Returns where a ray in world space first meets the creature as it is posed now. A ray that lies in the creature's
     * plane, or in any of its {@link DepthLanes}, meets its outline. Attachments do not count.
     */
    public Optional<Hit> pick(Ray ray) {
        return target().pick(ray, planeDepth()).map(Hit::new);
    }

    /** Returns the creature's flesh, to test against other creatures, strikes and shots, and its size for physics. */
    public HitShape hitShape() {
        body();
        return new HitShape(this, Float.POSITIVE_INFINITY);
    }

    /**
     * Multiplies the creature's colours, as for poison or a team. White, as at first, changes nothing, and the alpha is
     * not used. Like the opacity and a flash, it leaves the material and the attachments as they are.
     *
     * @throws IllegalStateException if a game's own material has no {@code Color}, {@code Diffuse} or {@code BaseColor}
     */
    public void setTint(ColorRGBA tint) {
        body().geometry().requireColor();
        effects().setTint(tint);
    }

    /** Returns a new colour with the tint. */
    public ColorRGBA tint() {
        return effects().tint().clone();
    }

    /**
     * Fades the creature as one picture, so that no hidden limb shows through.
     *
     * @param opacity from 0, for unseen and without a shadow, to 1. A number beyond either counts as that end
     * @throws IllegalStateException for a material that {@link #setTint} refuses
     */
    public void setOpacity(float opacity) {
        body().geometry().requireColor();
        effects().setOpacity(opacity);
    }

    public float opacity() {
        return effects().opacity();
    }

    /** Flashes white for a fifth of a second. */
    public void flash() {
        flash(FLASH_SECONDS);
    }

    /** Turns white at once, whatever the light, and fades back by itself within a time. A time of 0 ends a flash. */
    public void flash(float seconds) {
        effects().flash(seconds);
    }

    public boolean isFlashing() {
        return effects().whiteness() > 0;
    }

    /** Smooths the outlines without multisampling, for one more draw call. It is off at first. Pixel art stays hard. */
    public void setSmoothEdges(boolean smooth) {
        effects().setSmoothEdges(smooth);
    }

    public boolean hasSmoothEdges() {
        return effects().hasSmoothEdges();
    }

    /**
     * Becomes another creature, which any thread may have generated. The node keeps its name, its place, the game's
     * controls and children, the material's settings, the tint and opacity, the clip and its time or the orders of its live motion, and the
     * attachments of joints that the new creature has too. The armature, the composer and the skinning control are new
     * objects. Clones do not change.
     */
    public void regenerate(Creature creature) {
        Playback playback = Playback.of(composer());
        CreatureGeometry geometry = body().geometry();
        Material material = geometry.getMaterial().clone(); // A clone of this node may share the old one.
        body().release();
        body = CreatureModel.of(creature, geometry, material);
        installControls(creature);
        Attachments.transfer(this, control(SkinningControl.class), geometry);
        playback.resume(composer(), body().origin()::loops);
        if (playback.clip() != null) {
            IDLE.resume(composer(), body().origin()::loops); // In case the new creature lacks the clip.
        }
        MotionControl motion = getControl(MotionControl.class);
        if (motion != null) {
            motion.renew();
        }
        refresh();
    }

    /**
     * Leaves the scene, and frees the OpenGL objects that no clone shares without waiting for the garbage collector.
     * The node is empty afterwards, and this class's other methods refuse it. A second call does nothing.
     */
    public void release() {
        if (body != null) {
            removeControl(MotionControl.class);
            body.release();
            body = null;
            pending = null;
            removeFromParent();
            detachAllChildren();
            removeControl(AnimComposer.class);
            removeControl(SkinningControl.class);
        }
    }

    @Override
    public void updateLogicalState(float tpf) {
        resume();
        if (body != null) {
            body.advance(this, tpf);
        }
        super.updateLogicalState(tpf);
        SkinningControl skinning = getControl(SkinningControl.class);
        if (body != null && skinning != null) {
            body.fitToPose(this, skinning.getArmature());
            MotionControl motion = getControl(MotionControl.class);
            if (motion != null && motion.wasOvertaken()) {
                Controls.runLast(this, motion, skinning);
            }
        }
    }

    @Override
    public void updateGeometricState() {
        if (body != null) {
            body.fitToCrowd(this);
        }
        super.updateGeometricState();
    }

    @Override
    protected void setParent(@Nullable Node parent) {
        super.setParent(parent);
        if (body != null) {
            body.geometry().slab().join(this);
        }
    }

    @Override
    public void runControlRender(RenderManager manager, ViewPort view) {
        resume();
        SkinningControl skinning = getControl(SkinningControl.class);
        if (body != null && skinning != null) {
            body.prepare(this, skinning, manager, view);
        }
        super.runControlRender(manager, view);
        if (body != null && skinning != null) {
            body.geometry().finish(skinning);
        }
    }

    /** Tests a ray or a bounding volume against the posed triangles, and against the other children as usual. */
    @Override
    public int collideWith(Collidable other, CollisionResults results) {
        int count = 0;
        for (Spatial child : getChildren()) {
            count += body != null && child.equals(body.geometry())
                    ? target().collideWith(other, planeDepth(), results)
                    : child.collideWith(other, results);
        }
        return count;
    }

    /** Returns an independent creature with a material of its own. It shares the maps, so it is cheap. */
    @Override
    public CreatureNode clone() {
        return clone(true);
    }

    /** Returns an independent creature, which shares the material too if {@code cloneMaterials} is false. */
    @Override
    public CreatureNode clone(boolean cloneMaterials) {
        return (CreatureNode) super.clone(cloneMaterials);
    }

    @Override
    public void cloneFields(Cloner cloner, Object original) {
        pending = ((CreatureNode) original).playback();
        LongChains.cloneAhead(this, cloner);
        super.cloneFields(cloner, original);
        body = body == null ? null : body.cloned(cloner);
    }

    @Override
    public void write(JmeExporter exporter) throws IOException {
        AnimComposer composer = getControl(AnimComposer.class);
        if (composer != null) {
            LazyClip.bakeAll(composer);
        }
        OutputCapsule out = exporter.getCapsule(this);
        out.write(FORMAT, "format", 0);
        LongChains.writeAhead(this, out);
        super.write(exporter);
        if (body != null) {
            body.write(out);
        }
        playback().write(out);
    }

    @Override
    public void read(JmeImporter importer) throws IOException {
        InputCapsule in = importer.getCapsule(this);
        int format = in.readInt("format", FORMAT);
        if (format > FORMAT) {
            throw new IOException("a later release of Bestiary saved this creature, in format " + format
                    + "; this one reads up to format " + FORMAT);
        }
        LongChains.readAhead(in);
        super.read(importer);
        body = CreatureModel.read(in);
        forceRefresh(true, true, true); // jME leaves a loaded scene's world transforms unset until it is attached.
        pending = Playback.read(in);
    }

    CreatureModel body() {
        if (body == null) {
            throw new IllegalStateException(getName() + " has been released");
        }
        return body;
    }

    HitTarget target() {
        return body().target(armature());
    }

    private Effects effects() {
        return body().geometry().effects();
    }

    private float planeDepth() {
        return body().geometry().slab().planeDepth(this);
    }

    private <T extends Control> T control(Class<T> type) {
        resume();
        T control = getControl(type);
        if (control == null) {
            throw new IllegalStateException(
                    getName() + (body == null ? " has been released" : " has lost its " + type.getSimpleName()));
        }
        return control;
    }

    private void installControls(Creature creature) {
        Armature armature = Armatures.of(creature.rig());
        Controls.install(this, LazyClip.composerOf(creature, armature), armature);
    }

    private void restMotion() {
        MotionControl motion = getControl(MotionControl.class);
        if (motion != null) {
            motion.rest();
        }
    }

    private Playback playback() {
        AnimComposer composer = getControl(AnimComposer.class);
        if (pending != null) {
            return pending;
        }
        return composer == null ? Playback.NOTHING : Playback.of(composer);
    }

    /** Finishes a clone or a loaded copy, once. */
    private void resume() {
        Playback playback = pending;
        pending = null;
        if (playback != null && body != null) {
            Controls.resume(this, playback, body.origin()::loops);
        }
    }

    /** Brings the joints' model transforms, and the bound, up to date with their local ones. */
    private void refresh() {
        armature().update();
        body().fitToPose(this, armature());
    }
}
