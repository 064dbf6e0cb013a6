package dev.bestiary.internal.motion.kinematics;

import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.Arrays;

/** Forward kinematics: where a pose puts each joint, in the creature's space. It leaves scale out. */
public final class Skeleton {
    private final Pose pose;
    private final int[] parent;
    private final double[] offsetX;
    private final double[] offsetY;
    private final double[] x;
    private final double[] y;
    private final double[] angle;
    private final double[] cos;
    private final double[] sin;

    public Skeleton(Pose pose) {
        this.pose = pose;
        Rig rig = pose.rig();
        parent = rig.joints().stream().mapToInt(Rig.Joint::parent).toArray();
        offsetX = rig.joints().stream().mapToDouble(joint -> joint.offset().x()).toArray();
        offsetY = rig.joints().stream().mapToDouble(joint -> joint.offset().y()).toArray();
        x = new double[rig.size()];
        y = new double[rig.size()];
        angle = new double[rig.size()];
        cos = new double[rig.size()];
        sin = new double[rig.size()];
        Arrays.fill(cos, 1);
        placeAll();
    }

    public Pose pose() {
        return pose;
    }

    public double x(int joint) {
        return x[joint];
    }

    public double y(int joint) {
        return y[joint];
    }

    /** Returns the sum of the joint's own turn and those of its ancestors. */
    public double angle(int joint) {
        return angle[joint];
    }

    /** Returns the cosine of {@link #angle}. */
    public double cos(int joint) {
        return cos[joint];
    }

    public double sin(int joint) {
        return sin[joint];
    }

    /** Returns the sum of the turns of the joint's ancestors. */
    public double inherited(int joint) {
        return joint == 0 ? 0 : angle[parent[joint]];
    }

    /** Adds to a joint's turn in the pose. Its place here is stale until it is placed again. */
    public void turn(int joint, double radians) {
        pose.setAngle(joint, pose.angle(joint) + radians);
    }

    /** Works out one joint from its parent, which must be up to date. */
    public void place(int joint) {
        double localX = offsetX[joint] + pose.shiftX(joint);
        double localY = offsetY[joint] + pose.shiftY(joint);
        int up = parent[joint];
        x[joint] = up < 0 ? localX : x[up] + cos[up] * localX - sin[up] * localY;
        y[joint] = up < 0 ? localY : y[up] + sin[up] * localX + cos[up] * localY;
        double turned = inherited(joint) + pose.angle(joint);
        // Most joints are placed several times in a frame, and many only follow their parent.
        if (turned != angle[joint]) {
            boolean follows = up >= 0 && turned == angle[up];
            angle[joint] = turned;
            cos[joint] = follows ? cos[up] : Trig.cos(turned);
            sin[joint] = follows ? sin[up] : Trig.sin(turned);
        }
    }

    /** Works out some joints, given with parents first. */
    public void place(int[] joints) {
        for (int joint : joints) {
            place(joint);
        }
    }

    public void placeAll() {
        for (int joint = 0; joint < x.length; joint++) {
            place(joint);
        }
    }

    /** Turns the whole body about a point. The root must be up to date, and every place is stale afterwards. */
    public void turnAbout(double pivotX, double pivotY, double radians) {
        double dx = x[0] - pivotX;
        double dy = y[0] - pivotY;
        double shrink = Trig.cos(radians) - 1;
        double swing = Trig.sin(radians);
        pose.setShift(0, pose.shiftX(0) + shrink * dx - swing * dy, pose.shiftY(0) + swing * dx + shrink * dy);
        turn(0, radians);
    }

    /** Shifts the root, and with it every place that has been worked out. */
    public void move(double dx, double dy) {
        pose.setShift(0, pose.shiftX(0) + dx, pose.shiftY(0) + dy);
        for (int joint = 0; joint < x.length; joint++) {
            x[joint] += dx;
            y[joint] += dy;
        }
    }
}
