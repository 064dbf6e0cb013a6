package dev.bestiary.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.font.BitmapText;
import com.jme3.input.KeyInput;
import com.jme3.math.Vector3f;
import dev.bestiary.action.Action;
import dev.bestiary.action.Medium;
import dev.bestiary.examples.platformer.Fighter;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.MotionControl;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Plays the platformer by its keys: to the flag in a real window, and to its death without one. */
class PlatformerTest {
    private static final int MOST_FRAMES = 1800;
    /** Software OpenGL is slow, so only one frame in this many is drawn. */
    private static final int DRAWN = 15;

    private final Platformer game = new Platformer();

    @Test
    void aPlayerReachesTheFlag() {
        try (Screen screen = Screen.open(game)) {
            Diary fox = new Diary("FOX");
            Diary boar = new Diary("BOAR");
            Diary raptor = new Diary("RAPTOR");
            Diary parrot = new Diary("PARROT");
            Diary koi = new Diary("KOI");
            Rides rides = new Rides(fox.node);
            Player player = new Player(game, screen.keyboard());
            for (int frame = 0; frame < MOST_FRAMES && !player.isDone(); frame++) {
                game.getViewPort().setEnabled(frame % DRAWN == 0);
                screen.frame();
                List.of(fox, boar, raptor, parrot, koi).forEach(Diary::write);
                rides.watch();
                if (frame % DRAWN == 0 && frame > 0) {
                    fox.look(screen.picture());
                }
                player.play(Screen.FRAME);
            }

            assertThat(game.round().isWon()).as("won, %s", player).isTrue();
            assertThat(banner()).startsWith("You made it");
            assertThat(fox.seen).as("pictures with the fox where its node is").isGreaterThan(fox.looks * 3 / 4);
            assertThat(fox.actions).contains(Action.JUMP, Action.FALL, Action.LAND, Action.ATTACK, Action.HIT);
            assertThat(fox.media).containsSequence(Medium.AIR, Medium.WATER, Medium.AIR, Medium.GROUND);
            assertThat(fox.briefest).as("the fewest frames in one medium").isGreaterThan(2);
            assertThat(rides.way.x).as("ferried while standing").isGreaterThan(1);
            assertThat(rides.way.y).as("lifted while standing").isGreaterThan(0.7f);
            for (Diary enemy : List.of(boar, raptor)) {
                assertThat(enemy.actions).contains(Action.HIT, Action.DIE);
                assertThat(enemy.node.opacity()).isZero();
            }
            assertThat(boar.actions).contains(Action.ATTACK);
            assertThat(parrot.media).startsWith(Medium.AIR, Medium.GROUND, Medium.AIR, Medium.GROUND);
            assertThat(parrot.steps).isGreaterThan(10);
            assertThat(koi.media)
                    .containsSequence(Medium.WATER, Medium.AIR, Medium.WATER)
                    .doesNotContain(Medium.GROUND);
        }
    }

    @Test
    void aHeroThatDoesNotFightIsThrownBackFacingTheBoarAndDiesAndRestartMendsAll() {
        try (Headless screen = Headless.start(game)) {
            PhysicsSpace physics =
                    game.getStateManager().getState(BulletAppState.class).getPhysicsSpace();
            int bodies = physics.countRigidBodies();
            Fighter hero = game.round().hero();
            screen.hold(KeyInput.KEY_RIGHT, true);
            for (int frame = 0; frame < MOST_FRAMES && hero.node().getLocalTranslation().x < 10.5f; frame++) {
                if (hero.node().getLocalTranslation().x < 4) {
                    screen.keyboard().press(KeyInput.KEY_SPACE);
                }
                screen.run(Headless.FRAME);
            }
            screen.hold(KeyInput.KEY_RIGHT, false);
            screen.run(15, () -> assertThat(hero.node().motion().direction().x).isPositive());
            assertThat(hero.node().getLocalTranslation().x).isLessThan(9.5f);
            assertThat(hero.node().motion().isDead()).isTrue();
            assertThat(banner()).contains("tries again");

            screen.press(KeyInput.KEY_R);
            screen.run(0.5f);
            assertThat(game.round().hero().health()).isEqualTo(4);
            assertThat(game.round().hero().node().getLocalTranslation().x).isCloseTo(1.6f, within(0.01f));
            assertThat(game.getRootNode().descendantMatches(CreatureNode.class)).hasSize(5);
            assertThat(physics.countRigidBodies()).isEqualTo(bodies);
            assertThat(banner()).isEmpty();
        }
    }

    private String banner() {
        return ((BitmapText) game.getGuiNode().getChild("banner")).getText();
    }

    /** What one creature has been seen to do. */
    private final class Diary {
        final CreatureNode node;
        final Set<Action> actions = EnumSet.noneOf(Action.class);
        final List<Medium> media = new ArrayList<>();
        int briefest = Integer.MAX_VALUE;
        int inMedium;
        int steps;
        int looks;
        int seen;

        Diary(String name) {
            node = (CreatureNode) game.getRootNode().getChild(name);
            node.motion().setFootfallListener((foot, place) -> steps++);
        }

        void write() {
            node.motion().action().ifPresent(actions::add);
            if (media.isEmpty() || media.get(media.size() - 1) != node.motion().medium()) {
                briefest = media.isEmpty() ? briefest : Math.min(briefest, inMedium);
                inMedium = 0;
                media.add(node.motion().medium());
            }
            inMedium++;
            assertThat(node.getLocalTranslation().y).as(node.getName()).isBetween(-2.3f, 7f);
        }

        /** Looks for orange at its hips. */
        void look(BufferedImage picture) {
            Vector3f hips = node.armature().getJoint(0).getModelTransform().getTranslation();
            Vector3f at = game.getCamera().getScreenCoordinates(node.geometry().localToWorld(hips, null));
            int rgb = at.x >= 0 && at.x < Screen.WIDTH ? picture.getRGB((int) at.x, Screen.HEIGHT - 1 - (int) at.y) : 0;
            looks++;
            seen += (rgb >> 16 & 0xFF) > (rgb & 0xFF) + 100 ? 1 : 0;
        }
    }

    /** Checks that a hero at rest on a moving platform stands on all its feet, and sums how far it is carried. */
    private static final class Rides {
        final Vector3f way = new Vector3f();
        final MotionControl motion;
        float aboard;

        Rides(CreatureNode hero) {
            motion = hero.motion();
        }

        void watch() {
            Vector3f ground = motion.groundVelocity();
            aboard = motion.action().isEmpty() && ground.length() > 0 ? aboard + Screen.FRAME : 0;
            if (aboard > 0.5) { // It has finished its last step.
                way.addLocal(ground.mult(Screen.FRAME));
                assertThat(motion.feet()).allMatch(motion::isPlanted);
            }
        }
    }
}
