package dev.bestiary.jme;

import dev.bestiary.Creature;
import dev.bestiary.export.Glb;
import dev.bestiary.file.CreatureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Uses the core alone: it reads a file, makes the creature, and plays and exports all its clips. */
final class LeanProgram {
    private LeanProgram() {}

    static String run(Path folder) throws IOException {
        Creature creature =
                Creature.of(CreatureFile.read(folder.resolve("a.creature")).blueprint());
        return "glb: " + Arrays.hashCode(Glb.toBytes(creature));
    }

    public static void main(String[] arguments) throws IOException {
        System.out.println(
                "desktop: " + ModuleLayer.boot().findModule("java.desktop").isPresent());
        System.out.println(run(Path.of(arguments[0])));
    }
}
