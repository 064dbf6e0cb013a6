package dev.bestiary.app.studio.create;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.bestiary.Creature;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.stage.OrbitCamera;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.work.Clips;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.edit.Edits;
import dev.bestiary.genome.Genome;
import dev.bestiary.geometry.Bounds;
import dev.bestiary.jme.CreatureNode;
import dev.bestiary.jme.Creatures;
import dev.bestiary.options.Options;
import dev.bestiary.plan.BodyPlan;
import dev.bestiary.sculpt.Edited;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A grid of live creatures. Each appears when it has been made. */
final class Gallery {
    static final int COLUMNS = 4;
    static final int ROWS = 3;

    /** A cell is 1 high and this wide, and a creature fills this share of it. */
    private static final float CELL = 1.3f;

    private static final float FILL = 0.76f;
    /** The room above the grid, for the caption. */
    private static final float HEADROOM = 0.36f;

    private static final int MAP_SIZE = 512;

    /**
     * One place of the grid.
     *
     * @param seed the seed that gives it, or null for a child or a mutant
     */
    record Entry(
            String label,
            BodyPlan plan,
            Genome genome,
            Edits edits,
            @Nullable String seed) {
        Entry labelled(String text) {
            return new Entry(text, plan, genome, edits, null);
        }
    }

    private record Made(Entry entry, Options options, Creature creature) {}

    private final class Cell {
        final Newest<Made> maker = new Newest<>(worker);

        @Nullable
        Entry entry;

        @Nullable
        Options options;

        @Nullable
        CreatureNode node;
    }

    private final Executor worker = Newest.worker("gallery");
    private final Node scene;
    private final AssetManager assets;
    private final List<Cell> cells = new ArrayList<>();

    Gallery(Node scene, AssetManager assets) {
        this.scene = scene;
        this.assets = assets;
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            cells.add(new Cell());
        }
    }

    /** Returns the part of the plane that the grid takes. */
    static Bounds bounds() {
        return new Bounds(0, -ROWS, COLUMNS * CELL, HEADROOM).grown(0.06);
    }

    /** Returns where a place of the grid is on screen. */
    static Box box(int index, OrbitCamera camera) {
        Vector3f middle = middle(index);
        Vector2f topLeft = camera.onScreen(middle.add(-CELL / 2, 0.5f, 0));
        Vector2f bottomRight = camera.onScreen(middle.add(CELL / 2, -0.5f, 0));
        return new Box(topLeft.x, topLeft.y, bottomRight.x - topLeft.x, bottomRight.y - topLeft.y);
    }

    /** Shows some entries in reading order, and keeps those that are there already. */
    void show(List<Entry> entries, Options options, Catalogue catalogue) {
        Options small = options.withTextureSize(MAP_SIZE);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Entry entry = i < entries.size() ? entries.get(i) : null;
            if (entry == null) {
                cell.entry = null;
                empty(cell);
            } else if (!entry.equals(cell.entry) || !small.equals(cell.options)) {
                cell.entry = entry;
                cell.options = small;
                cell.maker.request(() -> make(entry, small, catalogue));
            }
        }
    }

    void update(Consumer<Throwable> onFailure) {
        for (int i = 0; i < cells.size(); i++) {
            int index = i;
            cells.get(i).maker.poll(made -> place(index, made), onFailure);
        }
    }

    boolean isBusy() {
        return cells.stream().anyMatch(cell -> cell.maker.isBusy());
    }

    private static Made make(Entry entry, Options options, Catalogue catalogue) {
        Creature creature = Creature.of(
                Edited.of(entry.plan().blueprint(entry.genome()), entry.edits(), catalogue)
                        .blueprint(),
                options);
        Clips.prepared(Clips.usual(creature), creature);
        return new Made(entry, options, creature);
    }

    private void place(int index, Made made) {
        Cell cell = cells.get(index);
        if (cell.entry == null) {
            return;
        }
        empty(cell);
        CreatureNode node = new Creatures(assets).create(made.creature());
        Bounds box = made.creature().mesh().bounds();
        float scale = FILL * (float) Math.min(CELL / box.width(), 1 / box.height());
        node.setLocalScale(scale);
        node.setLocalTranslation(middle(index)
                .subtractLocal(
                        scale * (float) box.center().x(),
                        scale * (float) box.center().y() - 0.06f,
                        0));
        node.play(Clips.usual(made.creature()).name());
        scene.attachChild(node);
        cell.node = node;
    }

    private static void empty(Cell cell) {
        if (cell.node != null) {
            cell.node.release();
            cell.node = null;
        }
    }

    private static Vector3f middle(int index) {
        int row = index / COLUMNS;
        return new Vector3f((index % COLUMNS + 0.5f) * CELL, -row - 0.5f, 0);
    }
}
