package dev.bestiary.examples.plain;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.font.BitmapText;
import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.controls.ActionListener;
import com.jme3.input.controls.KeyTrigger;
import com.jme3.input.controls.MouseButtonTrigger;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.jme3.system.AppSettings;
import com.jme3.texture.Texture2D;
import dev.bestiary.examples.plain.Delaunay.Triangulation;
import dev.bestiary.examples.plain.MarchingSquares.Edge;
import dev.bestiary.examples.plain.Metaballs.Ball;
import dev.bestiary.examples.plain.Metaballs.Box;
import dev.bestiary.examples.plain.Skeleton.Bone;
import java.util.List;

/** Runs the seven steps, and shows the creature moving. */
public final class PlainCreature extends SimpleApplication {
    private long seed = 1;
    private boolean wireframe;
    private float time;

    public PlainCreature() {
        super(new AppState[0]); // No fly camera, and no statistics.
    }

    public static void main(String[] arguments) {
        AppSettings settings = new AppSettings(true);
        settings.setTitle("PlainCreature");
        settings.setResolution(1280, 720);
        settings.setAudioRenderer(null);
        PlainCreature application = new PlainCreature();
        application.setSettings(settings);
        application.setShowSettings(false);
        application.start();
    }

    private void showCreature() {
        List<Bone> bones = Skeleton.random(seed);
        List<Ball> balls = Metaballs.cover(bones);
        List<Edge> outline = MarchingSquares.outline(balls);
        Triangulation triangles = Delaunay.fill(outline, balls);

        Material material = new Material(assetManager, "Common/MatDefs/Misc/Unshaded.j3md");
        material.setTexture("ColorMap", new Texture2D(Texture.paint(balls, 256)));
        material.getAdditionalRenderState().setWireframe(wireframe);
        // A sharp bend can turn a triangle over. Draw its back too, or there would be a hole.
        material.getAdditionalRenderState().setFaceCullMode(RenderState.FaceCullMode.Off);

        Node creature = Model.of(Model.mesh(triangles, balls), Model.armature(bones), material);
        rootNode.detachAllChildren();
        rootNode.attachChild(creature);

        Box box = Metaballs.box(balls);
        float distance = 1.3f * Math.max(box.width(), box.height());
        cam.setLocation(new Vector3f(0, box.bottom() + box.height() / 2, distance));
    }

    /** To animate, we only turn the joints. The SkinningControl moves the vertices. */
    @Override
    public void simpleUpdate(float secondsPerFrame) {
        time += secondsPerFrame;
        Armature armature =
                rootNode.getChild("creature").getControl(SkinningControl.class).getArmature();
        for (Joint joint : armature.getJointList()) {
            float angle = 0.3f * FastMath.sin(2 * time + joint.getId());
            joint.setLocalRotation(new Quaternion().fromAngleAxis(angle, Vector3f.UNIT_Z));
        }
    }

    @Override
    public void simpleInitApp() {
        viewPort.setBackgroundColor(new ColorRGBA(0.01f, 0.012f, 0.02f, 1));
        BitmapText help = new BitmapText(guiFont);
        help.setText("Space or click: next seed     T: triangles     Esc: quit");
        help.setLocalTranslation(16, cam.getHeight() - 16, 0);
        guiNode.attachChild(help);

        inputManager.addMapping(
                "next", new KeyTrigger(KeyInput.KEY_SPACE), new MouseButtonTrigger(MouseInput.BUTTON_LEFT));
        inputManager.addMapping("triangles", new KeyTrigger(KeyInput.KEY_T));
        ActionListener listener = (action, pressed, secondsPerFrame) -> {
            if (pressed) {
                if (action.equals("next")) {
                    seed++;
                } else {
                    wireframe = !wireframe;
                }
                showCreature();
            }
        };
        inputManager.addListener(listener, "next", "triangles");
        showCreature();
    }
}
