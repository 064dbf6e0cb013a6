package dev.bestiary.app.studio.learn;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.WeightDab;
import dev.bestiary.motion.Clip;
import dev.bestiary.options.Options;
import dev.bestiary.rig.Pose;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The studio's creature or a stand-in, made again with the lesson's settings, off the render thread. */
final class Specimen {
    /** The library's defaults, with maps large enough for the window. */
    static final Options DEFAULTS = Options.DEFAULT.withTextureSize(1024);

    private record Order(Blueprint blueprint, Options options) {}

    private record Made(Options settings, Creature creature, Clip clip) {}

    private final Newest<Made> maker;
    private final Consumer<Throwable> onFailure;
    private Options settings = DEFAULTS;
    private @Nullable Order ordered;
    private @Nullable Made made;
    private @Nullable Blueprint standIn;
    private @Nullable List<WeightDab> freshPaint;
    private boolean drafted;

    Specimen(Executor worker, Consumer<Throwable> onFailure) {
        maker = new Newest<>(worker);
        this.onFailure = onFailure;
    }

    Options settings() {
        return settings;
    }

    void set(Options next) {
        settings = next;
    }

    /** Returns the body that the lesson shows in place of the studio's creature. No other tab sees it. */
    Optional<Blueprint> standIn() {
        return Optional.ofNullable(standIn);
    }

    void setStandIn(@Nullable Blueprint body) {
        standIn = body;
    }

    /** Shows other painted weights than the body has, or with null its own again. */
    void setFreshPaint(@Nullable List<WeightDab> dabs) {
        freshPaint = dabs;
    }

    Creature creature() {
        return made().creature();
    }

    /** Returns the creature's first moving clip. */
    Clip clip() {
        return made().clip();
    }

    /** Makes the same creature again, for fresh times. */
    void repeat() {
        ordered = null;
    }

    boolean isBusy() {
        return maker.isBusy() || drafted;
    }

    /** Shows the studio's creature as it is, until its own has been made. */
    void startFrom(Creature source) {
        if (made == null || !made.creature().blueprint().equals(source.blueprint())) {
            made = new Made(DEFAULTS, source, Clips.usual(source));
            repeat();
        }
    }

    /** Follows the body and the style of the studio's creature. While a drag goes on, it makes drafts. */
    void update(Creature source, boolean dragging) {
        maker.poll(result -> made = result, cause -> {
            onFailure.accept(cause);
            if (!made().creature().blueprint().equals(standIn)) {
                standIn = null;
                startFrom(source); // After a change of body, no settings but the defaults are known to work.
            }
            settings = made().settings();
        });
        Options asked = settings;
        Options full = asked.withStyle(source.options().style())
                .withBaseTextures(source.options().baseTextures());
        Blueprint body = standIn().orElse(source.blueprint());
        Order order = new Order(freshPaint == null ? body : body.withWeights(freshPaint), full);
        if (!order.equals(ordered) || (drafted && !dragging)) {
            ordered = order;
            drafted = dragging && full.textureSize() > Workshop.DRAFT_SIZE;
            Options options = drafted ? full.withTextureSize(Workshop.DRAFT_SIZE) : full;
            Made before = made();
            maker.request(() -> make(order.blueprint(), asked, options, before));
        }
    }

    private Made made() {
        return Objects.requireNonNull(made, "the lesson has not started");
    }

    private static Made make(Blueprint blueprint, Options settings, Options options, Made before) {
        Creature creature = Creature.of(blueprint, options);
        Blueprint old = before.creature().blueprint();
        Clip clip =
                old.withLook(blueprint.look()).withWeights(blueprint.weights()).equals(blueprint)
                        ? before.clip()
                        : Clips.usual(creature);
        creature.mesh()
                .skinned(new Pose(creature.rig()), options.skinning()); // The first time is too slow for a frame.
        return new Made(settings, creature, Clips.prepared(clip, creature));
    }
}
