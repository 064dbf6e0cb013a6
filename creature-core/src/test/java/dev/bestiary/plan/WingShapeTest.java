package dev.bestiary.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Role;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.genome.GenePool;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.options.Options;
import dev.bestiary.picture.Portrait;
import dev.bestiary.rig.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class WingShapeTest {
    private static final GenePool BIRDS = BodyPlan.FLYER.genes().lock("wings", "feathered");
    private static final List<String> SHAPES = BIRDS.gene("wingShape").choices();
    private static final Options QUICK = Options.DEFAULT.withTextureSize(96);

    @Test
    void everyShapeIsSoundAndHasASilhouetteOfItsOwnAtAnyWidth() {
        for (int width = 0; width <= 1; width++) {
            Genome genome =
                    BIRDS.lock("archetype", "eagle").lock("wingWidth", width).draw(width);
            List<Creature> birds = SHAPES.stream()
                    .map(shape -> Creature.of(BodyPlan.FLYER.blueprint(genome.with("wingShape", shape)), QUICK))
                    .toList();
            Bounds frame = birds.stream().map(bird -> bird.mesh().bounds()).reduce(Bounds.EMPTY, Bounds::union);
            List<BitSet> silhouettes =
                    birds.stream().map(bird -> silhouette(bird, frame)).toList();
            for (int one = 0; one < birds.size(); one++) {
                Meshes.validate(birds.get(one), SHAPES.get(one));
                for (int other = 0; other < one; other++) {
                    BitSet difference = (BitSet) silhouettes.get(one).clone();
                    difference.xor(silhouettes.get(other));
                    assertThat((double) difference.cardinality()
                                    / silhouettes.get(one).cardinality())
                            .as("%s and %s", SHAPES.get(one), SHAPES.get(other))
                            .isGreaterThan(0.1);
                }
            }
        }
    }

    @Test
    void everyShapeStandsUprightOnTheSameJoints() {
        for (int seed = 0; seed < 26; seed++) {
            Genome genome = BIRDS.draw(seed);
            for (String shape : SHAPES) {
                List<Rig.Joint> joints = wingJoints(genome.with("wingShape", shape));
                assertThat(joints)
                        .map(Rig.Joint::name)
                        .isEqualTo(
                                wingJoints(genome).stream().map(Rig.Joint::name).toList());
                for (List<Rig.Joint> wing : List.of(
                        joints.subList(0, joints.size() / 2), joints.subList(joints.size() / 2, joints.size()))) {
                    Vec2 span = wing.get(wing.size() - 1)
                            .position()
                            .minus(wing.get(0).position());
                    assertThat(Math.toDegrees(span.angle())).as(shape).isBetween(50.0, 130.0);
                }
            }
        }
    }

    @Test
    void aStoredGenomeWithoutTheGeneGetsAShapeOfItsArchetypeAndBreeds() throws IOException {
        Genome swallow =
                BodyPlan.FLYER.genes().lock("archetype", "swallow").draw(1).unlock("archetype");
        byte[] saved = CreatureFile.of(BodyPlan.FLYER.blueprint(swallow))
                .withGenome(swallow)
                .toBytes();
        String text = new String(saved, StandardCharsets.UTF_8).replace("\"wingShape\": \"pointed\",", "");
        assertThat(text).doesNotContain("wingShape");

        Genome opened = CreatureFile.parse(text).genome(BodyPlan.FLYER.genes()).orElseThrow();
        assertThat(opened.choice("wingShape")).isEqualTo("pointed");
        assertThat(BodyPlan.FLYER.blueprint(opened.cross(BIRDS.draw(2), 3)))
                .isEqualTo(BodyPlan.FLYER.blueprint(swallow.cross(BIRDS.draw(2), 3)));
    }

    private static List<Rig.Joint> wingJoints(Genome genome) {
        return Rig.of(BodyPlan.FLYER.blueprint(genome)).joints().stream()
                .filter(joint -> joint.role() == Role.WING)
                .toList();
    }

    private static BitSet silhouette(Creature creature, Bounds frame) {
        int[] pixels = Meshes.array(
                Portrait.of(creature).withFrame(frame).render(64, 64).pixels());
        BitSet covered = new BitSet();
        for (int i = 0; i < pixels.length; i++) {
            covered.set(i, pixels[i] < 0);
        }
        return covered;
    }
}
