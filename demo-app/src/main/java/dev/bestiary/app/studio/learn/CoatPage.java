package dev.bestiary.app.studio.learn;

import com.jme3.math.ColorRGBA;
import com.simsilica.lemur.HAlignment;
import dev.bestiary.Bitmap;
import dev.bestiary.app.studio.stage.Canvas;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.blueprint.Blueprint;
import dev.bestiary.geometry.Vec2;
import dev.bestiary.skin.Skin;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.Raster;
import dev.bestiary.texture.TextureNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The nodes of the creature's coat, wired together. Changes here are real edits of the creature, and can be undone. */
final class CoatPage implements Page {
    private static final int TILE = 128;
    /** The share of the stage's height that the creature takes, above the network. */
    private static final float CREATURE_SHARE = 0.3f;

    private static final float WIDEST_CELL = 150;
    private static final float TALLEST_CELL = 130;
    /** The share of a cell's width that a thumbnail may take. The rest is for wires. */
    private static final float THUMBNAIL_SHARE = 0.66f;

    private static final float WIRE = 1.6f;
    private static final float PLUG_GAP = 5;
    private static final int WIRE_PIECES = 16;
    private static final float INPUT_HEIGHT = 56;

    private record Tiles(Map<String, Bitmap> bitmaps, long nanos) {}

    private final Lesson lesson;
    private final Newest<Tiles> renderer;
    private final Map<String, BitmapTexture> pictures = new HashMap<>();
    private Network ordered = Network.of();
    private NetworkLayout graph = new NetworkLayout(List.of());
    private Tiles tiles = new Tiles(Map.of(), 0);
    private Map<NetworkLayout.Slot, Box> cells = Map.of();
    private String selected = "";

    CoatPage(Lesson lesson) {
        this.lesson = lesson;
        renderer = new Newest<>(lesson.worker);
    }

    @Override
    public String name() {
        return "Coat";
    }

    @Override
    public String title() {
        return "A network of textures";
    }

    @Override
    public String text() {
        return "A coat pattern is a small network: generators make tiles, and filters warp and blend them. The nodes named marking, accent and relief are what the painter reads. A change here is a real edit of your creature, which undo takes back.";
    }

    @Override
    public String caption() {
        return graph.columns().isEmpty()
                ? "This coat has no nodes. Choose another at the right"
                : "Tiles flow from left to right";
    }

    @Override
    public String hint() {
        return "Click a node to change its settings";
    }

    @Override
    public void facts(FormLayout form) {
        List<TextureNode> nodes = skin().network().nodes();
        form.fact("Nodes", Text.count(nodes.size()));
        form.fact(
                "Wires",
                Text.count(nodes.stream().mapToInt(node -> node.inputs().size()).sum()));
        form.fact("Time for all tiles", Text.format("%.2f ms", tiles.nanos() / 1e6));
    }

    @Override
    public void controls(FormLayout form) {
        form.heading("Network");
        form.choice(
                "Stock coat",
                "Dresses the creature in a coat of the library",
                Skin.stock().stream().map(Skin::name).toList(),
                skin().name(),
                name -> edit("coat", old -> Skin.named(name)));
        skin().network().node(selected).ifPresent(node -> {
            form.heading("Node: " + node.name());
            form.fact("Kind", node.kind().id());
            if (!node.inputs().isEmpty()) {
                form.note("Reads " + String.join(", ", node.inputs()));
                form.cell(INPUT_HEIGHT, box -> {
                    for (int i = 0; i < node.inputs().size(); i++) {
                        Box place = new Box(box.x() + i * (INPUT_HEIGHT + 5), box.y(), INPUT_HEIGHT, INPUT_HEIGHT);
                        thumbnail("input " + i, node.inputs().get(i), place);
                    }
                });
            }
            NodeSettings.add(
                    form,
                    node,
                    (setting, value) -> edit(
                            node.name() + " " + setting,
                            old -> Skin.of(old.name(), old.network().with(node.name(), setting, value), old.taper())));
        });
    }

    @Override
    public void update(Box room) {
        Network network = skin().network();
        if (!network.equals(ordered)) {
            ordered = network;
            graph = NetworkLayout.of(network);
            renderer.request(() -> render(network));
            if (network.node(selected).isEmpty()) {
                selected = network.nodes().stream()
                        .map(TextureNode::name)
                        .findFirst()
                        .orElse("");
            }
        }
        renderer.poll(this::show, lesson.bench.status()::complain);
        lesson.camera().front(); // The wires are in the scene, and the thumbnails on the screen.
        lesson.frame(lesson.bounds(Lesson.SNUG), room.topPart(CREATURE_SHARE * room.height()));
        lesson.figure.show(
                lesson.creature(), lesson.unposed(), lesson.creature().colorMap());
        cells = graph.cells(room.bottomPart((1 - CREATURE_SHARE) * room.height()), WIDEST_CELL, TALLEST_CELL);
    }

