package dev.bestiary.app.studio.files;

import com.jme3.asset.DesktopAssetManager;
import dev.bestiary.Creature;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Work;
import dev.bestiary.color.Color;
import dev.bestiary.export.Flipbook;
import dev.bestiary.export.Glb;
import dev.bestiary.export.Png;
import dev.bestiary.file.AtomicFile;
import dev.bestiary.jme.J3o;
import dev.bestiary.motion.Clip;
import dev.bestiary.picture.Portrait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formats that a creature leaves the studio in. */
enum Export {
    GLB("glTF model", ".glb", "For Blender, the web and other engines, with every clip"),
    J3O("jME model", ".j3o", "For a jME game without the plugin, with every clip"),
    PNG("Picture", ".png", "The rest pose, on a clear background"),
    SPRITES("Sprite sheet", ".png", "Every clip, with Aseprite's JSON beside it"),
    GIF("Animation", ".gif", "One clip, over and over");

    private static final int SPRITE_RATE = 12;
    private static final int GIF_RATE = 25;

    /**
     * How pictures are drawn.
     *
     * @param size the longer side of a picture or an animation, in pixels
     * @param spriteSize that of one frame of a sheet
     * @param clip the animation's clip. If the creature has none of that name, its first
     * @param background behind an animation, or null for none
     */
    record Settings(
            int size, int spriteSize, String clip, @Nullable Color background) {}

    final String label;
    final String extension;
    final String purpose;

    Export(String label, String extension, String purpose) {
        this.label = label;
        this.extension = extension;
        this.purpose = purpose;
    }

    /** Returns every file that exporting to a path writes. */
    List<Path> files(Path path) {
        String name = String.valueOf(path.getFileName());
        return this == SPRITES
                ? List.of(path, path.resolveSibling(name.substring(0, name.length() - extension.length()) + ".json"))
                : List.of(path);
    }

    /** Generates the creature at full quality, whatever the stage shows, and writes it. */
    void write(Work work, Settings settings, Path path) throws IOException {
        Creature creature = Creature.of(work.blueprint(), work.options());
        List<byte[]> contents = encode(creature, settings, String.valueOf(path.getFileName()));
        for (int i = 0; i < contents.size(); i++) {
            AtomicFile.write(files(path).get(i), contents.get(i));
        }
    }

    private List<byte[]> encode(Creature creature, Settings settings, String name) {
        List<String> clips = creature.clipNames();
        return switch (this) {
            case GLB -> List.of(Glb.toBytes(creature));
            case J3O -> List.of(J3o.toBytes(creature, new DesktopAssetManager(true)));
            case PNG -> List.of(Png.toBytes(Portrait.of(creature).render(settings.size(), settings.size())));
            case SPRITES -> {
                Flipbook book = Flipbook.of(creature, Clips.all(creature), settings.spriteSize(), SPRITE_RATE);
                yield List.of(book.sheetPng(), book.sheetJson(name));
            }
            case GIF -> {
                Clip clip = creature.clip(clips.contains(settings.clip()) ? settings.clip() : clips.get(0));
                yield List.of(Flipbook.of(creature, List.of(clip), settings.size(), GIF_RATE)
                        .gif(settings.background()));
            }
        };
    }
}
