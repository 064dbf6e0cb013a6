package dev.bestiary.jme.internal.body;

import com.jme3.export.InputCapsule;
import com.jme3.export.OutputCapsule;
import dev.bestiary.Creature;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.blueprint.Look;
import dev.bestiary.file.CreatureFile;
import dev.bestiary.file.FormatException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a node knows of the creature that it shows: all of it, or the part that a j3o file keeps. Immutable. */
public sealed interface Origin {
    /** Returns a blueprint that is good for motion. Its look may not be the creature's. */
    Blueprint blueprint();

    /** Returns a clip's ground speed in the creature's units, or 0 for a clip that the game added. */
    double clipSpeed(String clip);

    /** Returns whether a clip starts again at its end, as one that the game added does. */
    boolean loops(String clip);

    void write(OutputCapsule out) throws IOException;

    static Origin read(InputCapsule in) throws IOException {
        String[] clips = in.readStringArray("clips", new String[0]);
        double[] speeds = in.readDoubleArray("clipSpeeds", new double[0]);
        Map<String, Double> byClip = new TreeMap<>();
        for (int i = 0; i < Math.min(clips.length, speeds.length); i++) {
            byClip.put(clips[i], speeds[i]);
        }
        String text = new String(in.readByteArray("blueprint", new byte[0]), StandardCharsets.UTF_8);
        return new Saved(text, byClip, List.of(in.readStringArray("once", new String[0])));
    }

    private static void write(OutputCapsule out, byte[] text, List<String> clips, Origin origin) throws IOException {
        out.write(text, "blueprint", null);
        out.write(clips.toArray(String[]::new), "clips", null);
        out.write(clips.stream().mapToDouble(origin::clipSpeed).toArray(), "clipSpeeds", null);
        out.write(clips.stream().filter(clip -> !origin.loops(clip)).toArray(String[]::new), "once", null);
    }

    record Generated(Creature creature) implements Origin {
        @Override
        public Blueprint blueprint() {
            return creature.blueprint();
        }

        @Override
        public double clipSpeed(String clip) {
            return creature.clipNames().contains(clip) ? creature.clip(clip).speed() : 0;
        }

        @Override
        public boolean loops(String clip) {
            return !creature.clipNames().contains(clip) || creature.clip(clip).loops();
        }

        /** The look is already painted into the maps, and its skin may hold large images, so it is left out. */
        @Override
        public void write(OutputCapsule out) throws IOException {
            byte[] text;
            try {
                text = CreatureFile.of(blueprint().withLook(Look.DEFAULT)).toBytes();
            } catch (IllegalArgumentException pastALimit) {
                throw new IOException(pastALimit.getMessage(), pastALimit);
            }
            Origin.write(out, text, creature.clipNames(), this);
        }
    }

    /** The text is that of a {@code .creature} file. It is parsed only for a creature that moves live. */
    record Saved(String text, Map<String, Double> speeds, List<String> once) implements Origin {
        @Override
        public Blueprint blueprint() {
            try {
                return CreatureFile.parse(text).blueprint();
            } catch (FormatException unreadable) {
                throw new IllegalStateException(
                        "live motion needs the blueprint in the j3o file, which cannot be read: "
                                + unreadable.getMessage(),
                        unreadable);
            }
        }

        @Override
        public double clipSpeed(String clip) {
            return speeds.getOrDefault(clip, 0.0);
        }

        @Override
        public boolean loops(String clip) {
            return !once.contains(clip);
        }

        @Override
        public void write(OutputCapsule out) throws IOException {
            Origin.write(out, text.getBytes(StandardCharsets.UTF_8), List.copyOf(speeds.keySet()), this);
        }
    }
}
