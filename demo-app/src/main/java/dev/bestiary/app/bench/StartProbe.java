package dev.bestiary.app.bench;

import dev.bestiary.Creature;
import dev.bestiary.plan.BodyPlan;

/** A program that makes one creature and says so, for {@link StartBench} to time from outside. */
final class StartProbe {
    static final String MADE = "made";

    private StartProbe() {}

    /** Takes a seed. */
    public static void main(String[] arguments) {
        Creature.of(BodyPlan.WALKER.blueprint(Long.parseLong(arguments[0])));
        System.out.println(MADE);
    }
}
