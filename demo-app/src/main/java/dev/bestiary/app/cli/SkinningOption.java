package dev.bestiary.app.cli;

import dev.bestiary.options.Options;
import dev.bestiary.options.Skinning;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses a method of skinning. */
final class SkinningOption {
    private static final String WORDS = "linear, dual-quaternion or rotation-centers";

    @Option(
            names = "--skinning",
            paramLabel = "METHOD",
            description =
                    "How joints bend the skin: " + WORDS + ". Default: linear, but dual-quaternion in the studio.")
    @Nullable
    String typed;

    /** Returns the options with the chosen method, or as they are if none was chosen. */
    Options applied(Options options) {
        if (typed == null) {
            return options;
        }
        String name = typed.strip().toUpperCase(Locale.ROOT).replace('-', '_');
        for (Skinning method : Skinning.values()) {
            if (method.name().equals(name)) {
                return options.withSkinning(method);
            }
        }
        throw new UsageException("--skinning takes " + WORDS + ", not \"" + typed + "\"");
    }
}
