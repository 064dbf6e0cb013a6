package dev.bestiary.app.studio.work;

import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Options;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes edits, and turns the work into creatures off the render thread. During a drag it makes drafts with small maps,
 * and full quality follows when the drag ends. An edit that gives no creature is taken back, with its cause.
 */
public final class Workshop implements Undoable, AutoCloseable {
    /** The side of a draft's maps. */
    public static final int DRAFT_SIZE = 256;

    /** Sees every edit before it is made, and holds back one that would lose work until the user agrees. */
    public interface Guard {
        void admit(Work next, Runnable proceed);

        /** Tells whether it would hold back another creature. */
        default boolean keepsCreature() {
            return false;
        }
    }

    private record Made(Work work, Creature creature) {}

    private final ExecutorService worker = Newest.worker("generation");
    private final Newest<Made> creatures = new Newest<>(worker);
    private final History<Work> history;
    private final Status status;
    private @Nullable Work good;
    private IntSupplier gesture = () -> 0;
    private BooleanSupplier inGesture = () -> false;
    private boolean drafted;
    private @Nullable Blueprint previewed;
    private Guard guard = (next, proceed) -> proceed.run();

    /** Starts on the first creature at once, so that it is made while the window opens. */
    public Workshop(Work first, Status status) {
        this.status = status;
        history = new History<>(first);
        generate(false);
    }

    /** Returns the newest work, whose creature may still be on its way. */
    public Work work() {
        return history.present();
    }

    /** Returns what the user has put into the newest work. */
    public Set<Handiwork> handiwork() {
        return Handiwork.in(work());
    }

    public void setGuard(Guard newGuard) {
        guard = newGuard;
    }

    /** Tells whether the user would be asked before another creature took this one's place. */
    public boolean asksBeforeReplacing() {
        return guard.keepsCreature();
    }

    /**
     * Changes the work, if the guard admits it. If the change throws an {@link IllegalArgumentException}, its message is shown instead.
     *
     * @param name says what undo would take back, such as "reroll"
     */
    public void edit(String name, UnaryOperator<Work> change) {
        try {
            Work next = change.apply(work());
            if (!next.equals(work())) {
                guard.admit(next, () -> impose(name, next));
            }
        } catch (IllegalArgumentException refusal) {
            status.complain(refusal);
        }
    }

    /** Changes the work without a question, for a caller that has asked its own. */
    public void impose(String name, Work next) {
        Work before = work();
        if (!next.equals(before)) {
            history.record(name, gesture.getAsInt(), next);
            status.dismiss();
            report(before, next);
            // A draft would only blur the skin while a key is dragged.
            follow(before, inGesture.getAsBoolean() && !before.looksLike(next));
        }
    }

    /** Shows a draft of a body that is not yet the work's, or with null the work again. */
    public void preview(@Nullable Blueprint body) {
        if (!Objects.equals(body, previewed)) {
            previewed = body;
            generate(false);
        }
    }

    /** Returns to some work that it has had: by undo or redo if that is one step away, and otherwise as a new step. */
    public void restore(String name, Work earlier) {
        if (earlier.equals(work())) {
            return;
        }
        if (history.undoGives(earlier)) {
            undo();
        } else if (history.redoGives(earlier)) {
            redo();
        } else {
            impose(name, earlier);
        }
    }

    @Override
    public Optional<String> undoName() {
        return history.undoName();
    }

    @Override
    public Optional<String> redoName() {
        return history.redoName();
    }

    @Override
    public void undo() {
        undoName().ifPresent(name -> {
            Work before = work();
            history.undo();
            status.say("Undid: " + name);
            follow(before, false);
        });
    }

    @Override
    public void redo() {
        redoName().ifPresent(name -> {
            Work before = work();
            history.redo();
            status.say("Redid: " + name);
            follow(before, false);
        });
    }

    /** Tells whether the finished creature of the newest work has yet to arrive. */
    public boolean isBusy() {
        return creatures.isBusy() || drafted;
    }

    /**
     * Learns what the user's hands are doing.
     *
     * @param number changes with each new click, key or drag
     * @param goingOn whether a drag is going on
     */
    public void watch(IntSupplier number, BooleanSupplier goingOn) {
        gesture = number;
        inGesture = goingOn;
    }

    /** Hands over a creature, if one is ready. */
    public void update(Consumer<Creature> onCreature) {
        if (drafted && !inGesture.getAsBoolean()) {
            generate(false);
        }
        creatures.poll(
                made -> {
                    good = made.work();
                    onCreature.accept(made.creature());
                },
                cause -> {
                    status.complain(cause);
                    if (good != null && !good.equals(work())) {
                        history.retreat(good);
                        generate(false);
                    }
                });
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    /** Tells which edits have lost their place, or hide a change of genes. */
    private void report(Work before, Work next) {
        List<String> notes = EditNotes.of(next.edited());
        boolean regrown = before.identity().equals(next.identity()) && !Objects.equals(before.genome(), next.genome());
        if (!notes.isEmpty() && (regrown || !notes.equals(EditNotes.of(before.edited())))) {
            status.say("Note: " + notes.get(0) + (notes.size() > 1 ? ", and " + (notes.size() - 1) + " more" : "")
                    + ". Sculpt lists the edits");
        }
    }

    /** Makes the creature again, unless only its pose or its locks have changed. */
    private void follow(Work before, boolean draft) {
        if (!before.withPose(null).withLocks(work().locks()).equals(work().withPose(null))) {
            generate(draft);
        }
    }

    private void generate(boolean draft) {
        Work work = work();
        drafted = draft;
        Blueprint body = Objects.requireNonNullElse(previewed, work.blueprint());
        Options options = draft || previewed != null ? work.options().withTextureSize(DRAFT_SIZE) : work.options();
        creatures.request(() -> new Made(work, Creature.of(body, options)));
    }
}
