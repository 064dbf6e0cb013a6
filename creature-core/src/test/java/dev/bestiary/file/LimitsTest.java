package dev.bestiary.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bestiary.Creature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files at and past each limit, opened and built in a JVM of 256 MB. */
class LimitsTest {
    private static final String BODY = "bones: [{name: 'r'}, {name: 'b', parent: 'r', offset: [1, 0], thickness: 0.3}]";
    private static final String BUILT = "built";
    private static final int AFTER_THE_HEADER = 33;

    private final Map<String, String> expected = new LinkedHashMap<>();

    @TempDir
    Path folder;

    /** Prints what becomes of each creature in a folder. */
    static final class Opener {
        private Opener() {}

        public static void main(String[] args) throws IOException {
            for (String name : Path.of(args[0]).toFile().list((folder, file) -> file.endsWith(".creature"))) {
                try {
                    Creature.of(CreatureFile.read(Path.of(args[0], name)).blueprint());
                    System.out.println(name + " " + BUILT);
                } catch (FormatException | IllegalArgumentException refusal) {
                    System.out.println(name + " " + refusal.getMessage());
                }
            }
        }
    }

    @Test
    void eachIsBuiltOrRefusedWithItsLimit() throws Exception {
        addTexts();
        addParts();
        addImages();
        Path log = folder.resolve("log");
        Process opener = Samples.java(Opener.class, folder.toString())
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(opener.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            opener.destroyForcibly();
        }

        List<String> lines = Files.readAllLines(log, Charset.forName("ISO-8859-1"));
        assertThat(opener.exitValue()).as("%s", lines).isZero();
        expected.forEach((name, outcome) -> assertThat(lines)
                .filteredOn(line -> line.startsWith(name + ".creature "))
                .singleElement()
                .asString()
                .contains(outcome));
    }

    private void addTexts() throws IOException {
        add("size", " ".repeat(16 << 20) + BODY, "the limit is 16 MB");
        add("nesting", "bones: " + "[".repeat(1_000_000), "the limit is 32");
        add("values", "bones: " + list(600_000, i -> "{}"), "the limit is 500000");
        add("keys", "a: 1,".repeat(5000), "the limit is 4096");
        add("accents", "bones: [{name: 'e" + "\u0301\u0323".repeat(300_000) + "'}]", "the limit is 1000");
    }

    private void addParts() throws IOException {
        add("chain", bones(4096, i -> "parent: 'b" + (i - 1) + "', offset: [0.3, 0], thickness: 0.1"), BUILT);
        add("bones", bones(16_385, i -> "parent: 'b0'"), "the limit is 16384");
        add("branches", bones(4096, i -> "parent: 'b0', offset: [1, 0], thickness: 0.1"), "the limit is 512");
        add("pile", bones(2000, i -> "parent: 'b" + (i - 1) + "', thickness: 0.3"), "overlap");
        add(
                "hair",
                bones(2, i -> "parent: 'b0', offset: [10000, 0], thickness: 0.0001, shape: 'metaballs'"),
                "\"b1\" is too fine");
        add(
                "beads",
                bones(2, i -> "parent: 'b0', offset: [50, 0], thickness: 0.001, shape: 'metaballs', smoothness: 1"),
                "metaballs would need");
        add("comb", comb(16_384), "end a limb, but the limit is 4096");
        add("teeth", comb(8190), "the limit is 320000");
        add(
                "bush",
                bones(
                        4096,
                        i -> "parent: 'b" + (i - 1) / 8
                                + "', offset: [0.2, 0], thickness: 0.05, shape: 'arc', bend: 1"),
                "overlap");
        add("speck", bones(2, i -> "parent: 'b0', thickness: 1e-7"), "too thin");
        add("giant", bones(2, i -> "parent: 'b0', offset: [100, 0], thickness: 100"), "make it smaller");
        add("sail", BODY + ", details: [{bone: 'b', sheet: [[0, 0], [200, 0], [0, 200]]}]", "make it smaller");
        add("layers", BODY + ", layers: " + list(257, i -> "{name: 'l" + i + "', depth: 1}"), "the limit is 256");
        add(
                "eyes",
                BODY + ", eyes: " + list(257, i -> "{name: 'e" + i + "', bone: 'b', radius: 0.1}"),
                "the limit is 256");
        add("details", details(2049, "[[0, 0, 0.01]]"), "the limit is 2048");
        add("coats", details(2048, "[[0, 0, 1]]"), "overlap");
        add("points", details(17, list(1024, i -> "[0, 0, 0.01]")), "the limit is 16384");
        add("scribble", details(16, list(1024, i -> "[" + i % 2 / 100.0 + ", 0, 0.02]")), "overlap");
    }

