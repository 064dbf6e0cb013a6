package dev.bestiary.examples.plain;

import com.jme3.math.FastMath;
import com.jme3.math.Vector2f;
import dev.bestiary.examples.plain.Skeleton.Bone;
import dev.bestiary.examples.plain.Skeleton.Flesh;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 2: cover the bones with metaballs (section 4.2 of the thesis).
 *
 * <p>A metaball is a soft ball. It gives every point a number, the density, which is high near the ball and low far
 * away. We add the densities of all balls. Where the sum is 1 or more, the point is inside the creature. So balls that
 * are near each other melt into one shape.
 */
final class Metaballs {
    /** The density on the outline. */
    static final float SURFACE = 1;
    /** Two equal balls stay joined when their centres are this many radii apart. */
    private static final float WIDEST_GAP = 2.97f;

    /**
     * One metaball.
     *
     * @param joint the index of the joint that moves it
     */
    record Ball(Vector2f center, float radius, int joint, Flesh flesh) {
        /** A bell curve: about 1.65 at the centre, exactly 1 at the radius, and almost 0 at four times the radius. */
        float density(Vector2f point) {
            return FastMath.exp(0.5f - 0.5f * center.distanceSquared(point) / (radius * radius));
        }
    }

    private Metaballs() {}

    static List<Ball> cover(List<Bone> bones) {
        List<Ball> balls = new ArrayList<>();
        for (Bone bone : bones) {
            Flesh flesh = bone.flesh();
            if (flesh.thickness() == 0) {
                continue;
            }
            Vector2f start = bones.get(bone.parent()).position();
            Vector2f end = bone.position();

            // A smoother bone gets more balls. The formula for their radius is from the thesis.
            float smoothness = flesh.smoothness();
            int gaps = (int) Math.ceil(smoothness * start.distance(end) / (WIDEST_GAP * flesh.thickness()));
            float radius = flesh.thickness() * smoothness / FastMath.sqrt(1 + 4 * FastMath.log(smoothness));

            for (int i = 0; i <= gaps; i++) {
                // The bone before this one may have a ball at the start already. So our first ball moves half a gap.
                float place = i == 0 && bone.parent() != 0 ? 0.5f : i;
                Vector2f center = new Vector2f().interpolateLocal(start, end, place / gaps);
                // The joint at the START of a bone moves it: your elbow moves your forearm.
                balls.add(new Ball(center, radius, bone.parent(), flesh));
            }
        }
        return balls;
    }

    static float density(List<Ball> balls, Vector2f point) {
        float sum = 0;
        for (Ball ball : balls) {
            sum += ball.density(point);
        }
        return sum;
    }

    /** Returns a box that holds the whole creature, with some room round it. */
    static Box box(List<Ball> balls) {
        Vector2f min = balls.get(0).center().clone();
        Vector2f max = balls.get(0).center().clone();
        for (Ball ball : balls) {
            Vector2f center = ball.center();
            float reach = 2.5f * ball.radius();
            min.set(Math.min(min.x, center.x - reach), Math.min(min.y, center.y - reach));
            max.set(Math.max(max.x, center.x + reach), Math.max(max.y, center.y + reach));
        }
        return new Box(min.x, min.y, max.x - min.x, max.y - min.y);
    }

    record Box(float left, float bottom, float width, float height) {}
}
