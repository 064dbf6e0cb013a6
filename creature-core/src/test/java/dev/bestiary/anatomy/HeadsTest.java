package dev.bestiary.anatomy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Eye;
import dev.bestiary.blueprint.Part;
import dev.bestiary.motion.Clip;
import dev.bestiary.rig.Pose;
import dev.bestiary.rig.Rig;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadsTest {
    private static Blueprint threeHeaded(String trunk) {
        return Body.of(Part.of(Part.Kind.TRUNK, trunk).with("heads", 3))
                .with(Part.of(Part.Kind.MOUTH, "snout"))
                .with(Part.of(Part.Kind.EYE, "round"))
                .blueprint();
    }

    @ParameterizedTest
    @ValueSource(strings = {"walker", "flyer", "fish"})
    void everyHeadHasTheFaceAndKeepsUpWithChanges(String trunk) {
        Blueprint blueprint = threeHeaded(trunk);
        assertThat(blueprint.eyes()).extracting(Eye::bone).containsExactly("skull", "skull2", "skull3");
        Blueprint changed = Body.of(blueprint)
                .without("eye")
                .with(Part.of(Part.Kind.EYE, "slit"))
                .blueprint();
        assertThat(changed.eyes()).extracting(Eye::bone).containsExactly("skull", "skull2", "skull3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"walker", "flyer", "fish"})
    void theHeadsBiteOneAfterAnother(String trunk) {
        Blueprint blueprint = threeHeaded(trunk);
        Rig rig = Rig.of(blueprint);
        Pose pose = new Pose(rig);
        Clip attack = Clip.of(blueprint).stream()
                .filter(clip -> clip.name().equals("attack"))
                .findFirst()
                .orElseThrow();
        double last = 0;
        for (String jaw : List.of("jaw", "jaw_head2", "jaw_head3")) {
            double shuts = 0;
            for (double time = 0; time < attack.duration(); time += 0.005) {
                attack.sample(time, pose);
                shuts = pose.angle(rig.indexOf(jaw)) < -0.4 ? time : shuts;
            }
            assertThat(shuts).as(jaw).isGreaterThan(last);
            last = shuts;
        }
    }
}
