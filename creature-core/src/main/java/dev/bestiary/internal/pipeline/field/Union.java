package dev.bestiary.internal.pipeline.field;

import java.util.Arrays;

/** Joins sources into one distance for a batch of points: the batch's form of {@link Flesh#distance}. */
final class Union {
    /** Beyond every reach, and small enough to square. */
    private static final float FAR = 0x1p50f;
    /** Turns any difference that matters into at least 1, which stands in for a branch. */
    private static final float STEEP = 0x1p40f;

    /** The balls' density, and their mean radius once they are joined. */
    private final float[] density = Samples.channel();

    private final float[] ballRadius = Samples.channel();
    /** For the chain in hand: the least distance, and the fillet of the cone that has it. */
    private final float[] least = Samples.channel();

    private final float[] fillet = Samples.channel();
    private final float[] ownFillet = Samples.channel();

    private float[] joined = {};
    private int size;
    private int chain;
    private boolean hasBalls;
    /** Whether anything has been joined yet. The first chain needs no fillet. */
    private boolean begun;
    /** The run of points that the chain in hand reaches. */
    private int from;

    private int to;

    void start(Samples batch) {
        joined = batch.distance;
        size = batch.size;
        hasBalls = false;
        begun = false;
        chain = Integer.MIN_VALUE;
        Arrays.fill(joined, 0, size, FAR);
    }

    /** Adds a ball, with its density at each point. Balls come before cones. */
    void addBall(Source ball, SourceDistances near, float[] own) {
        if (!hasBalls) {
            Arrays.fill(density, 0, size, 0);
            Arrays.fill(ballRadius, 0, size, 0);
            hasBalls = true;
            chain = Source.BALLS;
        }
        float radius = (float) ball.radius;
        for (int i = near.from; i < near.to; i++) {
            float value = own[i];
            density[i] += value;
            ballRadius[i] += value * radius;
        }
    }

    /** Adds a cone. Those of one chain come together. */
    void addCone(Source cone, SourceDistances near, double reach) {
        if (cone.chain != chain) {
            finish();
            chain = cone.chain;
            from = size;
            to = 0;
            if (begun) {
                Arrays.fill(least, 0, size, FAR);
            }
        }
        from = Math.min(from, near.from);
        to = Math.max(to, near.to);
        if (begun) {
            filletOf(cone, near, (float) reach);
            keepFilletIfNearer(near);
        }
        lower(begun ? least : joined, near);
    }

    /** Joins the chain in hand to those before it. */
    void finish() {
        if (chain == Source.BALLS) {
            joinBalls();
        } else if (chain >= 0 && begun) {
            joinChain();
        }
        begun = chain != Integer.MIN_VALUE;
    }

    private static void lower(float[] distance, SourceDistances near) {
        float[] own = near.outside;
        for (int i = near.from; i < near.to; i++) {
            distance[i] = Math.min(distance[i], own[i]);
        }
    }

    private void filletOf(Source cone, SourceDistances near, float reach) {
        float start = (float) cone.filletAt(0);
        float growth = (float) ((cone.endFillet - start) * cone.inverseLength);
        for (int i = near.from; i < near.to; i++) {
            ownFillet[i] = start + growth * near.along[i];
        }
        float widest = Math.min(reach, (float) (Flesh.BALL_FILLET * cone.thinnest()));
        for (int i = near.from, end = hasBalls ? near.to : 0; i < end; i++) {
            ownFillet[i] = Math.max(ownFillet[i], Math.min(widest, (float) Flesh.BALL_FILLET * ballRadius[i]));
        }
    }

    private void keepFilletIfNearer(SourceDistances near) {
        float[] own = near.outside;
        for (int i = near.from; i < near.to; i++) {
            float nearer = Math.max(0, Math.min(1, (least[i] - own[i]) * STEEP));
            fillet[i] = fillet[i] * (1 - nearer) + ownFillet[i] * nearer;
        }
    }

    private void joinBalls() {
        for (int i = 0; i < size; i++) {
            if (density[i] > 0) {
                ballRadius[i] /= density[i];
                joined[i] = (float) Flesh.ballDistance(density[i], ballRadius[i]);
            }
        }
    }

    /** This is {@link Flesh#smoothMin}, without a branch. */
    private void joinChain() {
        for (int i = from; i < to; i++) {
            float closeness = Math.max(0, fillet[i] - Math.abs(joined[i] - least[i]));
            joined[i] = Math.min(joined[i], least[i]) - closeness * closeness / (4 * fillet[i] + Float.MIN_NORMAL);
        }
    }
}
