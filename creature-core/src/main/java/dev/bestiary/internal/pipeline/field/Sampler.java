package dev.bestiary.internal.pipeline.field;

/** Works out what a mass is like at a batch of points. Reused from mass to mass, by one thread. */
public final class Sampler {
    private final FleshSampler fleshes = new FleshSampler();

    /** Writes the channels of the batch's points. */
    public void sample(Mass mass, Samples batch) {
        if (mass instanceof Flesh flesh) {
            fleshes.sample(flesh, batch);
        } else if (mass instanceof Sheet sheet) {
            SheetSampler.sample(sheet, batch);
        }
    }
}
