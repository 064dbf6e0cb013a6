package dev.bestiary.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bestiary.Bitmap;
import dev.bestiary.Blueprints;
import dev.bestiary.Creature;
import dev.bestiary.Meshes;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Shape;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.rig.Pose;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortraitTest {
    private static final Creature LOG = Creature.of(Blueprints.chain(new Shape.Capsule(0.25), new Vec2(1, 0)));
    private static final Bounds FRAME = Bounds.around(0, 0, 2);

    @Test
    void coversTheMeshsAreaWithSoftEdgesAndNoCracks() {
        Bitmap picture = Portrait.of(LOG).withFrame(FRAME).render(400, 400);
        int[] alphas = Arrays.stream(Meshes.array(picture.pixels()))
                .map(pixel -> pixel >>> 24)
                .toArray();

        assertThat(Arrays.stream(alphas).sum() / 255.0).isCloseTo(Meshes.area(LOG) * 100 * 100, withinPercentage(0.5));
        assertThat(Arrays.stream(alphas).distinct().count()).isGreaterThan(5);
        for (int i = 0; i < 100 * 40; i++) {
            assertThat(picture.argb(200 + i % 100, 180 + i / 100) >>> 24).isEqualTo(255);
        }
    }

    @Test
    void showsThePoseWithYUp() {
        Pose pose = new Pose(LOG.rig());
        pose.setAngle(0, Math.PI / 2);
        Bitmap picture = Portrait.of(LOG).withPose(pose).withFrame(FRAME).render(40, 40);

        assertThat(picture.argb(20, 11) >>> 24).isEqualTo(255);
        assertThat(picture.argb(29, 20) >>> 24).isZero();
    }

    @Test
    void anEyeBlinksAndLooks() {
        Creature creature = Creature.of(LOG.blueprint().withEyes(List.of(Eye.of("eye", "b1", 0, 0, 0.15))));
        Portrait face = Portrait.of(creature).withFrame(Bounds.around(1, 0, 0.16));
        Pose shut = new Pose(creature.rig());
        shut.setScale(creature.rig().indexOf("eye"), 1, 0);
        Pose glance = new Pose(creature.rig());
        glance.setShift(
                creature.rig().indexOf("eye_pupil"),
                -creature.blueprint().eyes().get(0).reach(),
                0);

        assertThat(whites(face, 0, 64)).isGreaterThan(300);
        assertThat(whites(face.withPose(shut), 0, 64)).isZero();
        assertThat(whites(face.withPose(glance), 0, 32)).isLessThan(whites(face, 0, 32) - 60);
    }

    private static int whites(Portrait picture, int fromColumn, int toColumn) {
        Bitmap bitmap = picture.render(64, 64);
        int count = 0;
        for (int i = 64 * fromColumn; i < 64 * toColumn; i++) {
            count += (bitmap.argb(i / 64, i % 64) & 0xE0E0E0) == 0xE0E0E0 ? 1 : 0;
        }
        return count;
    }

    @Test
    void aSheetHasACellForEachPicture() {
        Portrait log = Portrait.of(LOG);
        Bitmap sheet = ContactSheet.of(2, 60, 40).render(List.of(log, log, log));

        assertThat(List.of(sheet.width(), sheet.height())).containsExactly(120, 80);
        assertThat(sheet.argb(30, 60)).isEqualTo(sheet.argb(90, 20)).isNotEqualTo(sheet.argb(90, 60));
        assertThatIllegalArgumentException().isThrownBy(() -> log.render(0, 5)).withMessageContaining("width");
    }
}
