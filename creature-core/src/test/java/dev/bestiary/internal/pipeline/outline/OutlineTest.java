package dev.bestiary.internal.pipeline.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OutlineTest {
    @Test
    void piecesThatAllButTouchStillGiveWellShapedTriangles() throws IOException {
        CreatureFile file = CreatureFile.read(Path.of("src/test/resources/shapes/clenched-teeth.creature"));
        Creature creature = Creature.of(file.blueprint(), Options.DEFAULT.withTextureSize(96));

        Meshes.validate(creature, "mesh");
        assertThat(Meshes.thinShare(creature)).isLessThanOrEqualTo(0.02);
    }
}
