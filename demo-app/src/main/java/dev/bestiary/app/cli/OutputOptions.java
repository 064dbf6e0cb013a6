package dev.bestiary.app.cli;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.color.Color;
import dev.bestiary.export.Glb;
import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.jme.J3o;
import dev.bestiary.options.Options;
import dev.bestiary.options.Skinning;
import dev.bestiary.picture.Portrait;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to write for each creature, and the writing. The extension chooses the format. */
final class OutputOptions {
    static final int MOST_FILES = 1_000_000;

    private static final List<String> FORMATS = List.of(".creature", ".glb", ".j3o", ".png", ".gif");
    private static final int USUAL_SIZE = 512;
    private static final int USUAL_RATE = 25;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "A .creature, .glb, .j3o, .png or .gif file. {seed} stands for each seed, and {name} for each file's stem.")
    String out = "";

    @Mixin
    final QualityOptions quality = new QualityOptions();

    @Mixin
    final FrameOptions frames = new FrameOptions(USUAL_SIZE, USUAL_RATE);

    @Option(
            names = "--background",
            paramLabel = "COLOR",
            description = "A colour such as '#f1eee6' behind a GIF, which smooths its edges. Default: none.")
    @Nullable
    String background;

    /** Writes one file for each creature, and returns the exit status. */
    int write(Subjects subjects, StyleOption styled, Subcommand command) throws IOException {
        Function<CreatureFile, byte[]> encoder = encoder(styled);
        PathTemplate template = new PathTemplate(out, subjects);
        UnaryOperator<CreatureFile> dresser = quality.dresser();
        int failures = Batch.run(
                subjects,
                command,
                (index, contents) -> AtomicFile.write(
                        template.path(subjects.at().apply(index)), encoder.apply(dresser.apply(contents))));
        return command.report(failures, template);
    }

    private Function<CreatureFile, byte[]> encoder(StyleOption styled) {
        String format = PathTemplate.extension(out, FORMATS);
        if (!format.equals(".gif") && (background != null || !frames.clips.isEmpty())) {
            throw new UsageException("--clip and --background are for a .gif, not for a " + format);
        }
        int size = frames.checkedSize();
        Color paper = background == null ? null : color(background);
        Options model = quality.options(styled, 0);
        Options picture = quality.options(styled, size);
        if (model.skinning() != Skinning.LINEAR && !format.equals(".png") && !format.equals(".gif")) {
            throw new UsageException("--skinning is for pictures: a " + format + " file holds no method of skinning");
        }
        return switch (format) {
            case ".glb" -> file -> Glb.toBytes(Creature.of(file.blueprint(), model));
            case ".j3o" -> {
                AssetManager assets = new DesktopAssetManager(true);
                yield file -> J3o.toBytes(Creature.of(file.blueprint(), model), assets);
            }
            case ".png" ->
                file -> Png.toBytes(
                        Portrait.of(Creature.of(file.blueprint(), picture)).render(size, size));
            case ".gif" -> file -> gif(Creature.of(file.blueprint(), picture), paper);
            default -> CreatureFile::toBytes;
        };
    }

    private byte[] gif(Creature creature, @Nullable Color paper) {
        return frames.draw(creature, List.of(Clips.usual(creature))).gif(paper);
    }

    private static Color color(String typed) {
        Matcher hex = Pattern.compile("#?(\\p{XDigit}{3}|\\p{XDigit}{6})").matcher(typed.strip());
        if (!hex.matches()) {
            throw new UsageException("--background takes a colour such as '#fff' or '#f1eee6', not \"" + typed + "\"");
        }
        String digits = hex.group(1);
        return new Color(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
    }
}
