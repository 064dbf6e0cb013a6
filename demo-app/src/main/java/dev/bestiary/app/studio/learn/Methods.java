package dev.bestiary.app.studio.learn;

import dev.bestiary.options.Skinning;
import java.util.Arrays;
import java.util.List;

/** The lab's words for the skinning methods. */
final class Methods {
    private Methods() {}

    static String name(Skinning method) {
        return switch (method) {
            case LINEAR -> "Linear";
            case DUAL_QUATERNION -> "Dual quaternion";
            case ROTATION_CENTERS -> "Rotation centres";
        };
    }

    static String meaning(Skinning method) {
        return switch (method) {
            case LINEAR -> "Mixes the places that the joints give. A sharp bend grows thin";
            case DUAL_QUATERNION -> "Mixes the turns of the joints. A bend keeps its thickness, but swells";
            case ROTATION_CENTERS -> "Mixes the turns, about a centre that is found for each vertex. It swells less";
        };
    }

    static List<String> names() {
        return Arrays.stream(Skinning.values()).map(Methods::name).toList();
    }

    static Skinning named(String name) {
        return List.of(Skinning.values()).get(names().indexOf(name));
    }
}
