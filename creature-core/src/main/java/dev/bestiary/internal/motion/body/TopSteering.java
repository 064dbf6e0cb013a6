package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;

/** Steers a creature that is seen from above. It goes where its head points, and pivots about its middle. */
final class TopSteering extends Steering {
    /** Radians a second of turn, for each radian that it is off course. */
    private static final double EAGERNESS = 1.6;

    private static final double FASTEST_SPIN = 2.5;
    /** In a turn its ends swing at no more than this many times its pace. */
    private static final double SWING = 1.3;

    private static final double HOMING_SECONDS = 0.5;
    /** It has arrived within this share of its size. */
    private static final double ARRIVED = 0.03;

    private final Vec2 middle;
    /** The direction of its head at rest. */
    private final Vec2 nose;

    private final Spring pace = new Spring(AGILITY);
    private final Spring spin = new Spring(AGILITY);
    private double rotation;
    private double cos = 1;
    private double sin;
    private double wantedRotation;

    TopSteering(Physique physique) {
        super(physique);
        nose = physique.forward();
        int[] spine = physique.joints(Role.SPINE, Role.NECK, Role.HEAD);
        middle = Arrays.stream(spine)
                .mapToObj(physique::rest)
                .reduce(Vec2::plus)
                .map(sum -> sum.times(1.0 / spine.length))
                .orElse(physique.rest(0));
    }

    @Override
    double headway() {
        double swing = Math.abs(spin()) * physique.size() / physique.speed();
        return Math.max(super.headway(), Numbers.smoothstep(0, 1, swing));
    }

    @Override
    public double rotation() {
        return rotation;
    }

    @Override
    public Vec2 pivot() {
        return isLed() ? Vec2.ZERO : middle;
    }

    @Override
    public double spin() {
        return spin.value();
    }

    @Override
    public double direction() {
        return Trig.wrap(rotation + Trig.atan2(nose.y(), nose.x()));
    }

    @Override
    public void setDirection(double radians) {
        rotate(radians - Trig.atan2(nose.y(), nose.x()));
        wantedRotation = rotation;
        spin.snap(0);
    }

    @Override
    public void turnRound() {
        wantedRotation += Math.PI;
    }

    @Override
    public void faceAway(double dx, double dy) {
        wantedRotation = rotation + bearing(-dx, -dy);
    }

    @Override
    void setOff(double speed) {
        setVelocity(aheadX() * speed, aheadY() * speed);
        pace.snap(speed);
        velocityX.snap(wantX);
        velocityY.snap(wantY);
    }

    @Override
    public double localX(double dx, double dy) {
        return cos * dx + sin * dy;
    }

    @Override
    public double localY(double dx, double dy) {
        return cos * dy - sin * dx;
    }

    @Override
    public double worldX(double localX, double localY) {
        return x + cos * localX - sin * localY;
    }

    @Override
    public double worldY(double localX, double localY) {
        return y + sin * localX + cos * localY;
    }

    @Override
    void steer(double seconds) {
        double middleX = worldX(middle.x(), middle.y());
        double middleY = worldY(middle.x(), middle.y());
        double vx = wantX;
        double vy = wantY;
        if (seeking) {
            double distance = Numbers.length(wantX - middleX, wantY - middleY);
            double rate = 1 / Math.max(HOMING_SECONDS, distance / seekSpeed);
            vx = (wantX - middleX) * rate;
            vy = (wantY - middleY) * rate;
            if (distance < ARRIVED * physique.size()) {
                setVelocity(0, 0);
            }
        }
        if (reeling || speedLimit == 0) {
            vx = 0;
            vy = 0;
        }
        double speed = Numbers.length(vx, vy);
        double beforeX = velocityX();
        double beforeY = velocityY();
        face(vx, vy, seconds);
        if (autoTurn && !reeling) {
            // It slows down while it is off course, so it cannot circle a target for ever.
            pace.chase(speed * Numbers.smoothstep(-0.2, 1, Trig.cos(wantedRotation - rotation)), seconds);
            velocityX.snap(aheadX() * pace.value());
            velocityY.snap(aheadY() * pace.value());
        } else {
            pace.snap(along(velocityX.chase(vx, seconds), velocityY.chase(vy, seconds)));
        }
        x += middleX + seconds * (beforeX + velocityX()) / 2 - worldX(middle.x(), middle.y());
        y += middleY + seconds * (beforeY + velocityY()) / 2 - worldY(middle.x(), middle.y());
    }

    @Override
    void face(double vx, double vy, double seconds) {
        if (isLed()) {
            pace.snap(along(vx, vy));
        }
        if (mayTurn() && Numbers.length(vx, vy) > STILL * physique.speed()) {
            wantedRotation = rotation + bearing(vx, vy);
        }
        double fastest = Math.min(FASTEST_SPIN, SWING * Math.max(physique.speed(), speed()) / (physique.size() / 2));
        double wanted = Numbers.clamp(EAGERNESS * (wantedRotation - rotation), -fastest, fastest);
        rotate(rotation + seconds * (spin() + spin.chase(wanted, seconds)) / 2);
    }

    // The direction of its head in the plane.
    private double aheadX() {
        return cos * nose.x() - sin * nose.y();
    }

    private double aheadY() {
        return sin * nose.x() + cos * nose.y();
    }

    private double along(double dx, double dy) {
        return aheadX() * dx + aheadY() * dy;
    }

    /** Returns the turn that would point its head along a vector of the plane. */
    private double bearing(double dx, double dy) {
        return Trig.atan2(aheadX() * dy - aheadY() * dx, along(dx, dy));
    }

    private void rotate(double radians) {
        rotation = radians;
        cos = Trig.cos(radians);
        sin = Trig.sin(radians);
    }
}
