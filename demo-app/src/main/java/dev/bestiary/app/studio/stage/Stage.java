package dev.bestiary.app.studio.stage;

import com.jme3.app.SimpleApplication;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial.CullHint;
import com.jme3.scene.control.AbstractControl;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Hit;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The scene: the creature, the ground under it, the views of what it is made of, and what a mode draws on it. */
public final class Stage implements AutoCloseable {
    /** How far a press may miss the creature and still take it, in points. A limb moves on while the hand aims. */
    private static final float NEAR_MISS = 24;

    private static final float OUTLINE = 1.1f;
    /** How far wires float above the skin, as a share of the creature's width: less than one layer above another. */
    private static final float LIFT = 0.0002f;
    /** The room round a creature at rest, as a share of its size, so that it can move and stay clear of captions. */
    private static final double ROOM = 0.17;
    /** A long creature gets no more room than one whose two sides add up to this many times its height. */
    private static final double LONGEST = 2.4;

    /** The depth of a pressed creature, as a share of its own. */
    private static final float PRESSED = 0.065f;

    private final Node extras = new Node("extras");
    private final Node drawings = new Node("drawings");
    private final Leeway leeway = new Leeway();
    private final Player player;
    private final OrbitCamera camera;
    private final FieldMap field;
    private final ShapeBatch solid;
    private final ShapeBatch onSkin;
    private final ShapeBatch onTop;
    private final ShapeBatch ground;
    private final Set<Overlay> shown = EnumSet.of(Overlay.TEXTURE);
    private Consumer<Canvas> artist = canvas -> {};
    private @Nullable PosedTriangles triangles;
    private boolean creatureShown = true;

    public Stage(SimpleApplication application) {
        AssetManager assets = application.getAssetManager();
        Node scene = application.getRootNode();
        player = new Player(scene, assets);
        camera = new OrbitCamera(application.getCamera());
        field = new FieldMap(drawings, assets);
        solid = new ShapeBatch("solid", Bucket.Opaque, assets);
        onSkin = new ShapeBatch("on the skin", Bucket.Transparent, assets);
        onTop = new ShapeBatch("on top", Bucket.Translucent, assets);
        ground = new ShapeBatch("ground", Bucket.Opaque, assets);
        drawings.attachChild(solid.geometry());
        drawings.attachChild(onSkin.geometry());
        drawings.attachChild(onTop.geometry());
        scene.attachChild(ground.geometry());
        scene.attachChild(extras);
        scene.attachChild(drawings);
        // This control runs after the creatures' own, where the application would draw the pose of the frame before.
        drawings.addControl(new AbstractControl() {
            @Override
            protected void controlUpdate(float seconds) {
                player.update(seconds);
                leeway.update(seconds);
                paint();
            }

            @Override
            protected void controlRender(RenderManager manager, ViewPort view) {}
        });
    }

    public Player player() {
        return player;
    }

    public OrbitCamera camera() {
        return camera;
    }

    /** Returns a node for a mode's own spatials. The mode takes them away again when it is left. */
    public Node extras() {
        return extras;
    }

    public Optional<Creature> creature() {
        return player.creature();
    }

    /** Returns the creature's triangles, as they are posed now. */
    public Optional<PosedTriangles> triangles() {
        return player.node().map(node -> {
            triangles = triangles == null ? new PosedTriangles(node.creature().orElseThrow()) : triangles;
            triangles.follow(node.armature());
            return triangles;
        });
    }

    /** Returns the flesh under the pointer or, failing that, the nearest that it narrowly misses. */
    public Optional<Hit> pickNear(Pointer pointer) {
        float reach = NEAR_MISS * camera.unitsPerPoint();
        return player.node()
                .flatMap(node -> node.pick(pointer.ray())
                        .or(() -> pointer.on(0).flatMap(point -> node.hitShape().overlap(Canvas.at(point), reach))));
    }

    public void show(Creature creature) {
        triangles = null;
        player.show(creature);
    }

