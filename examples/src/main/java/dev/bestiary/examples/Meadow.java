package dev.bestiary.examples;

import com.jme3.bullet.BulletAppState;
import com.jme3.bullet.control.BetterCharacterControl;
import com.jme3.bullet.control.RigidBodyControl;
import com.jme3.bullet.util.NativeLibrary;
import com.jme3.input.KeyInput;
import com.jme3.light.DirectionalLight;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Spatial;
import dev.bestiary.genome.GenePool;
import dev.bestiary.jme.Collider;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.plan.BodyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Flat creatures in a 3D world. They face an orbiting camera and walk anywhere on the hills. Physics moves the player's. */
@SuppressWarnings("NullAway.Init") // jME calls simpleInitApp first.
public final class Meadow extends Example {
    private static final List<String> HERD = List.of("grazer", "ram", "strider", "horse", "tortoise");
    /** The herd keeps within this distance of the middle. */
    private static final float PASTURE = 6;

    private static final float RUN = 2.5f;
    /** With less, a character that runs over a crest flies off it. */
    private static final float GRAVITY = 30;
    /** The camera goes round at this many radians a second. */
    private static final float ORBIT = 0.12f;

    private final DirectionalLight sun = new DirectionalLight();
    private final Random random = new Random(1);
    private final List<CreatureNode> herd = new ArrayList<>();
    /** What the keys ask for: X is to the right of the screen, and Z into it. */
    private final Vector3f keys = new Vector3f();

    private Spatial hills;
    private CreatureNode player;
    private BetterCharacterControl character;
    private float angle;

    public static void main(String[] arguments) {
        new Meadow().openWindow();
    }

    @Override
    public void simpleInitApp() {
        NativeLibrary.setStartupMessageEnabled(false);
        BulletAppState physics = new BulletAppState();
        stateManager.attach(physics);
        physics.getPhysicsSpace().setGravity(new Vector3f(0, -GRAVITY, 0));
        hills = Hills.build(assetManager, rootNode, viewPort, sun);
        hills.addControl(new RigidBodyControl(0));
        physics.getPhysicsSpace().add(hills);

        HERD.forEach(archetype -> herd.add(enter(archetype, somewhere())));
        player = enter("cat", Hills.at(0, 0));
        Collider size = player.hitShape().collider();
        character = new BetterCharacterControl(size.radius(), size.height(), 20);
        character.setJumpForce(new Vector3f(0, 160, 0));
        player.addControl(character);
        player.motion().follow();
        physics.getPhysicsSpace().add(character);

        showHelp("Arrows: walk     Space: jump");
        onKey(KeyInput.KEY_LEFT, down -> keys.x += down ? -1 : 1);
        onKey(KeyInput.KEY_RIGHT, down -> keys.x += down ? 1 : -1);
        onKey(KeyInput.KEY_UP, down -> keys.z += down ? 1 : -1);
        onKey(KeyInput.KEY_DOWN, down -> keys.z += down ? -1 : 1);
        onPress(KeyInput.KEY_SPACE, character::jump);
    }

    @Override
    public void simpleUpdate(float seconds) {
        angle += ORBIT * seconds;
        Vector3f ahead = new Vector3f(-FastMath.sin(angle), 0, -FastMath.cos(angle));
        Vector3f right = ahead.cross(Vector3f.UNIT_Y);
        // A flat creature that is edge-on to the sun has no shadow, so the sun keeps behind the camera's shoulder.
        sun.setDirection(ahead.add(right.mult(0.6f)).addLocal(0, -0.9f, 0));
        Vector3f watched = player.getLocalTranslation().add(0, 0.8f, 0);
        cam.setLocation(watched.subtract(ahead.mult(8)).addLocal(0, 2.6f, 0));
        cam.lookAt(watched, Vector3f.UNIT_Y);

        Vector3f way = ahead.mult(keys.z).addLocal(right.mult(keys.x));
        character.setWalkDirection(way.normalize().multLocal(RUN));
        if (way.lengthSquared() > 0) {
            character.setViewDirection(way); // This turns the node, and the creature still faces the camera.
        }
        for (CreatureNode grazer : herd) {
            if (!grazer.motion().isMoving() && random.nextFloat() < seconds) {
                grazer.motion().setTarget(somewhere());
            }
        }
    }

    private CreatureNode enter(String archetype, Vector3f place) {
        GenePool genes =
                BodyPlan.WALKER.genes().lock(GenePool.ARCHETYPE, archetype).lock("size", 0.9);
        CreatureNode creature =
                new Creatures(assetManager).create(BodyPlan.WALKER.blueprint(genes.draw(random.nextLong())));
        creature.setName(archetype);
        creature.setLocalTranslation(place);
        creature.setShadowMode(ShadowMode.Cast);
        creature.motion().setGround(hills);
        creature.motion().faceCamera(cam);
        rootNode.attachChild(creature);
        return creature;
    }

    private Vector3f somewhere() {
        return Hills.at(random.nextFloat(-PASTURE, PASTURE), random.nextFloat(-PASTURE, PASTURE));
    }
}
