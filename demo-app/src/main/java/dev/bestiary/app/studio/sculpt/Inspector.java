package dev.bestiary.app.studio.sculpt;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Widgets.State;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.color.Color;
import dev.bestiary.edit.Edit;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.sculpt.Edited;
import dev.bestiary.sculpt.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The right panel: the selection, or else the creature as a whole, or the list of edits. */
final class Inspector {
    private static final Color IVORY = Color.oklch(0.95, 0.035, 90);

    private final SculptSession session;
    private final BodyPanel bodyPanel;
    private final BonePanel bonePanel;
    private final ColorPicker picker = new ColorPicker("Paint");

    Inspector(SculptSession session) {
        this.session = session;
        bodyPanel = new BodyPanel(session);
        bonePanel = new BonePanel(session);
    }

    void fill(FormLayout form) {
        Edited edited = session.work().edited();
        int waiting = edited.skipped().size();
        form.columns(2);
        form.button(
                "Creature",
                "Shows its name, its way of moving and its colours",
                State.lit(session.selected().isEmpty() && !session.listsEdits()),
                () -> session.setListsEdits(false));
        form.button(
                "Edits",
                waiting > 0
                        ? "Edits: " + waiting + " idle"
                        : "Edits: " + edited.edits().list().size(),
                "Lists what was changed by hand, which lasts through any change of genes",
                State.lit(session.listsEdits()),
                () -> session.setListsEdits(true));
        if (session.listsEdits()) {
            edits(form, edited);
        } else {
            session.selected().ifPresentOrElse(target -> selection(form, target), () -> bodyPanel.fill(form));
        }
    }

    private void edits(FormLayout form, Edited edited) {
        List<Edit<?>> edits = edited.edits().list();
        Map<Integer, String> skipped = edited.skipped();
        form.note(
                edits.isEmpty()
                        ? "Nothing has been changed by hand yet."
                        : "They are replayed in this order whenever the body grows again.");
        for (int i = 0; i < edits.size(); i++) {
            int index = i;
            Colors ink = skipped.containsKey(i) ? Colors.FAINT : Colors.TEXT;
            form.row(4, 1);
            form.cell(
                    FormLayout.ROW,
                    box -> form.ui()
                            .painter()
                            .text(box, edits.get(index).toString(), TextStyle.SMALL, ink, HAlignment.Left));
            form.button(
                    "Drop edit " + (i + 1),
                    "Drop",
                    "Takes back \"" + edits.get(i) + "\", and keeps the others",
                    State.PLAIN,
                    () -> session.change(
                            "drop edit",
                            work -> work.withEdited(
                                    edited.withEdits(edited.edits().without(index)))));
            if (skipped.containsKey(i)) {
                form.note("Idle, since " + skipped.get(i) + ".");
            }
        }
    }

    private void selection(FormLayout form, Target target) {
        Layout layout = session.layout();
        Optional<Attachment> part =
                layout.blueprint().anatomy().part(target.name()).filter(any -> target.kind() == Target.Kind.PART);
        form.heading(
                part.map(each -> each.part().kind().word()).orElse(target.kind().name()));
        form.text(target.toString(), TextStyle.STRONG, Colors.TEXT);
        Optional<Target> whole = layout.whole(target).filter(other -> part.isEmpty() && !other.equals(target));
        form.columns(2);
        form.button("Remove", "Takes it away. What lay beyond a single bone closes the gap (Delete)", session::remove);
        form.button(
                "Whole part",
                "Selects the part or the limb that it is in",
                State.enabled(whole.isPresent()),
                () -> whole.ifPresent(session::select));
        part.ifPresent(attachment -> PartPanel.fill(form, session, attachment));
        if (Verb.TWIN.targets().contains(target.kind())) {
            bonePanel.fill(form, target);
        }
        if (!layout.forms(target).isEmpty()) {
            color(form, target, layout);
        }
    }

    private void color(FormLayout form, Target target, Layout layout) {
        Color shown = layout.color(target);
        List<Color> swatches = new ArrayList<>(BodyPanel.colors(layout.blueprint()));
        swatches.addAll(List.of(IVORY, layout.blueprint().look().palette().ink()));
        List<String> names = List.of("base", "marking", "belly", "accent", "ivory", "ink");
        form.heading("Colour");
        form.columns(swatches.size());
        for (int i = 0; i < swatches.size(); i++) {
            Color color = swatches.get(i);
            String word = names.get(i);
            form.swatch(
                    "Paint " + word,
                    "Paints it in the " + word + " colour",
                    color,
                    color.equals(shown),
                    () -> session.edit(Verb.PAINT.of(target, color)));
        }
        picker.fill(form, shown, color -> session.adjust(any -> Verb.PAINT.of(target, color)));
    }
}
