package dev.bestiary.jme;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.audio.AudioRenderer;
import com.jme3.export.binary.BinaryExporter;
import com.jme3.scene.Node;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeSystem;
import com.jme3.system.JmeSystemDelegate;
import java.io.OutputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Uses the plugin as a game would. {@link WithoutDesktopTest} runs it in a JVM that has few modules. */
final class LeanGame {
    private LeanGame() {}

    /** The engine loads no asset without a backend. This one has no screen and no sound. */
    private static final class Backend extends JmeSystemDelegate {
        @Override
        public URL getPlatformAssetConfigURL() {
            return AssetManager.class.getResource("General.cfg");
        }

        @Override
        public void initialize(AppSettings settings) {}

        @Override
        public void showSoftKeyboard(boolean show) {}

        @Override
        public JmeContext newContext(AppSettings settings, JmeContext.Type type) {
            throw new UnsupportedOperationException("there is no screen");
        }

        @Override
        public AudioRenderer newAudioRenderer(AppSettings settings) {
            throw new UnsupportedOperationException("there is no sound");
        }

        @Override
        public void writeImageFile(OutputStream out, String format, ByteBuffer image, int width, int height) {
            throw new UnsupportedOperationException("there is no image writer");
        }
    }

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        JmeSystem.setSystemDelegate(new Backend());
        AssetManager assets = new DesktopAssetManager(true);
        assets.registerLocator(folder.toString(), FileLocator.class);
        assets.registerLoader(CreatureLoader.class, "creature");
        CreatureNode node = (CreatureNode) assets.loadModel("a.creature");
        Node scene = new Node();
        scene.attachChild(node);
        node.motion().setVelocity(1, 0);
        for (int frame = 0; frame < 60; frame++) {
            scene.updateLogicalState(1f / 60);
            scene.updateGeometricState();
        }
        System.out.println(
                "desktop: " + ModuleLayer.boot().findModule("java.desktop").isPresent());
        System.out.println("moved: " + (node.getLocalTranslation().x > 0.2));
        System.out.println("triangles: " + node.getTriangleCount());
        System.out.println("copy: " + BinaryExporter.saveAndLoad(assets, node).getTriangleCount());
    }
}
