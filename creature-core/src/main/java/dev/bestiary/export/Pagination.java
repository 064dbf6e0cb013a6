package dev.bestiary.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Shares clips out among pages. Engines want a clip on one texture, so only one that fills more than a page is split. */
final class Pagination {
    private final int side;
    private final List<List<Cut>> pages = new ArrayList<>();

    private Pagination(int side) {
        this.side = side;
    }

    /** Packs cuts, which are in the order of playing, onto pages of at most this many pixels a side. */
    static List<Shelves> of(List<Cut> cuts, int side) {
        int largest = cuts.stream()
                .mapToInt(cut -> Math.max(cut.width(), cut.height()))
                .max()
                .orElse(0);
        if (largest > side) {
            throw new IllegalArgumentException("a trimmed frame is " + largest + " pixels long, but a page only " + side
                    + "; ask for a smaller size or a larger page");
        }
        Pagination book = new Pagination(side);
        int first = 0;
        for (int next = 1; next <= cuts.size(); next++) {
            if (next == cuts.size() || cuts.get(next).frame().index() == 0) {
                book.add(cuts.subList(first, next));
                first = next;
            }
        }
        return book.pages.stream()
                .map(page -> Shelves.packed(page, side).orElseThrow())
                .toList();
    }

    private void add(List<Cut> clip) {
        for (List<Cut> page : pages) {
            if (fits(Stream.concat(page.stream(), clip.stream()).toList())) {
                page.addAll(clip);
                return;
            }
        }
        int first = 0;
        while (first < clip.size()) {
            int end = fits(clip.subList(first, clip.size())) ? clip.size() : first + 1;
            while (end < clip.size() && fits(clip.subList(first, end + 1))) {
                end++;
            }
            pages.add(new ArrayList<>(clip.subList(first, end)));
            first = end;
        }
    }

    private boolean fits(List<Cut> cuts) {
        return Shelves.packed(cuts, side).isPresent();
    }
}
