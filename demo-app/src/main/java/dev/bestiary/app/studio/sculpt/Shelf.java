package dev.bestiary.app.studio.sculpt;

import com.simsilica.lemur.HAlignment;
import dev.bestiary.Bitmap;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.stage.CloseUp;
import dev.bestiary.app.studio.ui.BitmapTexture;
import dev.bestiary.app.studio.ui.Box;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Control;
import dev.bestiary.app.studio.ui.FormLayout;
import dev.bestiary.app.studio.ui.Mouse;
import dev.bestiary.app.studio.ui.Text;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.app.studio.ui.Ui;
import dev.bestiary.app.studio.work.Newest;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.color.Palette;
import dev.bestiary.options.Options;
import dev.bestiary.part.Variant;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.picture.Portrait;
import dev.bestiary.skin.Skin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The catalogue, kind by kind, as pictures in the creature's colours. They are drawn off the render thread. */
final class Shelf {
    private static final List<Part.Kind> KINDS = Stream.of(Part.Kind.values())
            .filter(kind -> kind != Part.Kind.TRUNK)
            .toList();
    private static final int COLUMNS = 3;
    private static final int KIND_COLUMNS = 4;
    private static final float PICTURE = 62;
    private static final float CAPTION = 17;
    private static final int MAP_SIZE = 384;

    /** What a picture depends on, beside its variant. */
    private record Dress(Palette palette, int width, int height) {}

    private record Picture(Variant variant, Dress dress, Optional<Bitmap> bitmap) {}

    private final SculptSession session;
    private final SculptTool hand;
    private final Newest<Picture> painter = new Newest<>(Newest.worker("shelf"));
    private final Map<Variant, Picture> pictures = new HashMap<>();
    private final Map<Variant, BitmapTexture> textures = new HashMap<>();
    private Part.Kind kind = Part.Kind.LEG;

    Shelf(SculptSession session, SculptTool hand) {
        this.session = session;
        this.hand = hand;
    }

    boolean isBusy() {
        return painter.isBusy();
    }

    void fill(FormLayout form) {
        painter.poll(done -> pictures.put(done.variant(), done), failure -> {});
        form.heading("Parts");
        form.segments(
                KIND_COLUMNS,
                KINDS,
                kind,
                Shelf::label,
                each -> "Shows each " + each.word().replace('-', ' ') + " of the catalogue",
                each -> kind = each);
        List<Variant> variants = session.work().parts().catalogue().variants(kind);
        for (int i = 0; i < variants.size(); i++) {
            if (i % COLUMNS == 0) {
                form.columns(COLUMNS);
            }
            Variant variant = variants.get(i);
            form.cell(PICTURE + CAPTION, box -> cell(form.ui(), box, variant));
        }
        form.note("Drag one onto the body, or click it and then the body. Open a .part file to add your own.");
    }

    private void cell(Ui ui, Box box, Variant variant) {
        boolean held = session.held().equals(Optional.of(variant));
        boolean hot = ui.control(
                variant.kind().word() + ": " + variant.name(), variant.meaning(), box, new Control.Handler() {
                    @Override
                    public void press(Mouse mouse) {
                        session.hold(held || !mouse.left() ? null : variant);
                    }

                    @Override
                    public void release(Mouse mouse, boolean over) {
                        if (!over) {
                            hand.letGo(mouse);
                        }
                    }
                });
        ui.painter().plate(box, (held ? Colors.ACCENT : hot ? Colors.HOVER : Colors.CONTROL).rgba());
        ui.painter()
                .text(
                        box.bottomPart(CAPTION),
                        Text.label(variant.name()),
                        TextStyle.SMALL,
                        held ? Colors.INK : Colors.TEXT,
                        HAlignment.Center);
        Box frame = box.topPart(PICTURE + 2).inset(2, 2);
        Palette palette = session.work().blueprint().look().palette();
        Dress dress =
                new Dress(palette, Math.round(frame.width() * ui.scale()), Math.round(frame.height() * ui.scale()));
        Picture picture = pictures.get(variant);
        if ((picture == null || (!picture.dress().equals(dress) && !ui.isInGesture())) && !painter.isBusy()) {
            Catalogue catalogue = session.work().parts().catalogue();
            painter.request(() -> new Picture(variant, dress, draw(catalogue, variant, dress)));
        }
        Optional.ofNullable(picture)
                .flatMap(Picture::bitmap)
                .ifPresent(bitmap -> ui.painter()
                        .picture(
                                frame,
                                textures.computeIfAbsent(variant, any -> new BitmapTexture())
                                        .of(bitmap)));
    }

    /** A part that gives no creature gets no picture. Dropping it tells why. */
    private static Optional<Bitmap> draw(Catalogue catalogue, Variant variant, Dress dress) {
        try {
            Portrait portrait = CloseUp.portrait(
                    catalogue,
                    variant,
                    Look.of(dress.palette(), Skin.PLAIN),
                    Options.DEFAULT.withTextureSize(MAP_SIZE));
            return Optional.of(ContactSheet.of(1, dress.width(), dress.height()).render(List.of(portrait)));
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    private static String label(Part.Kind kind) {
        return kind == Part.Kind.DORSAL_FIN ? "Dorsal" : kind == Part.Kind.COVERING ? "Cover" : Text.label(kind.name());
    }
}
