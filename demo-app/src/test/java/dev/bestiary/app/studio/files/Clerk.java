package dev.bestiary.app.studio.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.app.studio.files.Prompts.Choice;
import dev.bestiary.app.studio.files.Prompts.Question;
import dev.bestiary.app.studio.files.Prompts.Request;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A file session without a window, whose questions a test answers. Each of its frames stands for a second. */
final class Clerk implements Prompts, AutoCloseable {
    static final Work FIRST = seed(BodyPlan.CLASSIC, "1");

    final Status status = new Status();
    final Workshop workshop = new Workshop(FIRST, status);
    final FileSession session;
    Question question;
    Consumer<Choice> chooser;

    Clerk(Path state) {
        session = new FileSession(workshop, status, this, state);
        settle();
    }

    /** Makes unsaved changes to a file, and then runs until it is killed. */
    public static void main(String[] arguments) {
        Clerk clerk = new Clerk(Path.of(arguments[0]));
        clerk.open(Path.of(arguments[1]));
        clerk.sculpt();
        clerk.await("the kill", () -> false);
    }

    /** Starts {@link #main}, and returns once it has kept a copy. */
    static Process startElsewhere(Path state, Path file) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Clerk.class.getName(),
                        state.toString(),
                        file.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (copies(state).isEmpty()) {
            assertThat(process.isAlive()).as("the other studio runs").isTrue();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return process;
    }

    static Work seed(BodyPlan plan, String seed) {
        Work work = Work.of(plan, seed, Style.INKED);
        return work.withOptions(work.options().withTextureSize(64));
    }

    static Work rerolled(Work work) {
        return work.replaced(BodyPlan.CLASSIC, BodyPlan.CLASSIC.genes().draw(2)).withSeed("2");
    }

    static Blueprint sculpted(Blueprint blueprint) {
        return blueprint.varied(0.5, 1);
    }

    static List<Path> copies(Path state) {
        try (Stream<Path> files = Files.list(state)) {
            return files.filter(file -> FileNames.has(file, FileNames.CREATURE)).toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    @Override
    public void ask(Question asked) {
        question = asked;
    }

    @Override
    public void choose(Request request, Consumer<Choice> onChoice) {
        chooser = onChoice;
    }

    @Override
    public boolean isFree() {
        return question == null;
    }

    void answer(String text) {
        Question asked = question;
        question = null;
        asked.answers().stream()
                .filter(answer -> answer.text().equals(text))
                .findFirst()
                .orElseThrow()
                .action()
                .run();
        settle();
    }

    void pick(Path path) {
        Consumer<Choice> waiting = chooser;
        chooser = null;
        waiting.accept(new Choice(path, false));
        settle();
    }

    void open(Path path) {
        session.open(path);
        settle();
    }

    void save() {
        session.saver().save(() -> {});
        settle();
    }

    void edit(UnaryOperator<Work> change) {
        workshop.edit("edit", change);
        settle();
    }

    void sculpt() {
        workshop.edit("sculpt", work -> work.withBlueprint(sculpted(work.blueprint())));
        settle();
    }

    Blueprint blueprint() {
        return workshop.work().blueprint();
    }

    String error() {
        return status.message()
                .filter(Status.Message::error)
                .map(Status.Message::text)
                .orElse("");
    }

    void settle() {
        await("rest", () -> !session.isBusy() && !workshop.isBusy());
    }

    /** Runs for long enough that the watcher looks many times. */
    void linger() {
        for (int i = 0; i < 100; i++) {
            frame();
        }
    }

    void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        do {
            assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
            frame();
        } while (!condition.getAsBoolean());
    }

    @Override
    public void close() {
        session.close();
        workshop.close();
    }

    private void frame() {
        session.update(1);
        workshop.update(creature -> {});
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
}
