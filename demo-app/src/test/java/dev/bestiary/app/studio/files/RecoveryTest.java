package dev.bestiary.app.studio.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @TempDir
    Path folder;

    @TempDir
    Path state;

    @Test
    void theWorkOfAKilledProcessIsOfferedButNotThatOfALiveOne() throws Exception {
        Path worm = Files.copy(Path.of("../assets/Creatures/worm.creature"), folder.resolve("a worm.creature"));
        byte[] expected = CreatureFile.of(Clerk.sculpted(CreatureFile.read(worm).blueprint()))
                .withStyle(Clerk.FIRST.options().style())
                .toBytes();
        Process other = Clerk.startElsewhere(state, worm);
        try (Clerk clerk = new Clerk(state)) {
            assertThat(clerk.question).isNull();
            clerk.sculpt();
            clerk.await("a copy each", () -> Clerk.copies(state).size() == 2);
            clerk.session.leave(() -> {});
            clerk.answer("Don't save");
        } finally {
            other.destroyForcibly().waitFor();
        }
        assertThat(Clerk.copies(state)).hasSize(1);

        try (Clerk clerk = new Clerk(state);
                Clerk second = new Clerk(state)) {
            assertThat(second.question).as("an offer of the same work").isNull();
            assertThat(clerk.question.text()).contains("a worm.creature");
            clerk.answer("Recover");
            clerk.linger();
            assertThat(clerk.question).isNull();
            assertThat(clerk.session.title()).isEqualTo("*a worm.creature - Bestiary");
            assertThat(Clerk.copies(state)).hasSize(1);
            clerk.save();
        }
        assertThat(worm).hasBinaryContent(expected);
        assertThat(state).isEmptyDirectory();
    }

    @Test
    void aStudioThatFailsLeavesItsWorkWhichCanBeDiscarded() {
        try (Clerk clerk = new Clerk(state)) {
            clerk.sculpt();
        }
        try (Clerk clerk = new Clerk(state)) {
            clerk.answer("Discard");
            assertThat(clerk.workshop.work()).isEqualTo(Clerk.FIRST);
        }
        assertThat(state).isEmptyDirectory();
    }

    @Test
    void aFileThatChangedAfterTheCrashIsNotSavedOverUnasked() throws IOException {
        Path worm = Files.copy(Path.of("../assets/Creatures/worm.creature"), folder.resolve("worm.creature"));
        try (Clerk clerk = new Clerk(state)) {
            clerk.open(worm);
            clerk.sculpt();
        }
        Files.writeString(worm, Files.readString(Path.of("../assets/Creatures/tadpole.creature")));
        assertThat(worm.toFile().setLastModified(System.currentTimeMillis() + 5000))
                .isTrue();
        try (Clerk clerk = new Clerk(state)) {
            clerk.answer("Recover");
            clerk.await("the question", () -> clerk.question != null);
            assertThat(clerk.question.text()).contains("changed on disk");
        }
    }

    @Test
    void aDamagedCopyIsReportedOnceAndKept() throws IOException {
        Files.writeString(state.resolve("unsaved-1.creature"), "{");
        try (Clerk clerk = new Clerk(state)) {
            assertThat(clerk.error()).contains("could not be recovered", ".damaged");
        }
        try (Clerk clerk = new Clerk(state)) {
            assertThat(clerk.error()).isEmpty();
        }
        assertThat(state.resolve("unsaved-1.creature.damaged")).hasContent("{");
    }

    @Test
    void aStateFolderThatCannotBeMadeIsReported() throws IOException {
        try (Clerk clerk = new Clerk(Files.createFile(folder.resolve("file")).resolve("state"))) {
            clerk.sculpt();
            clerk.await("the message", () -> !clerk.error().isEmpty());
            assertThat(clerk.error()).contains("would not survive a crash", "cannot make the folder");
        }
    }
}
