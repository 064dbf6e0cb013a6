package dev.bestiary.skin;

import java.util.List;

/** The list of stock skins. Making it renders none of them. */
final class StockSkins {
    static final List<Skin> ALL = List.of(
            Skin.PLAIN,
            Markings.stripes(),
            Markings.bands(),
            Markings.spots(),
            Markings.rosettes(),
            Markings.patches(),
            Markings.blotches(),
            Markings.dapples(),
            Markings.diamonds(),
            Markings.streaks(),
            Markings.marble(),
            Coverings.scales(),
            Coverings.plates(),
            Coverings.fur(),
            Coverings.feathers());

    private StockSkins() {}
}
