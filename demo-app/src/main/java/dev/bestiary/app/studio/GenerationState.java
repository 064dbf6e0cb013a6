package dev.bestiary.app.studio;

import com.jme3.app.Application;
import dev.bestiary.Creature;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns recipes into creatures off the render thread, and puts the newest on the stage. */
final class GenerationState extends StudioState {
    /** Rerolled seeds stay short enough to note down. */
    private static final int REROLL_LIMIT = 1_000_000;

    private final ExecutorService worker = Newest.worker("generation");
    private final Newest<Creature> creatures = new Newest<>(worker);
    private final CreatureState stage;
    private Recipe recipe;
    private @Nullable String failure;

    GenerationState(Recipe first, CreatureState stage) {
        this.stage = stage;
        recipe = first;
        creatures.request(first::generate); // It runs while the window opens.
    }

    /** Returns the newest recipe, whose creature may still be on its way. */
    Recipe recipe() {
        return recipe;
    }

    void change(UnaryOperator<Recipe> change) {
        Recipe next = change.apply(recipe);
        if (!next.equals(recipe)) {
            recipe = next;
            failure = null;
            creatures.request(next::generate);
        }
    }

    void reroll() {
        change(old -> old.withSeed(Integer.toString(ThreadLocalRandom.current().nextInt(REROLL_LIMIT))));
    }

    boolean isBusy() {
        return creatures.isBusy();
    }

    /** Returns why the newest recipe gave no creature. The one before it stays on the stage. */
    Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void update(float seconds) {
        creatures.poll(stage::show, cause -> failure = Objects.toString(cause.getMessage(), cause.toString()));
    }

    @Override
    protected void cleanup(Application application) {
        worker.shutdownNow();
    }
}
