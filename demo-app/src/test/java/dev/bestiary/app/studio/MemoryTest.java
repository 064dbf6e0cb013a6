package dev.bestiary.app.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.scene.Spatial;
import dev.bestiary.app.studio.stage.Overlay;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.options.Options;
import dev.bestiary.options.Style;
import dev.bestiary.plan.BodyPlan;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;

/** It needs a JVM of its own, since LWJGL counts its memory only if it is told to before its first use. */
@Tag("own-jvm")
class MemoryTest {
    private static final int WARM_UP = 50;
    private static final int REROLLS = Boolean.getBoolean("bestiary.long") ? 1000 : 100;
    /** Drivers count names up from 1, and this is more than the test can use. */
    private static final int NAMES = 60_000;

    private record Use(long heap, long direct, long buffers, long textures) {}

    @Test
    void manyRerollsLeaveMemoryAndOpenGlObjectsFlat() {
        // jME takes its buffers from LWJGL, which the JVM does not count.
        Configuration.DEBUG_MEMORY_ALLOCATOR.set(true);
        Configuration.DEBUG_MEMORY_ALLOCATOR_FAST.set(true);
        Options small = Options.DEFAULT.withTextureSize(128);
        try (Driver studio =
                new Driver(Work.of(BodyPlan.WALKER, "1", Style.INKED).withOptions(small))) {
            studio.resize(512, 320);
            // Software OpenGL would spend most of the test on the panels.
            studio.run(bench -> bench.application().getGuiNode().setCullHint(Spatial.CullHint.Always));
            studio.run(bench -> bench.stage().setShown(Overlay.SKELETON, true));
            // The warm-up also fills the history, which keeps a bounded number of steps.
            for (int step = 0; step < 200; step++) {
                int seed = step;
                studio.run(bench -> bench.workshop().edit("fill " + seed, work -> of(seed, small)));
            }
            reroll(studio, WARM_UP, small);
            Use before = measure(studio);

            reroll(studio, REROLLS, small);
            Use after = measure(studio);

            System.out.println("Before " + REROLLS + " rerolls: " + before + "; after: " + after);
            assertThat(after.textures()).isPositive().isLessThanOrEqualTo(before.textures());
            assertThat(after.buffers()).isPositive().isLessThanOrEqualTo(before.buffers() + 20);
            assertThat(after.heap() - before.heap()).isLessThan(4 << 20);
            assertThat(after.direct()).isBetween(1L << 20, before.direct() + (2 << 20));
        }
    }

    private static void reroll(Driver studio, int count, Options options) {
        for (int i = 0; i < count; i++) {
            int seed = i;
            // A frame draws each creature before the next is asked for.
            studio.await("a creature", bench -> {
                boolean ready = !bench.workshop().isBusy();
                if (ready) {
                    bench.workshop().edit("reroll " + seed, work -> of(seed, options));
                }
                return ready;
            });
        }
    }

    private static Work of(int seed, Options options) {
        return Work.of(BodyPlan.stock().get(seed % 4), "" + seed, Style.INKED).withOptions(options);
    }

    private static long lwjglBytes() {
        LongAdder bytes = new LongAdder();
        MemoryUtil.memReport((address, size, thread, name, trace) -> bytes.add(size));
        return bytes.sum();
    }

    private static Use measure(Driver studio) {
        for (int round = 0; round < 3; round++) {
            System.gc();
            studio.awaitIdle(); // jME frees what was collected over the next frames.
        }
        return studio.ask(bench -> new Use(
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                lwjglBytes()
                        + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                                .sum(),
                IntStream.range(1, NAMES).filter(GL15::glIsBuffer).count(),
                IntStream.range(1, NAMES).filter(GL11::glIsTexture).count()));
    }
}
