package dev.bestiary.internal.motion.gait;

import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.kinematics.Skeleton;
import dev.bestiary.internal.kinematics.Trig;
import dev.bestiary.internal.motion.body.Body;
import dev.bestiary.internal.motion.body.Gestures;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * Carries a body on legs. The trunk rides over the smoothed ground and bobs with the gait; the feet step in the world;
 * and if a foot is still out of reach, the trunk stoops to it. Lengths are shares of the hip's height.
 */
final class Walking extends Locomotion {
    private static final int REAR = 0;
    private static final int MIDDLE = 1;
    private static final int FRONT = 2;

    private static final double STEEPEST = 0.75;
    /** A biped pitches by this share of the slope, and leans this many radians into a sprint. */
    private static final double BIPED_PITCH = 0.3;

    private static final double BIPED_LEAN = 0.2;
    /** On a slope the trunk shifts uphill by this share of what would put its hips over its feet. */
    private static final double UPHILL_LEAN = 0.3;

    private static final double BREATH = 0.012;
    private static final double TURN_HOP = 0.16;
    private static final double LUNGE = 0.36;
    private static final double COWER = 0.12;
    private static final double ARM_SWING = 0.3;
    private static final double TAIL_SWING = 0.1;

    private final Legs legs;
    private final Gait gait;
    private final PlumbLine plumb = new PlumbLine();
    private final Stepper[] steppers;
    private final GroundProbes ground;
    private final SpineChain spine;
    private final int[] arms;
    private final int[] tails;
    private final double height;
    private final double topSpeed;

    private boolean fresh = true;
    private boolean stepping;
    private double cycles;
    /** The line of the ground under the feet, in the creature's space. */
    private double level;

    private double gradient;
    private double pitch;
    private double lift;

    Walking(Body body, Legs legs) {
        super(body);
        this.legs = legs;
        height = legs.hipHeight();
        gait = new Gait(legs);
        topSpeed = gait.topSpeed(physique.speed());
        steppers = new Stepper[legs.all().length];
        Arrays.setAll(steppers, i -> new Stepper(body, gait, plumb, legs.all()[i], i));
        for (Leg leg : legs.all()) {
            drive(leg.joints);
        }
        double middle = legs.middleX();
        ground = new GroundProbes(
                body, new double[] {middle - legs.halfBase(), middle, middle + legs.halfBase()}, 0.15 * height);
        spine = new SpineChain(body, Role.SPINE);
        arms = physique.limbRoots(Role.ARM);
        tails = physique.limbRoots(Role.TAIL);
    }

    @Override
    public void poseTrunk(double seconds) {
        Steering steering = body.steering();
        ground.update(seconds);
        double rear = ground.height(REAR);
        double front = ground.height(FRONT);
        // Only a body on many legs can follow a curve.
        level = legs.pairs() > 2 ? ground.height(MIDDLE) : (rear + front) / 2;
        gradient = (front - rear) / (2 * legs.halfBase());
        lift = ground.airborne() + TURN_HOP * height * Trig.sin(Math.PI * steering.turning());
        double grounded = Numbers.smoothstep(height, 0, ground.airborne());
        double slope = Numbers.clamp(Trig.atan2(gradient, 1), -STEEPEST, STEEPEST) * grounded;
        pitch = legs.isNarrow() ? BIPED_PITCH * slope : slope;

        plumb.tilt(pitch, gradient);

        gait.choose(Math.abs(steering.velocityX()) / Trig.cos(slope), 1 - 0.5 * Math.abs(slope));
        boolean restless = steering.isMoving();
        for (Stepper stepper : steppers) {
            restless |= stepper.isRestless(home(stepper.leg));
        }
        stepping = restless;
        cycles = gait.advance(stepping ? seconds : 0);
        if (!stepping || fresh) {
            gait.rewind();
        }

        double sag = grounded * ((rear + front) / 2 - level) / legs.halfBase();
        ride(steering.moving() * grounded, Numbers.clamp(4 * sag, -1, 1));
    }

