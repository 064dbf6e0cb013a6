package dev.bestiary.internal.motion.body;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Spring;
import dev.bestiary.internal.kinematics.Trig;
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
    private final Spring pace = new Spring(AGILITY);
    private final Spring spin = new Spring(AGILITY);
    private double rotation;
    private double cos = 1;
    private double sin;
    private double wantedRotation;

    TopSteering(Physique physique) {
        super(physique);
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
        return Trig.wrap(rotation + Math.PI / 2);
    }

    @Override
    public void setDirection(double radians) {
        rotate(radians - Math.PI / 2);
        wantedRotation = rotation;
        spin.snap(0);
    }

    @Override
    public void turnRound() {
        wantedRotation += Math.PI;
    }

    @Override
    public void faceAway(double dx, double dy) {
        wantedRotation = rotation + Trig.atan2(localX(dx, dy), -localY(dx, dy));
    }

    @Override
    void setOff(double speed) {
        setVelocity(-sin * speed, cos * speed);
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
            velocityX.snap(-sin * pace.value());
            velocityY.snap(cos * pace.value());
        } else {
            pace.snap(localY(velocityX.chase(vx, seconds), velocityY.chase(vy, seconds)));
        }
        x += middleX + seconds * (beforeX + velocityX()) / 2 - worldX(middle.x(), middle.y());
        y += middleY + seconds * (beforeY + velocityY()) / 2 - worldY(middle.x(), middle.y());
    }

    @Override
    void face(double vx, double vy, double seconds) {
        if (isLed()) {
            pace.snap(localY(vx, vy));
        }
        if (mayTurn() && Numbers.length(vx, vy) > STILL * physique.speed()) {
            wantedRotation = rotation + Trig.atan2(-localX(vx, vy), localY(vx, vy));
        }
        double fastest = Math.min(FASTEST_SPIN, SWING * Math.max(physique.speed(), speed()) / (physique.size() / 2));
        double wanted = Numbers.clamp(EAGERNESS * (wantedRotation - rotation), -fastest, fastest);
        rotate(rotation + seconds * (spin() + spin.chase(wanted, seconds)) / 2);
    }

    private void rotate(double radians) {
        rotation = radians;
        cos = Trig.cos(radians);
        sin = Trig.sin(radians);
    }
}