    private void addImages() throws IOException {
        byte[] small = png(1, "tEXt", new byte[] {'a', 0});
        addImage("largest", png(2048, "tEXt", new byte[] {'a', 0}), 1, BUILT);
        addImage("pixels", png(2048, "tEXt", new byte[] {'a', 0}), 2, "0 more pixels");
        addImage("bomb", png(30_000, "tEXt", new byte[] {'a', 0}), 1, "the limit is 2048");
        addImage("padded", Arrays.copyOf(small, 9 << 20), 64, "16 MB in all");
        byte[] boast = png(1, "PLTE", new byte[3]);
        ByteBuffer.wrap(boast).putInt(AFTER_THE_HEADER, Integer.MAX_VALUE - 100);
        addImage("boast", boast, 1, "damaged");
        ByteArrayOutputStream crumbs = new ByteArrayOutputStream();
        crumbs.write(small, 0, AFTER_THE_HEADER);
        for (int i = 0; i < 1_300_000; i++) {
            crumbs.write(chunk("abCd", new byte[0]));
        }
        addImage("crumbs", crumbs.toByteArray(), 1, "damaged");
        ByteArrayOutputStream comment = new ByteArrayOutputStream();
        comment.write(new byte[] {'a', 0, 0});
        comment.write(zeros(300));
        addImage("comment", png(1, "zTXt", comment.toByteArray()), 1, BUILT);
    }

    private void add(String name, String keys, String outcome) throws IOException {
        Files.writeString(folder.resolve(name + ".creature"), "{format: 1, " + keys + "}");
        expected.put(name, outcome);
    }

    private void addImage(String name, byte[] png, int uses, String outcome) throws IOException {
        Files.write(folder.resolve(name + ".png"), png);
        String nodes =
                list(uses, i -> "{name: 'marking" + "s".repeat(i) + "', kind: 'image', image: '" + name + ".png'}");
        add(name, BODY + ", look: {skin: {nodes: " + nodes + "}}", outcome);
    }

    private static String bones(int count, IntFunction<String> keys) {
        return "bones: " + list(count, i -> "{name: 'b" + i + "', " + (i == 0 ? "" : keys.apply(i)) + "}");
    }

    /** Every second bone is a tooth. */
    private static String comb(int count) {
        return bones(
                count,
                i -> "thickness: 0.05, "
                        + (i % 2 == 0
                                ? "offset: [0, 0.2], parent: 'b" + (i - 1)
                                : "offset: [0.2, 0], parent: 'b" + Math.max(0, i - 2))
                        + "'");
    }

    private static String details(int count, String stroke) {
        return BODY + ", details: " + list(count, i -> "{bone: 'b', placement: 'paint', stroke: " + stroke + "}");
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }

    /** A black square with one more chunk. It has the pixels for a side of 2048 at most. */
    private static byte[] png(int side, String type, byte[] data) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.write(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'});
        png.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13).putInt(side).putInt(side).put((byte) 8).array()));
        png.write(chunk(type, data));
        png.write(chunk("IDAT", zeros(5)));
        png.write(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(UTF_8))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) check.getValue()).array();
    }

    private static byte[] zeros(int megabytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream packer = new DeflaterOutputStream(packed)) {
            for (int i = 0; i < megabytes; i++) {
                packer.write(new byte[1 << 20]);
            }
        }
        return packed.toByteArray();
    }
}
