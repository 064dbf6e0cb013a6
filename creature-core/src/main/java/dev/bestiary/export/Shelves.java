package dev.bestiary.export;

import dev.bestiary.internal.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where cuts lie on one sheet: in rows, the tallest first. Rows waste little, since frames are alike, and a sheet can be
 * drawn and written one row at a time.
 *
 * @param cuts in the order of playing
 */
record Shelves(List<Cut> cuts, List<List<Position>> rows, int width, int height) {
    /** How many widths are tried for a packed sheet. */
    private static final int TRIES = 48;

    /** The top left corner of the cut of an index. */
    record Position(int index, int x, int y) {}

    /** Lays out cuts of one size in reading order, in a grid that is about square. */
    static Shelves grid(List<Cut> cuts) {
        Cut cell = cuts.get(0);
        int columns = Numbers.clamp(
                (int) Math.ceil(Math.sqrt((double) cuts.size() * cell.height() / cell.width())), 1, cuts.size());
        return of(cuts, columns * cell.width());
    }

    /** Returns the smallest and squarest layout that it finds within a side, if there is one. */
    static Optional<Shelves> packed(List<Cut> cuts, int side) {
        double area = cuts.stream()
                .mapToDouble(cut -> (double) cut.width() * cut.height())
                .sum();
        double narrowest = Math.min(side, Math.sqrt(area));
        double widest = Math.min(side, 2 * narrowest);
        return IntStream.concat(
                        IntStream.range(0, TRIES).map(i -> (int) Numbers.mix(narrowest, widest, (double) i / TRIES)),
                        IntStream.of(side))
                .distinct()
                .mapToObj(width -> of(cuts, width))
                .filter(layout -> layout.width <= side && layout.height <= side)
                .min(Comparator.comparingInt(layout -> layout.width + layout.height));
    }

    private static Shelves of(List<Cut> cuts, int widest) {
        List<Integer> order = IntStream.range(0, cuts.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -cuts.get(index).height()))
                .toList();
        List<List<Position>> rows = new ArrayList<>();
        int x = 0;
        int y = 0;
        int width = 0;
        int height = 0;
        for (int index : order) {
            Cut cut = cuts.get(index);
            if (rows.isEmpty() || x + cut.width() > widest) {
                rows.add(new ArrayList<>());
                x = 0;
                y = height;
                height += cut.height();
            }
            rows.get(rows.size() - 1).add(new Position(index, x, y));
            x += cut.width();
            width = Math.max(width, x);
        }
        return new Shelves(List.copyOf(cuts), rows, width, height);
    }
}
