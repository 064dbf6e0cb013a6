package dev.bestiary.examples.platformer;

import com.jme3.asset.AssetManager;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.action.Event;
import dev.bestiary.action.Medium;
import dev.bestiary.jme.CreatureNode;
import java.util.List;

/** One attempt at the level: who is where at the start, and the rules. A restart makes a new one. */
public final class Round {
    private final Node scene = new Node("round");
    private final AssetManager assets;
    private final PhysicsSpace physics;
    private final Level level;
    private final Puffs puffs;
    private final Hero hero;
    private final List<Enemy> enemies;
    private final Bird bird;
    private final Fish fish;
    private boolean won;

    public Round(AssetManager assets, Node root, PhysicsSpace physics) {
        this.assets = assets;
        this.physics = physics;
        root.attachChild(scene);
        level = new Level(assets, scene, physics);
        puffs = new Puffs(assets, scene);
        hero = new Hero(enter(Cast.FOX, "start"), level, physics);
        enemies =
                List.of(new Enemy(enter(Cast.BOAR, "boar"), 2, hero), new Enemy(enter(Cast.RAPTOR, "raptor"), 3, hero));
        bird = new Bird(enter(Cast.PARROT, "parrot"), Layout.points("perch"));
        fish = new Fish(enter(Cast.KOI, "koi"));
        hero.fight(enemies);
        enemies.forEach(enemy -> enemy.fight(List.of(hero)));
    }

    public Hero hero() {
        return hero;
    }

    public List<? extends Fighter> enemies() {
        return enemies;
    }

    public boolean isWon() {
        return won;
    }

    /** Runs a frame, in which the player steers left for -1 and right for 1. */
    public void update(int way, float seconds) {
        Vector3f place = hero.node().getLocalTranslation();
        level.update(seconds);
        hero.update(won ? 0 : way, seconds);
        enemies.forEach(enemy -> enemy.update(seconds));
        bird.update(place);
        fish.update();
        puffs.update(seconds);
        if (place.y < Level.ABYSS && hero.health() > 0) {
            hero.hurt();
            hero.putAt(level.checkpointBefore(place.x));
        }
        won |= level.isAtGoal(place)
                && hero.health() > 0
                && hero.node().motion().medium() == Medium.GROUND;
    }

    public void close() {
        physics.removeAll(scene);
        scene.descendantMatches(CreatureNode.class).forEach(CreatureNode::release);
        scene.removeFromParent();
    }

    private CreatureNode enter(Cast who, String where) {
        CreatureNode node = who.enter(assets, level, Layout.points(where).get(0));
        node.motion().on(Event.LAND, (action, feet) -> puffs.dust(feet));
        node.motion().on(Event.SPLASH, (action, surface) -> puffs.spray(surface));
        scene.attachChild(node);
        return node;
    }
}
