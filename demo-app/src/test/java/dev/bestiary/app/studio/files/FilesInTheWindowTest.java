package dev.bestiary.app.studio.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.app.studio.Driver;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.work.Parts;
import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.color.Color;
import dev.bestiary.export.Flipbook;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.plan.BodyPlan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.system.MemoryStack;

/** One sitting at the real window, from a recovery to the close. */
class FilesInTheWindowTest {
    private static final int TABS_END = 14 + 110 + 5 * 76;

    @TempDir
    Path folder;

    @TempDir
    Path state;

    private Driver studio;

    @Test
    void recoverSaveOpenExportReloadAndClose() throws Exception {
        Path dragon = Files.copy(Path.of("../assets/Creatures/dragon.creature"), folder.resolve("dragon.creature"));
        try (Clerk failed = new Clerk(state)) {
            failed.open(dragon);
            failed.sculpt();
        }
        LoadedFile file = LoadedFile.read(dragon, Clerk.FIRST.options());
        try (Driver driver = new Driver(Clerk.FIRST, file, new Preferences(state, false))) {
            studio = driver;
            assertThat(title()).isEqualTo("dragon.creature - Bestiary");
            assertThat(studio.work().plan()).isEqualTo(Parts.PACKED.plan(BodyPlan.FLYER));
            studio.resize(1024, 640);
            recover();
            saveAndExport(dragon);
            replace();
            dropAndReload();
            close();
        }
        assertThat(state).isEmptyDirectory();
    }

    private void recover() throws IOException {
        studio.screenshot("files-recover");
        studio.click("answer: Recover");
        studio.awaitIdle();
        assertThat(title()).isEqualTo("*dragon.creature - Bestiary");
        Box open = studio.find("Open");
        assertThat(open.x()).as("room for five tabs").isGreaterThanOrEqualTo(TABS_END);
        studio.assertTidy();
    }

    /** The file is saved and has sculpting, so neither a gene nor another creature needs a question. */
    private void replace() throws IOException {
        Work saved = studio.work();
        studio.click("Genes: Trunk");
        studio.slide("Size", 0.9f);
        assertThat(studio.work().genome()).isNotEqualTo(saved.genome());
        assertThat(studio.work().edits()).isEqualTo(saved.edits());
        studio.keys("ctrl+z");
        assertThat(studio.work()).isEqualTo(saved);

        for (List<String> clicks : List.of(
                List.of("Walker"),
                List.of("Reroll"),
                List.of("Reroll Body"),
                List.of("Mutate", "Cell 2"),
                List.of("Sculpt", "Blank body"))) {
            clicks.forEach(studio::click);
            assertThat(title()).as("after %s", clicks).doesNotContain("fresh");
            studio.keys("ctrl+z");
            assertThat(title()).isEqualTo("fresh.creature - Bestiary");
        }
        studio.keys("ctrl+1");
        studio.awaitIdle();
    }

    private void saveAndExport(Path dragon) throws IOException {
        byte[] before = Files.readAllBytes(dragon);
        studio.keys("ctrl+shift+s");
        studio.screenshot("files-path");
        studio.keys("Return");
        awaitDialog("Replace the file?");
        studio.keys("Return");
        assertThat(dragon).hasBinaryContent(before);

        studio.click("Save as");
        enter("fresh"); // F and R are shortcuts.
        assertThat(title()).isEqualTo("fresh.creature - Bestiary");
        assertThat(CreatureFile.read(folder.resolve("fresh.creature")).planName())
                .contains("flyer");

        studio.keys("ctrl+e");
        studio.click("Picture");
        studio.screenshot("files-export");
        studio.keys("Return");
        enter("a");
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(512);

        studio.keys("ctrl+e");
        studio.click("Animation");
        studio.choose("Picture size", "128");
        studio.choose("Clip", "wiggle");
        studio.screenshot("files-export-gif");
        studio.keys("Return");
        enter("a");
        Creature full = Creature.of(studio.work().blueprint(), studio.work().options());
        assertThat(folder.resolve("a.gif"))
                .hasBinaryContent(
                        Flipbook.of(full, List.of(full.clip("wiggle")), 128, 25).gif(new Color(0xF1EEE6)));

        studio.keys("ctrl+o");
        enter("no");
        assertThat(studio.<Status.Message>ask(bench -> bench.status().message().orElseThrow())
                        .text())
                .contains("cannot read");
        assertThat(title()).isEqualTo("fresh.creature - Bestiary");
    }

    private void dropAndReload() throws IOException {
        studio.choose("Examples", "Worm");
        studio.awaitIdle();
        assertThat(studio.creature().blueprint())
                .isEqualTo(Examples.read("worm").blueprint());

        Path pet = folder.resolve("pet.creature");
        Examples.read("starfish").write(pet);
        drop(pet);
        assertThat(title()).isEqualTo("pet.creature - Bestiary");
        studio.keys("0");
        int[] starfish = studio.stage();

        CreatureFile fox = Examples.read("fox");
        fox.write(pet);
        studio.await(
                "the reload",
                bench -> bench.workshop()
                        .work()
                        .blueprint()
                        .name()
                        .equals(fox.blueprint().name()));
        studio.awaitIdle();
        assertThat(Driver.differing(starfish, studio.stage())).isGreaterThan(starfish.length / 20);

        drop(Path.of("../assets/Skins/zebra.skin"));
        assertThat(title()).isEqualTo("*pet.creature - Bestiary");
    }

    private void close() throws Exception {
        askToClose();
        studio.screenshot("files-close");
        studio.keys("Escape");
        assertThat(studio.<Boolean>ask(bench -> bench.ui().dialog().isEmpty())).isTrue();

        askToClose();
        // The driver would wait for frames after the key, and there are none.
        new ProcessBuilder("xdotool", "key", "Return").start().waitFor();
        studio.closed().get(40, TimeUnit.SECONDS);
        assertThat(CreatureFile.read(folder.resolve("pet.creature"))
                        .blueprint()
                        .look()
                        .skin()
                        .name())
                .isEqualToIgnoringCase("zebra");
    }

    private void askToClose() {
        studio.run(bench -> GLFW.glfwSetWindowShouldClose(GLFW.glfwGetCurrentContext(), true));
        awaitDialog("Save your work?");
    }

    private void awaitDialog(String title) {
        studio.await(
                title,
                bench -> bench.ui()
                        .dialog()
                        .filter(open -> open.title().equals(title))
                        .isPresent());
    }

    private void enter(String text) {
        studio.xdotool("type", text);
        studio.keys("Return");
        studio.awaitIdle();
    }

    /** xdotool cannot drag a file, so this calls what GLFW would. */
    private void drop(Path file) {
        studio.run(bench -> {
            long window = GLFW.glfwGetCurrentContext();
            GLFWDropCallback callback = GLFW.glfwSetDropCallback(window, null);
            GLFW.glfwSetDropCallback(window, callback);
            try (MemoryStack stack = MemoryStack.stackPush()) {
                callback.invoke(
                        window, 1, stack.pointers(stack.UTF8(file.toString())).address());
            }
        });
        studio.awaitIdle();
    }

    private String title() throws IOException {
        Process process = new ProcessBuilder("xdotool", "getwindowname", studio.window()).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
