package dev.bestiary.blueprint;

import dev.bestiary.color.Color;
import dev.bestiary.geometry.Vec2;
import java.util.Objects;

/**
 * An eye, just in front of its bone's layer. It adds two joints to the rig: one of its own name, which blinks, and
 * {@link #pupilName()}, which looks. Its values are checked when it joins a {@link Blueprint}.
 *
 * @param bone the name of the joint that carries it
 * @param offset its centre, in units from that joint
 * @param radius in units, above 0
 * @param lid the share of the eye that the upper lid covers, 0 to 0.6
 * @param tilt the slant of the lid in radians, -1 to 1: below 0 it frowns toward +X
 * @param gaze where the iris rests, as a vector no longer than 1
 * @param part the name of the {@link Attachment} that it belongs to, or "" for none
 */
public record Eye(
        String name,
        String bone,
        Vec2 offset,
        double radius,
        Color iris,
        Pupil pupil,
        double lid,
        double tilt,
        Vec2 gaze,
        String part) {
    /** How far the pupil may shift, as a share of the radius. */
    private static final double REACH = 0.14;

    private static final Color AMBER = Color.oklch(0.72, 0.15, 70);

    /** The kinds of eye, by their pupil. */
    public enum Pupil {
        ROUND,
        /** Upright, as a cat's. */
        SLIT,
        /** Level, as a goat's. */
        BAR,
        /** All dark, without a white. */
        BEAD,
        /** Faceted and all of the iris's colour, as an insect's. */
        COMPOUND
    }

    public Eye {
        Objects.requireNonNull(part, "part");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(bone, "bone");
        Objects.requireNonNull(offset, "offset");
        Objects.requireNonNull(iris, "iris");
        Objects.requireNonNull(pupil, "pupil");
        Objects.requireNonNull(gaze, "gaze");
    }

    /** Makes one that belongs to no part. */
    public Eye(
            String name,
            String bone,
            Vec2 offset,
            double radius,
            Color iris,
            Pupil pupil,
            double lid,
            double tilt,
            Vec2 gaze) {
        this(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, "");
    }

    /** Returns a round, open, amber eye that looks toward +X. */
    public static Eye of(String name, String bone, double offsetX, double offsetY, double radius) {

        return new Eye(name, bone, new Vec2(offsetX, offsetY), radius, AMBER, Pupil.ROUND, 0, 0, new Vec2(1, 0));
    }

    /** Returns the name of the joint that moves the iris. */
    public String pupilName() {
        return name + "_pupil";
    }

    /** Returns how far the pupil's joint may shift before the iris leaves the eye, in units. */
    public double reach() {
        return REACH * radius;
    }

    public Eye withName(String name) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withBone(String bone) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withOffset(Vec2 offset) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withRadius(double radius) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withIris(Color iris) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withPupil(Pupil pupil) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withLid(double lid) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withTilt(double tilt) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withGaze(Vec2 gaze) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }

    public Eye withPart(String part) {
        return new Eye(name, bone, offset, radius, iris, pupil, lid, tilt, gaze, part);
    }
}
