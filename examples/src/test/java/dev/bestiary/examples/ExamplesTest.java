package dev.bestiary.examples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.app.SimpleApplication;
import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera.FrustumIntersect;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bestiary.Creature;
import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Bone;
import dev.bestiary.examples.plain.PlainCreature;
import dev.bestiary.genome.Gene;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.HabitatState;
import dev.bestiary.motion.Ground;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.rig.Rig;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Plays each example, through its keys. */
class ExamplesTest {
    @Test
    void theyUseOnlyThePublicApi() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bestiary..internal..", "dev.bestiary.app..")
                .check(new ClassFileImporter().importPackagesOf(Example.class));
    }

    @Test
    void thePlainPipelineUsesNothingOfTheLibrary() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.bestiary..").and(resideOutsideOfPackage("..plain")))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackagesOf(PlainCreature.class));
    }

    @Test
    void thePlainCreatureMovesAndGivesWayToTheNext() {
        PlainCreature game = new PlainCreature();
        try (Headless screen = Headless.start(game)) {
            int vertices = game.getRootNode().getVertexCount();
            SkinningControl skinning = game.getRootNode().getChild(0).getControl(SkinningControl.class);
            Vector3f tip =
                    skinning.getArmature().getJoint(4).getModelTransform().getTranslation();
            Vector3f before = tip.clone();
            screen.run(0.5f);
            assertThat(tip.distance(before)).isGreaterThan(0.05f);

            screen.press(KeyInput.KEY_SPACE);
            assertThat(game.getRootNode().getVertexCount()).isPositive().isNotEqualTo(vertices);
        }
    }

    @Test
    void theFirstCreatureIsInViewAndPlaysOnThroughNewSeeds() {
        FirstCreature game = new FirstCreature();
        try (Headless screen = Headless.start(game)) {
            CreatureNode creature = creatures(game).get(0);
            assertThat(creature.playing()).contains("idle");

            screen.press(KeyInput.KEY_W);
            screen.run(0.5f);
            String foot = creature.armature().getJointList().stream()
                    .map(Joint::getName)
                    .filter(name -> name.endsWith("_foot"))
                    .findFirst()
                    .orElseThrow();
            Vector3f before = place(creature, foot);
            screen.run(0.25f);
            assertThat(place(creature, foot).distance(before)).isGreaterThan(0.05f);

            Set<Blueprint> seen = new HashSet<>();
            for (int i = 0; i < 4; i++) {
                assertThat(seen.add(creature.creature().orElseThrow().blueprint()))
                        .isTrue();
                assertThat(creature.playing()).contains("walk");
                assertInView(game, creature);
                screen.press(KeyInput.KEY_SPACE);
            }
        }
    }

    @Test
    void thePlayerWalksRunsTurnsAndStopsWithItsFeetOnTheHills() {
        PlayerWalker game = new PlayerWalker();
        try (Headless screen = Headless.start(game)) {
            CreatureNode player = creatures(game).get(0);
            Ground ground = game.getStateManager().getState(HabitatState.class).ground();
            Soles soles = new Soles(player, ground);
            screen.run(1, soles);
            assertThat(player.getLocalTranslation().x).isZero();

            screen.hold(KeyInput.KEY_RIGHT, true);
            screen.run(5, soles);
            float walked = player.getLocalTranslation().x;
            assertThat(walked / player.motion().normalSpeed()).isBetween(4f, 5f);

            screen.hold(KeyInput.KEY_LSHIFT, true);
            screen.run(5, soles);
            assertThat(player.getLocalTranslation().x - walked).isGreaterThan(2 * walked);
            assertInView(game, player);

            screen.hold(KeyInput.KEY_RIGHT, false);
            screen.hold(KeyInput.KEY_LSHIFT, false);
            screen.hold(KeyInput.KEY_LEFT, true);
            screen.run(3);
            assertThat(player.motion().direction().x).isNegative();
            assertThat(player.motion().velocity().x).isNegative();

            screen.hold(KeyInput.KEY_LEFT, false);
            screen.run(2, soles);
            assertThat(player.motion().isMoving()).isFalse();
            assertThat(soles.heights.getMax() - soles.heights.getMin())
                    .as("the ground is hilly")
                    .isGreaterThan(0.5);
            soles.assertOnGround();
        }
    }

    @Test
    void theDodosDifferAndWalkOnTheFloor() {
        CustomPlan game = new CustomPlan();
        try (Headless screen = Headless.start(game)) {
            Set<List<Bone>> skeletons = new HashSet<>();
            for (int flock = 0; flock < 2; flock++) {
                List<Soles> soles = creatures(game).stream()
                        .map(dodo -> new Soles(dodo, x -> 0))
                        .toList();
                screen.run(12, () -> soles.forEach(Soles::run));
                for (Soles each : soles) {
                    assertThat(each.places.getMax() - each.places.getMin())
                            .as("the way walked")
                            .isGreaterThan(0.4);
                    assertThat(each.lifted).as("frames with a foot in the air").isGreaterThan(30);
                    each.assertOnGround();
                    assertInView(game, each.creature);
                    skeletons.add(
                            each.creature.creature().orElseThrow().blueprint().bones());
                }
                screen.press(KeyInput.KEY_SPACE);
                screen.run(0.5f);
            }
            assertThat(skeletons).hasSize(10);
        }
    }

    @Test
    void inTheMeadowAllFaceTheCameraAndKeepToTheHills() {
        Meadow game = new Meadow();
        try (Headless screen = Headless.start(game)) {
            CreatureNode player = (CreatureNode) game.getRootNode().getChild("cat");
            CreatureNode grazer = (CreatureNode) game.getRootNode().getChild("grazer");
            DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
            Runnable check = () -> {
                depths.accept(grazer.getLocalTranslation().z);
                for (CreatureNode creature : creatures(game)) {
                    Vector3f place = creature.getLocalTranslation();
                    Vector3f along = creature.geometry().getWorldRotation().mult(Vector3f.UNIT_X);
                    assertThat(Math.abs(along.dot(game.getCamera().getLeft()))).isGreaterThan(0.999f);
                    assertThat(place.y).as(creature.getName()).isCloseTo(Hills.at(place.x, place.z).y, within(0.15f));
                    assertThat(creature.motion().medium())
                            .as(creature.getName())
                            .isEqualTo(Medium.GROUND);
                }
            };
            screen.run(0.5f);
            for (int key : new int[] {KeyInput.KEY_UP, KeyInput.KEY_LEFT, KeyInput.KEY_DOWN, KeyInput.KEY_RIGHT}) {
                screen.hold(key, true);
                screen.run(2, check);
                assertThat(player.motion().velocity().length()).isCloseTo(2.5f, within(0.3f));
                screen.hold(key, false);
                screen.run(1, check);
                Vector3f facing = player.motion().direction();
                screen.run(1, check);
                assertThat(player.motion().direction().dot(facing))
                        .as("standing")
                        .isGreaterThan(0.99f);
            }
            assertThat(depths.getMax() - depths.getMin()).isGreaterThan(1);
        }
    }

    @Test
    void aDodoStandsOnTheGroundAtEitherEndOfEveryGene() {
        BodyPlan plan = new DodoPlan(CustomPlan.beak());
        for (Gene gene : plan.genes().all()) {
            for (double value : new double[] {gene.min(), gene.max()}) {
                Blueprint dodo = plan.blueprint(
                        gene.kind() == Gene.Kind.CHOICE
                                ? plan.genes()
                                        .draw(1)
                                        .with(gene.name(), gene.choices().get((int) value))
                                : plan.genes().draw(1).with(gene.name(), value));
                Creature made = Creature.of(dodo, Options.DEFAULT.withTextureSize(64));
                assertThat(made.mesh().bounds().minY())
                        .as("%s = %s", gene.name(), value)
                        .isCloseTo(0, within(0.03));
            }
        }
    }

    /** Watches how far each planted foot is from its height over the ground at rest. */
    private static final class Soles implements Runnable {
        final CreatureNode creature;
        final Ground ground;
        final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics places = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        int lifted;

        Soles(CreatureNode creature, Ground ground) {
            this.creature = creature;
            this.ground = ground;
        }

        @Override
        public void run() {
            Rig rig = creature.creature().orElseThrow().rig();
            places.accept(creature.getWorldTranslation().x);
            if (creature.geometry().getLocalScale().x < 1) {
                return; // It turns round with a hop.
            }
            for (String foot : creature.motion().feet()) {
                if (creature.motion().isPlanted(foot)) {
                    Vector3f place = place(creature, foot);
                    double atRest = rig.joint(rig.indexOf(foot)).position().y();
                    errors.accept(Math.abs(place.y - ground.height(place.x) - atRest));
                    heights.accept(place.y);
                } else {
                    lifted++;
                }
            }
        }

        void assertOnGround() {
            assertThat(errors.getCount()).isGreaterThan(500);
            assertThat(errors.getMax()).isCloseTo(0, within(0.02));
        }
    }

    private static List<CreatureNode> creatures(SimpleApplication game) {
        List<CreatureNode> found = new ArrayList<>();
        game.getRootNode().depthFirstTraversal(spatial -> {
            if (spatial instanceof CreatureNode creature) {
                found.add(creature);
            }
        });
        return found;
    }

    private static Vector3f place(CreatureNode creature, String joint) {
        return creature.attachment(joint).getWorldTranslation().clone();
    }

    private static void assertInView(SimpleApplication game, CreatureNode creature) {
        game.getCamera().setPlaneState(0);
        assertThat(game.getCamera().contains(creature.getWorldBound())).isEqualTo(FrustumIntersect.Inside);
    }
}
