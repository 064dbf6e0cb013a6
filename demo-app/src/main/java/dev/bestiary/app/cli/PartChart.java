package dev.bestiary.app.cli;

import dev.bestiary.Bitmap;
import dev.bestiary.anatomy.Catalogue;
import dev.bestiary.app.studio.stage.CloseUp;
import dev.bestiary.app.studio.ui.Colors;
import dev.bestiary.app.studio.ui.Lettering;
import dev.bestiary.app.studio.ui.TextStyle;
import dev.bestiary.blueprint.Look;
import dev.bestiary.blueprint.Part;
import dev.bestiary.color.Color;
import dev.bestiary.color.Palette;
import dev.bestiary.options.Options;
import dev.bestiary.part.Variant;
import dev.bestiary.picture.ContactSheet;
import dev.bestiary.skin.Skin;
import java.util.Arrays;
import java.util.List;

/** Draws the catalogue as one picture: each part on a plain body, over its name, in a run of cells for each kind. */
final class PartChart {
    private static final int COLUMNS = 10;
    private static final int WIDTH = 140;
    private static final int HEIGHT = 116;
    private static final int GAP = 6;
    /** The height of the line over a cell, for its kind, and of the one under it, for its name. */
    private static final int LINE = 24;

    private static final int DESCENT = 7;
    private static final float TYPE_ZOOM = 1.2f;
    private static final int WHITE = 0xFFFFFFFF;
    private static final Look PLAIN = Look.of(Palette.around(Color.oklch(0.76, 0.11, 62)), Skin.PLAIN);
    private static final Options OPTIONS = Options.DEFAULT.withTextureSize(768);

    private PartChart() {}

    static Bitmap draw(Catalogue catalogue, List<Part.Kind> kinds) {
        List<Variant> cells = kinds.stream()
                .flatMap(kind -> catalogue.variants(kind).stream())
                .toList();
        int places = cells.size();
        int width = Math.min(COLUMNS, places) * (WIDTH + GAP) + GAP;
        int height = (places + COLUMNS - 1) / COLUMNS * (HEIGHT + 2 * LINE + GAP) + GAP;
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, WHITE);
        List<Bitmap> pictures =
                cells.parallelStream().map(cell -> picture(catalogue, cell)).toList();
        Lettering headings = new Lettering(TextStyle.STRONG, TYPE_ZOOM, Colors.INK);
        Lettering names = new Lettering(TextStyle.BODY, TYPE_ZOOM, Colors.CAPTION);
        for (int i = 0; i < cells.size(); i++) {
            Variant cell = cells.get(i);
            int x = GAP + i % COLUMNS * (WIDTH + GAP);
            int y = GAP + i / COLUMNS * (HEIGHT + 2 * LINE + GAP) + LINE;
            for (int row = 0; row < HEIGHT; row++) {
                pictures.get(i).pixels().get(row * WIDTH, pixels, (y + row) * width + x, WIDTH);
            }
            if (i % COLUMNS == 0 || cells.get(i - 1).kind() != cell.kind()) {
                headings.write(cell.kind().word(), x, y - DESCENT, pixels, width);
            }
            String name = cell.name();
            names.write(name, x + (WIDTH - names.width(name)) / 2, y + HEIGHT + LINE - DESCENT, pixels, width);
        }
        return Bitmap.of(width, height, pixels);
    }

    private static Bitmap picture(Catalogue catalogue, Variant variant) {
        return ContactSheet.of(1, WIDTH, HEIGHT).render(List.of(CloseUp.portrait(catalogue, variant, PLAIN, OPTIONS)));
    }
}
