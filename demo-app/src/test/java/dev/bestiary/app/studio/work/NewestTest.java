package dev.bestiary.app.studio.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class NewestTest {
    private final Queue<Runnable> queue = new ArrayDeque<>();
    private final Newest<String> newest = new Newest<>(queue::add);
    private final List<String> outcomes = new ArrayList<>();

    @Test
    void onlyTheNewestOfThoseThatWaitIsRunAndItComesLast() {
        newest.request(() -> "running");
        newest.request(() -> "overtaken");
        newest.request(() -> "newest");
        poll();
        assertThat(outcomes).isEmpty();

        finish();

        assertThat(outcomes).containsExactly("running", "newest");
    }

    @Test
    void onlyTheNewestFailureIsHandedOver() {
        for (String cause : List.of("old", "no flesh")) {
            newest.request(() -> {
                throw new IllegalArgumentException(cause);
            });
        }

        finish();

        assertThat(outcomes).containsExactly("failed: no flesh");
    }

    private void finish() {
        while (newest.isBusy()) {
            queue.remove().run();
            poll();
        }
    }

    private void poll() {
        newest.poll(outcomes::add, cause -> outcomes.add("failed: " + cause.getMessage()));
    }
}