    @Override
    public void poseLimbs(double seconds) {
        boolean loose = ground.airborne() > 0 || body.steering().turning() < 1;
        double stoop = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (Stepper stepper : steppers) {
            double home = home(stepper.leg);
            if (fresh) {
                stepper.stand(home);
            }
            if (loose) {
                stepper.hang(home, level + plumb.sin() * (home - legs.middleX()) + lift, seconds);
            } else {
                stepper.walk(home, cycles);
            }
            stoop = Math.max(stoop, stepper.stoop());
            slack = Math.min(slack, stepper.slack());
        }
        fresh = false;
        double drop = Math.min(stoop, slack);
        body.skeleton().move(drop * plumb.sin(), -drop * plumb.cos());
        for (Stepper stepper : steppers) {
            stepper.solve();
        }
    }

    @Override
    public double cadence() {
        return stepping ? gait.cadence() : 0;
    }

    @Override
    public double topSpeed() {
        return topSpeed;
    }

    @Override
    public double cruisingSpeed() {
        return Math.min(physique.speed(), gait.fastestWalk());
    }

    @Override
    public double headSteadiness() {
        return 0.65;
    }

    @Override
    public double floor(double x) {
        return level + gradient * (x - legs.middleX());
    }

    @Override
    public List<Foot> feet() {
        return Arrays.stream(steppers).map(stepper -> stepper.foot).toList();
    }

    @Override
    public void carry(double dx, double dy) {
        ground.forget();
        for (Stepper stepper : steppers) {
            double x = stepper.foot.x;
            stepper.foot.carry(dx, body.terrain().height(x + dx) - Math.min(stepper.foot.y, stepper.foot.fromY));
        }
        fresh |= !stepping;
    }

    @Override
    public void restart() {
        ground.forget();
        fresh = true;
    }

    /** Returns the X of the middle of a leg's stride, on ground as steep as this. */
    private double home(Leg leg) {
        double home = Numbers.mix(
                leg.home(0), leg.home(gait.sweep() / 2), body.steering().moving());
        return legs.middleX() + (home - legs.middleX()) * plumb.cos();
    }

    /**
     * Poses the trunk.
     *
     * @param moving how much of the gait shows, from 0 to 1
     * @param curve by how many radians the ground turns upward between the rear feet and the front
     */
    private void ride(double moving, double curve) {
        Skeleton skeleton = body.skeleton();
        Gestures gestures = body.gestures();
        int last = steppers.length - 1;
        double rearRise = (gait.rise(0) + gait.rise(Math.min(1, last))) / 2;
        double frontRise = (gait.rise(last) + gait.rise(last - last % 2)) / 2;
        double dip = 0;
        for (Stepper stepper : steppers) {
            dip = Math.max(dip, stepper.leg.canPlant() ? stepper.leg.dip(gait.sweep() / 2) : 0);
        }
        double breath = BREATH
                * height
                * (body.idle().breath() - 1)
                * (1 - body.steering().moving());
        double up = moving * ((rearRise + frontRise) / 2 - 0.8 * dip) + breath - COWER * height * gestures.cower();
        double forward = LUNGE * height * gestures.thrust() + UPHILL_LEAN * height * plumb.sin();
        double rock = legs.isNarrow()
                ? -BIPED_LEAN * (moving * (0.25 + gait.haste()) + gestures.lunge()) - moving * gait.arch()
                : (moving * 0.6 * (frontRise - rearRise) - 0.06 * height * gestures.lunge())
                        / Math.max(height, 2 * legs.halfBase());
        rock -= legs.tilt();

        // The trunk rocks about its hips, and then the whole pitches about the ground between its feet.
        Vec2 root = physique.rest(0);
        double x = root.x() - legs.middleX();
        double y = root.y() - legs.gap() - height;
        double rockedX = forward + Trig.cos(rock) * x - Trig.sin(rock) * y;
        double rockedY = up + height + Trig.sin(rock) * x + Trig.cos(rock) * y;
        body.pose()
                .setShift(
                        0,
                        legs.middleX() + plumb.cos() * rockedX - plumb.sin() * rockedY - root.x(),
                        level + lift + plumb.sin() * rockedX + plumb.cos() * rockedY - root.y());
        skeleton.turn(0, pitch + rock);
        spine.curl(curve - (legs.isNarrow() ? 0 : moving * gait.arch()));

        for (int i = 0; i < arms.length; i++) {
            // An arm swings against the leg on its side.
            double swing = -Trig.cos(Trig.TAU * gait.phase(Math.min(i % 2, last)));
            skeleton.turn(arms[i], moving * ARM_SWING * swing);
        }
        for (int tail : tails) {
            skeleton.turn(tail, moving * TAIL_SWING * Trig.wave(gait.phase(0)));
        }
    }
}
