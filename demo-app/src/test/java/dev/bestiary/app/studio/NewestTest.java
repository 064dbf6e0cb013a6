package dev.bestiary.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewestTest {
    private final List<Runnable> queue = new ArrayList<>();
    private final Newest<String> newest = new Newest<>(queue::add);
    private final List<String> outcomes = new ArrayList<>();

    @Test
    void aRequestThatHasNotStartedIsSkipped() {
        newest.request(() -> {
            outcomes.add("the old one ran");
            return "old";
        });
        newest.request(() -> "new");
        poll();
        assertThat(newest.isBusy()).isTrue();

        queue.forEach(Runnable::run);
        poll();
        poll();

        assertThat(outcomes).containsExactly("new");
        assertThat(newest.isBusy()).isFalse();
    }

    @Test
    void anOlderResultIsDropped() {
        newest.request(() -> "old");
        queue.get(0).run();
        newest.request(() -> "new");
        poll();
        queue.get(1).run();
        poll();

        assertThat(outcomes).containsExactly("new");
    }

    @Test
    void aFailureIsHandedOver() {
        newest.request(() -> {
            throw new IllegalArgumentException("no flesh");
        });
        queue.forEach(Runnable::run);
        poll();

        assertThat(outcomes).containsExactly("failed: no flesh");
    }

    private void poll() {
        newest.poll(outcomes::add, cause -> outcomes.add("failed: " + cause.getMessage()));
    }
}
