package dev.bestiary.internal.pipeline.anatomy.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FreeFormLatticeTest {
    @Property(seed = "1", tries = 300)
    void slicesStayInOrderAndRightWayUp(@ForAll long seed) {
        FreeFormLattice lattice = new FreeFormLattice(1, new Dice(seed, "test"));
        for (int i = 1; i <= 40; i++) {
            assertThat(lattice.warp(i / 40.0, 0).x())
                    .isGreaterThan(lattice.warp((i - 1) / 40.0, 0).x());
            assertThat(lattice.warp(i / 40.0, 1).y())
                    .isGreaterThan(lattice.warp(i / 40.0, -1).y() + 1);
        }
        assertThat(lattice.warp(0.3, 0.5).distance(new Vec2(0.3, 0.5))).isPositive();
    }

    @Property(seed = "2", tries = 20)
    void noAmountChangesNothing(@ForAll long seed) {
        assertThat(new FreeFormLattice(0, new Dice(seed, "test")).warp(0.3, 0.5).distance(new Vec2(0.3, 0.5)))
                .isLessThan(1e-12);
    }
}
