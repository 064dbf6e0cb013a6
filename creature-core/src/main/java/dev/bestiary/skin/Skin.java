package dev.bestiary.skin;

import dev.bestiary.internal.util.Numbers;
import dev.bestiary.texture.Network;
import dev.bestiary.texture.Raster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A coat pattern: a network whose nodes named {@code marking}, {@code accent} and {@code relief}, each optional, are its
 * outputs. It is an immutable value that any thread may use.
 *
 * <p>Each output is a square, seamless grey tile, rendered once, when one is first asked for. On a creature, x runs
 * toward the head (and down a leg) and row 0 lies toward the back. A tile is about as long as a cat's torso.
 */
public final class Skin {
    private static final int SIZE = 128;
    private static final String MARKING = "marking";
    private static final String ACCENT = "accent";
    private static final String RELIEF = "relief";
    /** The relief that changes nothing. */
    private static final double LEVEL = 0.5;

    /** No marks and no relief. */
    public static final Skin PLAIN = of("plain", Network.of(), 0);

    private final String name;
    private final Network network;
    private final double taper;
    private final List<String> outputs = new ArrayList<>();
    private volatile @Nullable Map<String, Raster> tiles;

    private Skin(String name, Network network, double taper) {
        this.name = name;
        this.network = network;
        this.taper = taper;
        for (String output : List.of(MARKING, ACCENT, RELIEF)) {
            if (network.node(output).isPresent()) {
                outputs.add(output);
            }
        }
    }

    /**
     * Returns a skin, without rendering it.
     *
     * @param taper 0 to 1; see {@link #taper()}
     * @throws IllegalArgumentException if the network has nodes but no output, or is too costly to render
     */
    public static Skin of(String name, Network network, double taper) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a skin needs a name");
        }
        // Adding zero turns -0 into 0, so that equal skins have equal hashes.
        Skin skin = new Skin(name, network, Numbers.require("a skin's taper", taper, 0, 1) + 0.0);
        if (skin.outputs.isEmpty() && !network.nodes().isEmpty()) {
            throw new IllegalArgumentException(
                    "skin '" + name + "' would show nothing: it has no node named marking, accent or relief");
        }
        network.check(skin.outputs, SIZE);
        return skin;
    }

    /** Returns the skins that come with the library, {@link #PLAIN} first. */
    public static List<Skin> stock() {
        return StockSkins.ALL;
    }

    /** Returns the stock skin of a name, in any letter case, or refuses the name and lists the right ones. */
    public static Skin named(String name) {
        for (Skin skin : stock()) {
            if (skin.name.equalsIgnoreCase(name.strip())) {
                return skin;
            }
        }
        throw new IllegalArgumentException("there is no stock skin '" + name + "'; the skins are "
                + stock().stream().map(Skin::name).toList());
    }

    public String name() {
        return name;
    }

    public Network network() {
        return network;
    }

    /** Returns how strongly marks shrink toward the belly, from 0 (as scales) to 1 (as a tiger's stripes). */
    public double taper() {
        return taper;
    }

    /** Returns where the marking colour goes, as a ramp: about 1 in a mark's middle, 0.5 at its edge, 0 well outside. */
    public Optional<Raster> marking() {
        return tile(MARKING);
    }

    /** Returns where the accent colour goes, over the marking, as a ramp of the same kind. */
    public Optional<Raster> accent() {
        return tile(ACCENT);
    }

    /** Returns the surface's height. Colour is multiplied by 0.5 plus this, so 0.5 changes nothing. */
    public Optional<Raster> relief() {
        return tile(RELIEF);
    }

    private Optional<Raster> tile(String output) {
        Map<String, Raster> rendered = tiles;
        return Optional.ofNullable((rendered == null ? render() : rendered).get(output));
    }

    private synchronized Map<String, Raster> render() {
        Map<String, Raster> rendered = tiles;
        if (rendered == null) {
            rendered = new HashMap<>();
            for (Map.Entry<String, Raster> tile : network.render(outputs, SIZE).entrySet()) {
                Raster picture = tile.getValue();
                rendered.put(tile.getKey(), tile.getKey().equals(RELIEF) ? picture.toGrey(LEVEL) : picture.toMask());
            }
            tiles = rendered;
        }
        return rendered;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Skin that
                && name.equals(that.name)
                && taper == that.taper
                && network.equals(that.network);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, taper, network);
    }

    @Override
    public String toString() {
        return "Skin[" + name + "]";
    }
}
