package dev.bestiary.app.studio.sculpt;

import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.blueprint.Attachment;
import dev.bestiary.blueprint.Part;
import dev.bestiary.edit.Target;
import dev.bestiary.edit.Verb;
import dev.bestiary.part.Measure;
import dev.bestiary.part.Variant;
import java.util.Locale;

/** The controls of a selected part: its variant and its measures. */
final class PartPanel {
    private PartPanel() {}

    static void fill(FormLayout form, SculptSession session, Attachment attachment) {
        Part part = attachment.part();
        form.choice(
                "Variant",
                "Swaps it for another of its kind, and keeps its measures",
                session.work().parts().catalogue().names(part.kind()),
                part.variant(),
                name -> session.edit(Verb.SWAP.of(Target.part(attachment.name()), name)));
        Variant variant = session.work().parts().variantOf(part).orElse(null);
        if (variant == null) {
            form.note("The catalogue lacks this variant. Open its .part file to change it.");
            return;
        }
        form.note(variant.meaning());
        for (Measure measure : variant.measures()) {
            Target target = Target.measure(attachment.name(), measure.name());
            String label = Text.label(measure.name());
            if (measure.choices().isEmpty()) {
                double value = part.numbers().getOrDefault(measure.name(), measure.usual());
                form.slider(
                        label,
                        "",
                        value,
                        measure.min(),
                        measure.max(),
                        "%.2f",
                        to -> session.edit(Verb.SET.of(target, to)));
            } else {
                String value = part.choices()
                        .getOrDefault(measure.name(), measure.choices().get(0));
                form.choice(
                        "Its " + label.toLowerCase(Locale.ROOT),
                        "",
                        measure.choices(),
                        value,
                        to -> session.edit(Verb.CHOOSE.of(target, to)));
            }
            form.note(measure.meaning());
        }
    }
}
