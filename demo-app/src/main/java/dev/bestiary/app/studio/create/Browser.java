package dev.bestiary.app.studio.create;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.create.Gallery.Entry;
import dev.bestiary.app.studio.mode.Captions;
import dev.bestiary.app.studio.mode.Workbench;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.ui.Widgets;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.app.studio.work.Work;
import java.util.List;

/** What Create mode has on the stage: the one creature, or a gallery to pick from. */
final class Browser {
    /** The choices, with what each shows. */
    enum View {
        ONE("The creature, with its genes"),
        GALLERY("Twelve new creatures. Click one to take it"),
        BREED("Two parents and their children. Click one to take it"),
        MUTATE("Relatives of the creature. Click one to take it");

        final String meaning;

        View(String meaning) {
            this.meaning = meaning;
        }
    }

    private static final float CHIP = 22;
    private static final float GLOW = 0.16f;

    private final Workbench bench;
    private final Candidates candidates;
    private final Gallery gallery;
    private View view = View.ONE;
    private List<Entry> entries = List.of();

    Browser(Workbench bench) {
        this.bench = bench;
        candidates = new Candidates();
        gallery = new Gallery(bench.stage().extras(), bench.application().getAssetManager());
    }

    boolean isOpen() {
        return view != View.ONE;
    }

    boolean isBusy() {
        return gallery.isBusy();
    }

    void open(View next) {
        view = next;
        bench.stage().setCreatureShown(!isOpen());
        bench.stage().camera().front();
        update();
    }

    void drawAgain() {
        candidates.drawAgain();
    }

    void update() {
        Work work = bench.workshop().work();
        entries = switch (view) {
            case ONE -> List.of();
            case GALLERY -> candidates.strangers(work);
            case BREED -> candidates.family(work);
            case MUTATE -> candidates.mutants(work);
        };
        gallery.show(entries, work.options(), work.parts().catalogue());
        gallery.update(bench.status()::complain);
        if (isOpen()) {
            bench.stage().camera().frame(Gallery.bounds());
        }
    }

    void panel(FormLayout form) {
        form.heading("Show");
        form.segments(
                4, List.of(View.values()), view, each -> Text.label(each.name()), each -> each.meaning, this::open);
        if (view == View.MUTATE) {
            form.slider(
                    "Amount",
                    "0 is the same creature, and 1 a distant cousin",
                    candidates.amount(),
                    0,
                    1,
                    "%.2f",
                    candidates::setAmount);
        }
        if (isOpen()) {
            form.button("Twelve more", "Draws the gallery again (R)", this::drawAgain);
            form.note("Point at a creature, and click its A or B to make it a parent. Breed shows their children.");
        }
    }

    void overStage(Box stage) {
        Ui ui = bench.ui();
        // The grid stays square on, so the stage takes no drag and no wheel.
        ui.control("Grid", "", stage, new Control.Handler() {
            @Override
            public boolean scroll(Mouse mouse, float notches) {
                return true;
            }
        });
        Captions.write(ui.painter(), stage, Text.label(view.name()), view.meaning);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Box box = Gallery.box(i, bench.stage().camera()).inset(2, 2);
            ui.control("Cell " + (i + 1), "", box, Control.Handler.click(() -> take(entry)));
            boolean over = ui.dialog().isEmpty()
                    && box.contains(ui.mouse().x(), ui.mouse().y());
            if (over) {
                ui.painter().plate(box, Colors.ACCENT.rgba().setAlpha(GLOW));
            }
            ui.painter().text(box.bottomPart(CHIP), entry.label(), TextStyle.SMALL, Colors.CAPTION, HAlignment.Center);
            Box corner = box.inset(4, 4).topPart(CHIP);
            parentChip(entry, i, true, corner.leftPart(CHIP), over);
            parentChip(entry, i, false, corner.leftPart(2 * CHIP + 3).rightPart(CHIP), over);
        }
    }

    private void parentChip(Entry entry, int index, boolean first, Box box, boolean offered) {
        boolean chosen = candidates.isParent(first, entry);
        String letter = first ? "A" : "B";
        if (chosen || offered) {
            Widgets.button(
                    bench.ui(),
                    box,
                    "Parent " + letter + " " + (index + 1),
                    letter,
                    "Makes this parent " + letter,
                    State.lit(chosen),
                    () -> candidates.setParent(first, entry));
        }
    }

    private void take(Entry entry) {
        String seed = entry.seed();
        bench.workshop()
                .edit(
                        "pick",
                        work -> GeneEdits.taken(
                                seed == null ? work : work.withSeed(seed),
                                entry.plan(),
                                entry.genome(),
                                entry.edits()));
        open(View.ONE);
    }
}
