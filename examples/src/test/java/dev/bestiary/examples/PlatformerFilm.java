package dev.bestiary.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Saves every other frame of a game for {@code docs/draw-pictures}. It runs only when it is named. */
class PlatformerFilm {
    private static final int MOST_FRAMES = 1800;

    @Test
    void record() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "film"));
        Platformer game = new Platformer();
        try (Screen screen = Screen.open(game)) {
            Player player = new Player(game, screen.keyboard());
            for (int frame = 0; frame < MOST_FRAMES && !player.isDone(); frame++) {
                screen.frame();
                player.play(Screen.FRAME);
                if (frame % 2 == 0) {
                    ImageIO.write(
                            screen.picture(),
                            "bmp",
                            folder.resolve("%04d.bmp".formatted(frame / 2)).toFile());
                }
            }
            assertThat(game.round().isWon()).as("won, %s", player).isTrue();
        }
    }
}
