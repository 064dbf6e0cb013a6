package dev.bestiary.internal.motion.gait;

import dev.bestiary.action.Medium;
import dev.bestiary.blueprint.Role;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.motion.body.BodyState;
import dev.bestiary.internal.motion.body.Channel;
import dev.bestiary.internal.motion.body.Steering;
import dev.bestiary.internal.motion.kinematics.Skeleton;
import dev.bestiary.internal.motion.kinematics.Spring;
import dev.bestiary.internal.motion.kinematics.Trig;
import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
    /** A bird stands with its trunk at least this many radians from level. */
    private static final double PERCH = 0.7;
    /** The strokes a second of a paddling leg one unit long. */
    private static final double PADDLES = 1.1;

    private static final double ARM_SWING = 0.3;
    /** Its heel rises, so an upright body dips by only this share of what a flat foot would need. */
    private static final double VAULT = 0.5;

    private static final double CATCH_UP = 8;
    private static final double TAIL_SWING = 0.1;

    /** How far a figure rocks from foot to foot, in radians, and how far it drops onto each. */
    private static final double WADDLE = 0.07;

    private static final double STAMP = 0.09;

    private final Legs legs;
    private final boolean stamps;
    private final Gait gait;
    private final PlumbLine plumb = new PlumbLine();
    private final Stepper[] steppers;
    private final FreeLeg[] freeLegs;
    /** For each joint, the number of the leg whose hip it is, or -1. */
    private final int[] legAt;

    private final double[] homes;
    /** For each leg, whether it bears no weight in this step. */
    private final boolean[] free;

    private final GroundProbes ground;
    private final Spring paddling = new Spring(10);
    /** The haste that an upright body shows. It follows the gait's, which changes at once in a turn. */
    private final Spring haste = new Spring(12);

    /** The cycles by which the arms are out of step, since the gait's clock was last set back. */
    private double armLag;

    private final Oscillator strokes = new Oscillator();
    private final SpineChain spine;
    private final int[] arms;
    private final ArmSwing[] swings;
    /** The joints that place the shoulders and the mouth of an upright body, and those at which its back bends. */
    private final int[] upperBody;

    private final int[] back;
    private final int[] tails;
    private final double height;
    private final double topSpeed;
    private final double perch;
    /** Whether an arm hangs so low that its swing may take it into the ground. */
    private final boolean lowArms;

    private boolean fresh = true;
    private boolean stepping;
    private double cycles;
    /** The line of the ground under the feet, in the creature's space. */
    private double level;

    private double gradient;
    private double pitch;
    private double lift;

    Walking(BodyState body, Legs legs) {
        super(body);
        this.legs = legs;
        height = legs.hipHeight();
        stamps = physique.isFigure();
        perch = !physique.stands() && legs.pairs() == 1
                ? Math.max(0, PERCH - physique.axis().angle())
                : 0;
        gait = new Gait(legs);
        topSpeed = gait.topSpeed(physique.speed());
        steppers = new Stepper[legs.all().length];
        Arrays.setAll(steppers, i -> new Stepper(body, gait, plumb, legs.all()[i], i, legs.isUpright()));
        freeLegs = new FreeLeg[steppers.length];
        Arrays.setAll(freeLegs, i -> new FreeLeg(body, legs, i));
        homes = new double[steppers.length];
        free = new boolean[steppers.length];
        legAt = new int[physique.rig().size()];
        Arrays.fill(legAt, -1);
        for (int i = 0; i < steppers.length; i++) {
            legAt[legs.all()[i].hip] = i;
            drive(legs.all()[i].joints);
        }
        double middle = legs.middleX();
        ground = new GroundProbes(body, new double[] {middle - legs.halfBase(), middle, middle + legs.halfBase()});
        spine = new SpineChain(body, Role.SPINE);
        swings = legs.isUpright() ? ArmSwing.of(body) : new ArmSwing[0];
        Arrays.stream(swings).forEach(arm -> drive(arm.joints));
        arms = IntStream.of(physique.limbRoots(Role.ARM))
                .filter(arm -> !drives(arm))
                .toArray();
        upperBody = physique.withAncestors(IntStream.concat(
                IntStream.of(physique.joints(Role.HEAD, Role.JAW)),
                Arrays.stream(swings).mapToInt(arm -> arm.joints[0])));
        back = IntStream.of(physique.joints(Role.SPINE))
                .filter(joint -> legs.isUpright()
                        && physique.rest(joint).y() > physique.rest(0).y())
                .toArray();
        tails = physique.limbRoots(Role.TAIL);
        lowArms = Arrays.stream(physique.joints(Role.ARM))
                .anyMatch(joint -> physique.rest(joint).y() - physique.hull().reach(joint) < legs.gap() + height / 2);
    }

    @Override
    public void poseTrunk(double seconds) {
        Steering steering = body.steering();
        double carried = ground.update(seconds);
        double rear = ground.height(REAR);
        double front = ground.height(FRONT);
        // Only a body on many legs can follow a curve.
        level = legs.pairs() > 2 ? ground.height(MIDDLE) : (rear + front) / 2;
        gradient = (front - rear) / (2 * legs.halfBase());
        lift = TURN_HOP * height * Trig.sin(Math.PI * steering.turning());
        double grounded = ground.grounded();
        double slope = Numbers.clamp(Trig.atan2(gradient, 1), -STEEPEST, STEEPEST);
        pitch = legs.isNarrow() ? BIPED_PITCH * slope : slope;

        plumb.tilt(pitch, gradient);

        gait.choose(Math.abs(steering.velocityX()) / Trig.cos(slope), 1 - 0.5 * Math.abs(slope));
        if (legs.isUpright()) {
            if (fresh) {
                haste.snap(Math.sqrt(gait.haste()));
            }
            haste.chase(Math.sqrt(gait.haste()), seconds);
        }
        boolean aloft = !body.whereabouts().isGrounded() || steering.turning() < 1;
        stepping = steering.isMoving();
        for (int i = 0; i < steppers.length; i++) {
            Stepper stepper = steppers[i];
            stepper.foot.carry(0, carried);
            double home = home(stepper.leg, slope);
            homes[i] = aloft ? home : stepper.foothold(home, seconds);
            free[i] = aloft || stepper.isStranded() || freeLegs[i].isLifted();
            stepping |= !free[i] && stepper.isRestless(homes[i]);
        }
        paddling.chase(
                body.whereabouts().medium() == Medium.WATER ? body.posture().life() : 0, seconds);
        strokes.run(PADDLES * (1 + 0.4 * steering.moving()) / Math.sqrt(height), seconds);
        cycles = gait.advance(stepping ? seconds : 0);
        double phase = legs.isUpright() ? gait.phase(0) + armLag : 0;
        if (!stepping || fresh) {
            gait.rewind();
        }
        if (legs.isUpright()) {
            double lag = fresh ? 0 : phase - gait.phase(0);
            armLag = (lag - Math.rint(lag)) / (1 + CATCH_UP * seconds);
        }

        double sag = grounded * ((rear + front) / 2 - level) / legs.halfBase();
        ride(steering.moving() * grounded, Numbers.clamp(4 * sag, -1, 1));
    }

    @Override
    public void poseLimbs(double seconds) {

        double stoop = 0;
        double slack = Double.POSITIVE_INFINITY;
        for (int i = 0; i < steppers.length; i++) {
            Stepper stepper = steppers[i];
            FreeLeg hanging = freeLegs[i];
            if (fresh) {
                stepper.stand(homes[i]);
            }
            if (free[i]) {
                hanging.aim(
                        homes[i],
                        1 - ground.grounded(),
                        ground.grounded() * stepper.groping(),
                        paddling.value(),
                        strokes.phase());
                hanging.sit(this);
                if (fresh) {
                    stepper.hangAt(hanging.x(), hanging.y(), hanging.pitch());
                }
                stepper.hang(hanging.x(), hanging.y(), hanging.pitch(), seconds);
            } else {
                stepper.walk(homes[i], cycles, seconds);
            }
            stoop = Math.max(stoop, stepper.stoop());
            double own = stepper.slack();
            slack = Math.min(slack, own < 0 ? hanging.firmness() * own : own);
        }
        fresh = false;
        double drop = Math.min(stoop, slack);
        body.skeleton().move(drop * plumb.sin(), -drop * plumb.cos());
        for (int i = 0; i < steppers.length; i++) {
            steppers[i].solve();
            freeLegs[i].fold(this);
        }
        if (legs.isUpright()) {
            body.skeleton().place(upperBody);
            for (ArmSwing arm : swings) {
                arm.pose(
                        this,
                        gait.phase(0) + armLag,
                        body.steering().moving()
                                * ground.grounded()
                                * body.posture().tone(),
                        haste.value());
            }
        }
    }

    @Override
    public void keepFooting(double rise) {
        for (Stepper stepper : steppers) {
            stepper.keepFooting(rise);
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
        return Math.min(physique.stands() ? physique.speed() : body.build().groundSpeed(), gait.fastestWalk());
    }

    @Override
    public double headSteadiness() {
        // A winged quadruped is drawn climbing, and would stand with its head low.
        return !physique.stands() && legs.pairs() > 1 ? 1.15 : 0.65;
    }

    @Override
    public double floor(double x) {
        return level + gradient * (x - legs.middleX());
    }

    @Override
    public boolean mayTouchGround() {
        return super.mayTouchGround() || lowArms || !physique.stands(); // A flyer was not drawn to stand.
    }

    @Override
    public double freedom(int joint) {
        return legAt[joint] < 0 ? 1 : steppers[legAt[joint]].freedom();
    }

    @Override
    public double pliancy(int joint) {
        return legAt[joint] < 0 ? 1 : freeLegs[legAt[joint]].firmness();
    }

    @Override
    public double lunge() {
        return LUNGE * height;
    }

    @Override
    public int hindHip() {
        return steppers[0].leg.hip;
    }

    @Override
    public int foreHip() {
        return legs.isNarrow() || stamps ? hindHip() : steppers[steppers.length - 1].leg.hip;
    }

    @Override
    public List<Foot> feet() {
        return Arrays.stream(steppers).map(stepper -> stepper.foot).toList();
    }

    @Override
    public void carry(double dx, double dy) {
        ground.forget();
        for (Stepper stepper : steppers) {
            Foot foot = stepper.foot;
            boolean stands = body.whereabouts().isGrounded();
            foot.carry(dx, stands ? body.terrain().height(foot.x + dx) - Math.min(foot.y, foot.fromY) : dy);
        }
        fresh |= !stepping && body.posture().isAtEase();
    }

    @Override
    public void restart() {
        ground.forget();
        fresh = true;
    }

    /** Returns the X of the middle of a leg's stride, on ground as steep as this. */
    private double home(Leg leg, double slope) {
        double home = Numbers.mix(
                leg.home(0), leg.home(gait.sweep() / 2), body.steering().moving());
        // A biped's soles tilt further than its trunk does, which would carry its ankles downhill of its hips.
        double tipped = leg.wristY(0, 0) * Trig.sin(slope - pitch);
        return legs.middleX() + (home + tipped - legs.middleX()) * Trig.cos(slope);
    }

    /**
     * Poses the trunk.
     *
     * @param moving how much of the gait shows, from 0 to 1
     * @param curve by how many radians the ground turns upward between the rear feet and the front
     */
    private void ride(double moving, double curve) {
        Skeleton skeleton = body.skeleton();

        int last = steppers.length - 1;
        double rearRise = (gait.rise(0) + gait.rise(Math.min(1, last))) / 2;
        double frontRise = (gait.rise(last) + gait.rise(last - last % 2)) / 2;
        double dip = 0;
        for (Stepper stepper : steppers) {
            dip = Math.max(dip, stepper.leg.canPlant() ? stepper.leg.dip(gait.sweep() / 2) : 0);
        }
        if (legs.isUpright()) {
            // A person vaults over a straight leg, and is low only while both feet are down.
            double spread = (1 - Trig.cos(2 * Trig.TAU * (gait.phase(0) - gait.duty() / 2))) / 2;
            dip *= Numbers.mix(VAULT * spread, 1, Numbers.smoothstep(0, 0.7, haste.value()));
        }
        double breath = BREATH * height * (body.idle().breath() - 1) * body.idleness();
        double up = moving * ((rearRise + frontRise) / 2 - 0.8 * dip) + breath;
        double forward = UPHILL_LEAN * height * plumb.sin();
        double rock = legs.isNarrow()
                ? perch
                        - BIPED_LEAN * moving * (legs.isUpright() ? 0.12 + 1.3 * haste.value() : 0.25 + gait.haste())
                        - moving * gait.arch()
                : moving * 0.6 * (frontRise - rearRise) / Math.max(height, 2 * legs.halfBase());
        rock -= legs.tilt();
        if (stamps) {
            // It heaves itself over each foot, and comes down hard on the other.
            double stride = Trig.wave(gait.phase(0));
            rock = moving * WADDLE * Math.min(1, height / (2 * legs.halfBase())) * stride;
            up -= moving * STAMP * height * (1 - Math.abs(stride));
        }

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
        if (back.length == 0) {
            spine.curl(curve + body.get(Channel.ARCH) - (legs.isNarrow() ? 0 : moving * gait.arch()));
        }
        for (int joint : back) {
            skeleton.turn(joint, body.get(Channel.ARCH) / back.length);
        }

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