    @Override
    public void exit() {
        freePictures();
    }

    @Override
    public boolean isBusy() {
        return renderer.isBusy();
    }

    @Override
    public void overStage(Box room) {
        cells.forEach((slot, cell) -> {
            if (slot.lane()) {
                return;
            }
            String name = slot.node();
            Box tile = tile(cell);
            thumbnail("node " + name, name, tile);
            Box line = new Box(cell.x(), tile.bottom() + 2, cell.width(), TextStyle.SMALL.line());
            if (line.bottom() <= cell.bottom()) {
                lesson.painter()
                        .text(
                                line,
                                name,
                                TextStyle.SMALL,
                                name.equals(selected) ? Colors.INK : Colors.CAPTION,
                                HAlignment.Center);
            }
        });
    }

    @Override
    public void draw(Canvas canvas) {
        cells.forEach((slot, cell) -> {
            Box to = port(slot);
            List<String> sources = NetworkLayout.sources(ordered, slot);
            for (int i = 0; i < sources.size(); i++) {
                Box from = port(graph.before(slot, sources.get(i)));
                float y = to.y() + to.height() * (i + 1) / (sources.size() + 1);
                Vec2 end = lesson.under(to.x() - PLUG_GAP, y);
                ColorRGBA color = (sources.get(i).equals(selected) ? Inks.BLUE : Inks.GREY).rgba();
                wire(canvas, lesson.under(from.right(), from.y() + from.height() / 2), end, color);
                if (slot.lane()) {
                    canvas.line(end, lesson.under(to.right(), y), WIRE, color);
                } else {
                    canvas.dot(end, WIRE, color);
                }
            }
        });
    }

    /** Returns what a slot's wires join: a thumbnail, or a stretch of lane as wide as one. */
    private Box port(NetworkLayout.Slot slot) {
        Box cell = Objects.requireNonNull(cells.get(slot));
        return slot.lane() ? cell.centered(THUMBNAIL_SHARE * cell.width(), 0) : tile(cell);
    }

    private static void wire(Canvas canvas, Vec2 start, Vec2 end, ColorRGBA color) {
        Vec2 last = start;
        for (int i = 1; i <= WIRE_PIECES; i++) {
            double share = (double) i / WIRE_PIECES;
            double eased = share * share * (3 - 2 * share);
            Vec2 next = new Vec2(
                    start.toward(end, share).x(), start.toward(end, eased).y());
            canvas.line(last, next, WIRE, color);
            last = next;
        }
    }

    private static Box tile(Box cell) {
        float side = Math.max(cell.height() / 3, cell.height() - 1.6f * TextStyle.SMALL.line());
        side = Math.min(side, THUMBNAIL_SHARE * cell.width());
        return cell.topPart(Math.max(side, cell.height() - TextStyle.SMALL.line()))
                .centered(side, side);
    }

    private void thumbnail(String control, String node, Box box) {
        String tip = skin().network()
                .node(node)
                .map(found -> node + ": " + found.kind().id())
                .orElse(node);
        boolean hot = lesson.bench.ui().control(control, tip, box, Control.Handler.click(() -> selected = node));
        float rim = node.equals(selected) || hot ? 3 : 1;
        lesson.painter().fill(box.inset(-rim, -rim), node.equals(selected) ? Inks.BLUE.rgba() : Inks.GREY.rgba());
        Bitmap bitmap = tiles.bitmaps().get(node);
        if (bitmap != null) {
            lesson.painter()
                    .picture(
                            box,
                            pictures.computeIfAbsent(node, any -> new BitmapTexture())
                                    .of(bitmap));
        }
    }

    private void show(Tiles rendered) {
        freePictures();
        tiles = rendered;
    }

    private void freePictures() {
        pictures.values().forEach(BitmapTexture::free);
        pictures.clear();
    }

    private Skin skin() {
        return lesson.specimen
                .standIn()
                .orElse(lesson.bench.workshop().work().blueprint())
                .look()
                .skin();
    }

    private void edit(String name, UnaryOperator<Skin> change) {
        Blueprint standIn = lesson.specimen.standIn().orElse(null);
        if (standIn == null) {
            lesson.bench.workshop().edit(name, work -> work.withSkin(change.apply(skin())));
            return;
        }
        try {
            lesson.specimen.setStandIn(standIn.withLook(standIn.look().withSkin(change.apply(skin()))));
        } catch (IllegalArgumentException refusal) {
            lesson.bench.status().complain(refusal);
        }
    }

    private static Tiles render(Network network) {
        long start = System.nanoTime();
        Map<String, Raster> rasters =
                network.render(network.nodes().stream().map(TextureNode::name).toList(), TILE);
        long nanos = System.nanoTime() - start;
        Map<String, Bitmap> bitmaps = new HashMap<>();
        rasters.forEach((name, raster) -> bitmaps.put(name, Bitmap.of(TILE, TILE, raster.toArgb())));
        return new Tiles(bitmaps, nanos);
    }
}
