package dev.bestiary.export;

import dev.bestiary.export.Flipbook.Cell;
import dev.bestiary.export.Flipbook.Frame;
import dev.bestiary.export.Shelves.Position;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.motion.Clip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Describes a sheet as Aseprite does, with the keys that PixiJS and Phaser read beside those. */
record SheetDescription(Shelves layout, Cell cell, String prefix) {
    private static final int MILLISECONDS = 1000;
    /** The version of Aseprite whose format this is: tags have had {@code repeat} since then. */
    private static final String VERSION = "1.3";
    /** The colour that Aseprite gives a new slice. */
    private static final String SLICE_COLOR = "#0000ffff";

    JsonObject of(String imageName, List<String> furtherPages) {
        List<JsonObject> tags = new ArrayList<>();
        Map<String, List<String>> runs = new LinkedHashMap<>();
        List<Cut> cuts = layout.cuts();
        int first = 0;
        for (int next = 1; next <= cuts.size(); next++) {
            if (next == cuts.size() || cuts.get(next).frame().index() == 0) {
                Frame opening = cuts.get(first).frame();
                tags.add(tag(opening, first, next - 1));
                runs.putIfAbsent(
                        prefix + opening.clip().name(),
                        IntStream.range(first, next).mapToObj(Integer::toString).toList());
                first = next;
            }
        }
        JsonObject animations = new JsonObject();
        runs.forEach(animations::put);
        JsonObject meta = new JsonObject()
                .put("app", "Bestiary")
                .put("version", VERSION)
                .put("image", imageName)
                .put("format", "RGBA8888")
                .put("size", size(layout.width(), layout.height()))
                .put("scale", "1")
                .put("pixelsPerUnit", cell.pixelsPerUnit())
                .putUnless("related_multi_packs", furtherPages, List.of())
                .put("frameTags", tags)
                .put("slices", List.of(pivot()));
        List<JsonObject> frames = layout.rows().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Position::index))
                .map(this::frame)
                .toList();
        return new JsonObject()
                .put("frames", frames)
                .put("animations", animations)
                .put("meta", meta);
    }

    /** Phaser finds the frames of a tag by their numbers, so those are their names. */
    private JsonObject frame(Position place) {
        Cut cut = layout.cuts().get(place.index());
        return new JsonObject()
                .put("filename", Integer.toString(place.index()))
                .put("frame", box(place.x(), place.y(), cut.width(), cut.height()))
                .put("rotated", false)
                .put("trimmed", cut.width() < cell.width() || cut.height() < cell.height())
                .put("spriteSourceSize", box(cut.left(), cut.top(), cut.width(), cut.height()))
                .put("sourceSize", size(cell.width(), cell.height()))
                .put(
                        "anchor",
                        new JsonObject()
                                .put("x", (double) cell.pivotX() / cell.width())
                                .put("y", (double) cell.pivotY() / cell.height()))
                .put("duration", cut.frame().duration(MILLISECONDS));
    }

    private JsonObject tag(Frame opening, int from, int to) {
        Clip clip = opening.clip();
        return new JsonObject()
                .put("name", prefix + clip.name())
                .put("from", from)
                .put("to", to)
                .put("direction", "forward")
                .put("repeat", clip.loops() ? null : "1") // Aseprite writes this count as a text.
                .putUnless("firstFrame", opening.index(), 0)
                .putAll(ClipNotes.of(clip, cell.pixelsPerUnit()));
    }

    private JsonObject pivot() {
        JsonObject key = new JsonObject()
                .put("frame", 0)
                .put("bounds", box(0, 0, cell.width(), cell.height()))
                .put("pivot", new JsonObject().put("x", cell.pivotX()).put("y", cell.pivotY()));
        return new JsonObject().put("name", "pivot").put("color", SLICE_COLOR).put("keys", List.of(key));
    }

    private static JsonObject box(int x, int y, int width, int height) {
        return new JsonObject().put("x", x).put("y", y).putAll(size(width, height));
    }

    private static JsonObject size(int width, int height) {
        return new JsonObject().put("w", width).put("h", height);
    }
}