    /** Frames the creature, with room for the action that it plays. */
    public void fit() {
        creature().ifPresent(creature -> {
            Bounds rest = creature.mesh().bounds();
            Bounds reach = player.setting(creature).reach();
            double room = ROOM * Math.min(rest.width() + rest.height(), LONGEST * rest.height()) / 2;
            // The bars and captions keep their size, so a taller frame needs more room above and below.
            double ends = room * reach.height() / rest.height();
            Bounds needed = new Bounds(
                    reach.minX() - room / 2, reach.minY() - ends, reach.maxX() + room / 2, reach.maxY() + ends);
            camera.frame(leeway.widen(rest.grown(room), needed));
        });
    }

    /** Hides the creature, its ground and its views, for a mode that shows other things, or shows them again. */
    public void setCreatureShown(boolean on) {
        creatureShown = on;
    }

    /** Presses the creature's layers into a thin stack, or lets them stand apart again. */
    public void setPressed(boolean on) {
        player.root().setLocalScale(1, 1, on ? PRESSED : 1);
    }

    /** Sets what draws on the canvas in each frame, over the stage's own views. */
    public void setArtist(Consumer<Canvas> drawing) {
        artist = drawing;
    }

    public boolean isShown(Overlay overlay) {
        return shown.contains(overlay);
    }

    public void setShown(Overlay overlay, boolean on) {
        if (!on) {
            shown.remove(overlay);
        } else if (shown.add(overlay) && overlay == Overlay.FIELD) {
            player.rest(); // The field exists only in the bind pose.
        }
    }

    /** Tells whether a view is still being worked out. */
    public boolean isBusy() {
        return field.isBusy();
    }

    /** Tells whether the camera is still making room for an action. */
    public boolean isGliding() {
        return leeway.isGliding();
    }

    @Override
    public void close() {
        field.close();
    }

    private void paint() {
        CreatureNode node = creatureShown ? player.node().orElse(null) : null;
        Creature creature = node == null ? null : node.creature().orElseThrow();
        player.root().setCullHint(node != null && isShown(Overlay.TEXTURE) ? CullHint.Inherit : CullHint.Always);
        drawings.setLocalTransform(
                node == null ? Transform.IDENTITY : node.geometry().getWorldTransform());
        field.update(isShown(Overlay.FIELD) ? creature : null);
        float width = creature == null ? 1 : (float) creature.mesh().bounds().width();
        Canvas canvas =
                new Canvas(solid, onSkin, onTop, camera.unitsPerPoint(), (camera.isInFront() ? LIFT : -LIFT) * width);
        ground.redraw(() -> {
            if (node != null && creature != null) {
                float back = ((BoundingBox) node.geometry().getModelBound()).getMin(new Vector3f()).z
                        * player.root().getLocalScale().z;
                Floor.draw(
                        ground,
                        creature.mesh().bounds(),
                        player.setting(creature),
                        back,
                        player.height(),
                        player.travelled());
            }
        });
        solid.redraw(() -> onSkin.redraw(() -> onTop.redraw(() -> {
            if (node != null && creature != null) {
                paintViews(canvas, node, creature);
            }
            artist.accept(canvas);
        })));
    }

    private void paintViews(Canvas canvas, CreatureNode node, Creature creature) {
        if (isShown(Overlay.WIREFRAME) || isShown(Overlay.OUTLINE) || !isShown(Overlay.TEXTURE)) {
            PosedTriangles mesh = triangles().orElseThrow();
            if (!isShown(Overlay.TEXTURE)) {
                canvas.clay(mesh);
            }
            if (isShown(Overlay.WIREFRAME)) {
                canvas.wires(mesh, 1, Colors.INK.rgba());
            }
            if (isShown(Overlay.OUTLINE)) {
                mesh.outline(onTop, OUTLINE * canvas.point(), Colors.OUTLINE.rgba());
            }
        }
        if (isShown(Overlay.SKELETON)) {
            canvas.skeleton(node.armature(), creature.rig());
        }
    }
}
