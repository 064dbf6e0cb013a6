package dev.bestiary.internal.pipeline.anatomy.body;

/** The base bodies: the radius at five even stations from rump to shoulder, as a share of the girth. */
enum TorsoProfile {
    /** Deep chest, drawn-in waist. */
    LEAN(0.88, 0.84, 0.76, 0.92, 1),
    BARREL(0.86, 0.97, 1, 0.98, 0.88),
    /** Heavy behind. */
    PEAR(1, 0.99, 0.9, 0.78, 0.66),
    /** Heavy in front. */
    WEDGE(0.66, 0.73, 0.84, 0.96, 1),
    TUBE(0.97, 1, 1, 1, 0.97),
    EGG(0.8, 0.97, 1, 0.92, 0.76),
    /** Highest just behind the shoulders. */
    HUMP(0.74, 0.78, 0.9, 1, 0.86),
    /** An insect's abdomen, waist and thorax. */
    WASP(0.88, 1, 0.74, 0.52, 0.68),
    /** Thin at the tail, and full toward the head. */
    SPINDLE(0.5, 0.74, 0.93, 1, 0.94),
    /** A long abdomen behind a stout chest. */
    NEEDLE(0.42, 0.46, 0.52, 0.78, 1);

    @SuppressWarnings("ImmutableEnumChecker") // Never written or handed out.
    private final double[] radii;

    TorsoProfile(double... radii) {
        this.radii = radii;
    }

    /** Returns the radius at a share of the way from rump to shoulder. */
    double radius(double share) {
        return at(radii, share);
    }

    /** Interpolates between values at even stations. */
    static double at(double[] radii, double share) {
        double place = share * (radii.length - 1);
        int station = Math.min((int) place, radii.length - 2);
        return radii[station] + (radii[station + 1] - radii[station]) * (place - station);
    }
}
