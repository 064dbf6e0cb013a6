package dev.bestiary.app.studio.create;

import com.jme3.texture.Texture;
import dev.bestiary.Bitmap;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.stage.CloseUp;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Part;
import dev.bestiary.genome.Gene;
import dev.bestiary.genome.GenePool;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.picture.Portrait;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Pictures of the present creature with each choice of one gene. They are drawn off the render thread, while shown. */
final class ChoicePictures {
    private static final int WHOLE_MAPS = 256;
    private static final int CLOSE_MAPS = 512;

    private final ExecutorService worker = Newest.worker("choices");
    private final Map<String, BitmapTexture> textures = new HashMap<>();
    private Map<String, Bitmap> drawn = Map.of();
    private @Nullable Future<?> job;
    private boolean shown;

    /** Starts on the pictures of a gene, in place of any others. Their size is in pixels. */
    void start(Work work, Gene gene, int width, int height) {
        stop();
        Map<String, Bitmap> pictures = new ConcurrentHashMap<>();
        drawn = pictures;
        shown = true;
        job = worker.submit(() -> draw(work, gene, width, height, pictures));
    }

    /** Returns a choice's picture, if it is ready. */
    Optional<Texture> of(String choice) {
        shown = true;
        return Optional.ofNullable(drawn.get(choice))
                .map(textures.computeIfAbsent(choice, any -> new BitmapTexture())::of);
    }

    /** Lets go of the pictures after a frame in which none was asked for. */
    void update() {
        if (!shown) {
            stop();
        }
        shown = false;
    }

    boolean isBusy() {
        return job != null && !job.isDone();
    }

    void stop() {
        if (job != null) {
            job.cancel(true);
        }
        job = null;
        drawn = Map.of();
        textures.values().forEach(BitmapTexture::free);
        textures.clear();
    }

    /** Returns the kind of part that a gene chooses: the one that most often names the choice, if any does. */
    static Optional<Part.Kind> subject(Map<String, Blueprint> byChoice) {
        return Arrays.stream(Part.Kind.values())
                .filter(kind -> mentions(byChoice, kind) > byChoice.size() / 2)
                .max(Comparator.comparingLong(kind -> mentions(byChoice, kind)));
    }

    private static long mentions(Map<String, Blueprint> byChoice, Part.Kind kind) {
        return byChoice.entrySet().stream()
                .filter(entry -> entry.getValue().anatomy().parts().stream()
                        .map(Attachment::part)
                        .anyMatch(part -> names(part, kind, entry.getKey())))
                .count();
    }

    private static boolean names(Part part, Part.Kind kind, String choice) {
        return kind.carrier().isPresent()
                ? choice.equals(part.choices().get(kind.word()))
                : part.kind() == kind && part.variant().equals(choice);
    }

    private static void draw(Work work, Gene gene, int width, int height, Map<String, Bitmap> pictures) {
        Map<String, Blueprint> blueprints = new LinkedHashMap<>();
        for (String choice : gene.choices()) {
            unlessRefused(() -> GeneEdits.chosen(work, gene.name(), choice).blueprint())
                    .ifPresent(blueprint -> blueprints.put(choice, blueprint));
        }
        Map<String, Bounds> frames = new HashMap<>();
        if (!gene.name().equals(GenePool.ARCHETYPE)) {
            subject(blueprints)
                    .ifPresent(kind -> blueprints.forEach((choice, blueprint) ->
                            CloseUp.of(blueprint, kind).ifPresent(frame -> frames.put(choice, frame))));
        }
        // Without the part, a picture shows where the smallest would be.
        Optional<Bounds> bare = frames.values().stream().min(Comparator.comparingDouble(Bounds::width));
        for (Map.Entry<String, Blueprint> entry : blueprints.entrySet()) {
            if (Thread.currentThread().isInterrupted()) {
                return;
            }
            Optional<Bounds> frame =
                    Optional.ofNullable(frames.get(entry.getKey())).or(() -> bare);
            int maps = frame.isPresent() ? CLOSE_MAPS : WHOLE_MAPS;
            unlessRefused(() -> Portrait.of(
                            Creature.of(entry.getValue(), work.options().withTextureSize(maps))))
                    .map(whole -> frame.map(whole::withFrame).orElse(whole))
                    .ifPresent(portrait -> pictures.put(entry.getKey(), portrait.render(width, height)));
        }
    }

    /** A choice that gives no creature gets no picture. Picking it tells why. */
    private static <T> Optional<T> unlessRefused(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }
}
