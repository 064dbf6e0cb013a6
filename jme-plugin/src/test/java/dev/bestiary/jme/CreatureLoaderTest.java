package dev.bestiary.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.scene.Node;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.file.FormatException;
import dev.bestiary.file.PartFile;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CreatureLoaderTest {
    private static final Path EXAMPLES = Path.of("../assets");
    private static final String FOX = "Creatures/fox.creature";
    private static final String BALL = """
            {"format": 1, "bones": [{"name": "ball", "thickness": 0.5}],
             "look": {"skin": "%s"}}""";

    private final AssetManager assets = new DesktopAssetManager(true);
    private Path outside;
    private Path root;

    @BeforeEach
    void locate(@TempDir Path folder) throws IOException {
        outside = folder.toRealPath();
        root = Files.createDirectory(outside.resolve("assets"));
        assets.registerLocator(root.toString(), FileLocator.class);
        assets.registerLocator(EXAMPLES.toRealPath().toString(), FileLocator.class);
        assets.registerLoader(CreatureLoader.class, "creature");
    }

    @Test
    void aPartAmongTheAssetsBecomesAChoiceOfAPlan() throws IOException {
        Files.writeString(root.resolve("spoon.part"), """
                {"format": 1, "kind": "ear", "shapes": [{"joints": [[0, 0, 0.1], [1, 0, 0.1], [1.6, 0, 0.4]]}]}""");

        BodyPlan plan = BodyPlan.WALKER.withParts(
                Catalogue.stock().with(PartFile.read(CreatureLoader.root(assets), "spoon.part")));

        assertThat(plan.blueprint(plan.genes().lock("ears", "spoon").draw(1))
                        .anatomy()
                        .parts())
                .anyMatch(each -> each.part().variant().equals("spoon"));
    }

    @Test
    void loadsAFoxThatIdlesAndWalks() {
        CreatureNode fox = (CreatureNode) assets.loadModel(FOX);
        Node scene = new Node();
        scene.attachChild(fox);
        float[] rest = Fixtures.skinned(fox);
        Fixtures.run(scene, 0.5);

        assertThat(fox.getName()).isEqualTo("fox");
        assertThat(fox.playing()).contains("idle");
        assertThat(Fixtures.feet(fox)).hasSize(4);
        assertThat(Fixtures.furthestApart(rest, Fixtures.skinned(fox))).isGreaterThan(0.001);

        fox.motion().setVelocity(1, 0);
        Fixtures.run(scene, 3);

        assertThat(fox.getLocalTranslation().x).isBetween(2f, 3f);
    }

    @Test
    void playsAClipOfTheFilesOwn() throws IOException {
        Files.writeString(root.resolve("ball.creature"), """
                {"format": 1, "bones": [{"name": "ball", "thickness": 0.5}],
                 "clips": {"hover": {"keys": [{"time": 0, "shift": [0, 2]}]}}}""");
        CreatureNode ball = (CreatureNode) assets.loadModel("ball.creature");

        ball.play("hover");
        Fixtures.run(ball, 0.9);

        assertThat(ball.armature().getJoint("ball").getLocalTranslation().y).isEqualTo(2f);
    }

    @Test
    void copiesFromTheCacheAreGeneratedOnceAndIndependent() {
        CreatureNode runner = (CreatureNode) assets.loadModel(FOX);
        CreatureNode sitter = (CreatureNode) assets.loadModel(FOX);
        float[] rest = Fixtures.skinned(sitter);
        assertThat(sitter.creature().orElseThrow()).isSameAs(runner.creature().orElseThrow());
        assertThat(sitter.geometry().getMaterial())
                .isNotSameAs(runner.geometry().getMaterial());

        runner.play("run");
        Fixtures.run(runner, 0.4);
        assertThat(Fixtures.furthestApart(rest, Fixtures.skinned(runner))).isGreaterThan(0.1);
        runner.release();
        CreatureNode third = (CreatureNode) assets.loadModel(FOX);

        assertThat(Fixtures.skinned(sitter)).isEqualTo(rest);
        assertThat(Fixtures.skinned(third)).isEqualTo(rest);
        assertThat(third.playing()).contains("idle");
    }

    @Test
    void aFactoryRegistersTheLoaderAndLoadsWithItsOwnSettings() {
        assets.unregisterLoader(CreatureLoader.class);
        Creatures creatures = new Creatures(assets).withOptions(Fixtures.SMALL).withShading(Shading.LIT);
        CreatureNode lit = creatures.load(FOX);

        assertThat(assets.loadModel(FOX)).isInstanceOf(CreatureNode.class);
        assertThat(lit.creature().orElseThrow().colorMap().width()).isEqualTo(128);
        assertThat(lit.geometry().getMaterial().getMaterialDef().getAssetName()).endsWith("Lighting.j3md");
        assertThatThrownBy(() -> creatures.load("Creatures/yeti.creature"))
                .isInstanceOf(AssetNotFoundException.class)
                .hasMessageContaining("yeti");
    }

    @Test
    void takesAnyExtensionCaseAndASkinFromAnotherFolder() throws IOException {
        Files.createDirectory(root.resolve("My pets"));
        Files.writeString(root.resolve("My pets/Ball.CREATURE"), BALL.formatted("../Skins/zebra.skin"));

        CreatureNode ball = (CreatureNode) assets.loadModel("My pets/Ball.CREATURE");

        assertThat(ball.creature().orElseThrow().blueprint().look().skin().name())
                .isEqualTo("zebra");
    }

    @Test
    void namesTheFileTheLineAndTheCause() throws IOException {
        assertRefused("strips", "did you mean \"stripes\"?");
        assertRefused("lost.skin", "cannot read lost.skin: there is no such asset");
        assertRefused("../zebra.skin", "lies outside");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsNoLinkOutOfTheAssets() throws IOException {
        Path beyond = Files.copy(EXAMPLES.resolve("Skins/zebra.skin"), outside.resolve("zebra.skin"));
        Files.createSymbolicLink(root.resolve("link.skin"), beyond);

        assertRefused("link.skin", "cannot read link.skin");
    }

    private void assertRefused(String skin, String cause) throws IOException {
        Files.writeString(root.resolve("ball.creature"), BALL.formatted(skin));
        assertThatThrownBy(() -> assets.loadModel("ball.creature"))
                .isInstanceOf(AssetLoadException.class)
                .hasCauseInstanceOf(FormatException.class)
                .hasMessageStartingWith("ball.creature: line 2: ")
                .hasMessageContaining(cause);
    }
}
