package dev.bestiary.app.studio;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.bounding.BoundingBox;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue.Bucket;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.control.AbstractControl;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Movement;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.rig.Rig;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws what the creature is made of, in its present pose. Widths are in points, so they do not change with zoom. */
final class OverlayState extends StudioState {
    private static final float WIRE = 0.45f;
    private static final float OUTLINE = 1.1f;
    private static final float BONE_BASE = 3.5f;
    private static final float BONE_TIP = 0.8f;
    private static final float JOINT = 2.5f;
    private static final float PIVOT = 6;
    private static final float RIM = 1.2f;
    /** How far wires float above the skin, as a share of the creature's width: less than one layer above another. */
    private static final float LIFT = 0.0002f;
    /** The half width and half height of a walker's shadow, as shares of its width. */
    private static final Vector2f SHADOW = new Vector2f(0.45f, 0.022f);

    private final Node scene;
    private final CreatureState stage;
    private final CameraState camera;
    private final PoseState pose;
    private final Set<Overlay> shown = EnumSet.of(Overlay.TEXTURE);

    OverlayState(Node scene, CreatureState stage, CameraState camera, PoseState pose) {
        this.scene = scene;
        this.stage = stage;
        this.camera = camera;
        this.pose = pose;
    }

    boolean isShown(Overlay overlay) {
        return shown.contains(overlay);
    }

    void toggle(Overlay overlay) {
        if (!shown.remove(overlay)) {
            shown.add(overlay);
            if (overlay == Overlay.FIELD) {
                stage.rest(); // The field exists only in the bind pose.
            }
        }
    }

    @Override
    protected void initialize(Application application) {
        Node overlays = new Node("overlays");
        overlays.addControl(new Painter(overlays, application.getAssetManager()));
        scene.attachChild(overlays);
    }

    /** A control runs after the creature's own, where an app state would draw the pose of the frame before. */
    private final class Painter extends AbstractControl {
        private final Sketch solid;
        private final Sketch onSkin;
        private final Sketch onTop;
        private @Nullable Creature drawn;
        private @Nullable Triangles triangles;

        Painter(Node overlays, AssetManager assets) {
            solid = new Sketch("clay and shadow", Bucket.Opaque, assets);
            onSkin = new Sketch("wires", Bucket.Transparent, assets);
            onTop = new Sketch("lines", Bucket.Translucent, assets);
            Stream.of(solid, onSkin, onTop).map(Sketch::geometry).forEach(overlays::attachChild);
        }

        @Override
        protected void controlUpdate(float seconds) {
            stage.node().ifPresent(node -> paint(node, node.creature().orElseThrow()));
        }

        @Override
        protected void controlRender(RenderManager manager, ViewPort view) {}

        private void paint(CreatureNode node, Creature creature) {
            if (triangles == null || !creature.equals(drawn)) {
                drawn = creature;
                triangles = new Triangles(creature);
            }
            Triangles mesh = triangles;
            if (isShown(Overlay.WIREFRAME) || isShown(Overlay.OUTLINE) || !isShown(Overlay.TEXTURE)) {
                mesh.follow(node.armature());
            }
            Camera eye = getApplication().getCamera();
            float point = camera.unitsPerPixel() * Metrics.of(eye).scale();
            float lift = Math.copySign(LIFT * (float) creature.mesh().bounds().width(), eye.getLocation().z);
            node.geometry().setCullHint(isShown(Overlay.TEXTURE) ? Spatial.CullHint.Inherit : Spatial.CullHint.Always);
            solid.redraw(() -> {
                if (creature.blueprint().movement().kind() == Movement.Kind.WALK) {
                    shadow(node, creature.mesh().bounds());
                }
                if (!isShown(Overlay.TEXTURE)) {
                    mesh.fill(solid, Colors.CLAY_BACK.rgba(), Colors.CLAY_FRONT.rgba());
                }
            });
            onSkin.redraw(() -> {
                if (isShown(Overlay.WIREFRAME)) {
                    mesh.wires(onSkin, WIRE * point, lift, Colors.INK.rgba());
                }
            });
            onTop.redraw(() -> {
                if (isShown(Overlay.OUTLINE)) {
                    mesh.outline(onTop, OUTLINE * point, Colors.OUTLINE.rgba());
                }
                if (isShown(Overlay.SKELETON)) {
                    skeleton(node.armature(), creature.rig(), point, RIM, Colors.INK.rgba());
                    skeleton(node.armature(), creature.rig(), point, 0, Colors.BONE.rgba());
                }
                pose.target().ifPresent(hit -> {
                    onTop.disc(place(hit.joint()), (PIVOT + RIM) * point, Colors.INK.rgba());
                    onTop.disc(place(hit.joint()), PIVOT * point, Colors.ACCENT.rgba());
                });
            });
        }

        private void shadow(CreatureNode node, Bounds rest) {
            float width = (float) rest.width();
            float back = ((BoundingBox) node.geometry().getModelBound()).getMin(null).z - SHADOW.y * width;
            Vector3f center = new Vector3f((float) rest.center().x(), 0, back);
            solid.ellipse(center, SHADOW.x * width, SHADOW.y * width, Colors.SHADOW.rgba());
        }

        private void skeleton(Armature armature, Rig rig, float point, float rim, ColorRGBA color) {
            for (Joint joint : armature.getJointList()) {
                if (PoseState.isEye(rig, joint)) {
                    continue; // Their joints would hide the face.
                }
                if (joint.getParent() != null) {
                    onTop.line(
                            place(joint.getParent()),
                            place(joint),
                            (BONE_BASE + rim) * point,
                            (BONE_TIP + rim) * point,
                            color);
                }
                float radius = joint.getChildren().isEmpty() ? JOINT : BONE_BASE + RIM;
                onTop.disc(place(joint), (radius + rim) * point, color);
            }
        }

        private static Vector3f place(Joint joint) {
            return joint.getModelTransform().getTranslation();
        }
    }
}
