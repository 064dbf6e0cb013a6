package dev.bestiary.file;

import dev.bestiary.Bitmap;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.Value;
import dev.bestiary.internal.scenery.sprite.Generator;
import dev.bestiary.internal.scenery.sprite.Peaks;
import dev.bestiary.internal.scenery.sprite.Plant;
import dev.bestiary.internal.scenery.sprite.PostProcess;
import dev.bestiary.internal.scenery.sprite.Rock;
import dev.bestiary.internal.scenery.sprite.Tree;
import dev.bestiary.sprite.Sprite;
import dev.bestiary.texture.Raster;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stock sprite, with any of its measures changed by keys beside its name. */
final class SpriteFormat {
    private static final List<String> FINISH = List.of("snow", "fruits", "fruit", "ink", "blur");
    private static final List<String> TREE = List.of(
            "bark",
            "nodes",
            "radius",
            "sway",
            "tapers",
            "branches",
            "length",
            "firstAngle",
            "secondAngle",
            "mirrored",
            "leaves",
            "foliage");
    private static final List<String> ROCK = List.of("ramp", "points", "roughness", "faces", "puff");
    private static final List<String> PLANT = List.of("ramp", "radius", "blade");
    private static final List<String> MOUNTAINS = List.of("ramp", "snow");

    /** A generator with the measures that a file gave it. */
    record Tuned(Generator generator) implements Sprite {
        @Override
        public Bitmap draw(int width, int height, long seed) {
            return generator.draw(width, height, seed);
        }

        @Override
        public double aspect() {
            return generator.aspect();
        }
    }

    private SpriteFormat() {}

    /** Returns the keys that change a sprite. Without one it is all keys, so that a misspelt "sprite" is the fault named. */
    static List<String> keys(@Nullable Generator stock) {
        if (stock instanceof Peaks) {
            return MOUNTAINS;
        }
        Stream<List<String>> own = stock == null
                ? Stream.of(TREE, ROCK, PLANT)
                : Stream.of(stock instanceof Tree ? TREE : stock instanceof Rock ? ROCK : PLANT);
        return Stream.concat(own, Stream.of(FINISH))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Refuses the keys that would have no effect on an image. */
    static Sprite picture(Raster image, Fields fields) {
        keys(null)
                .forEach(key -> fields.find(key).ifPresent(value -> {
                    throw value.mistake("an image is drawn as it is, and takes no key \"" + key + "\"");
                }));
        return Sprite.of(Bitmap.of(image.width(), image.height(), image.toArgb()));
    }

    static Sprite read(Generator stock, Fields fields) {
        return new Tuned(changed(stock, fields));
    }

    private static Generator changed(Generator stock, Fields fields) {
        if (stock instanceof Tree tree) {
            return tree(tree, fields);
        } else if (stock instanceof Rock rock) {
            return new Rock(
                    Plain.ramp(fields, "ramp", rock.ramp()),
                    count(fields, "points", 3, 32, rock.points()),
                    fields.number("roughness", 0, 0.6, rock.roughness()),
                    count(fields, "faces", 0, 32, rock.faces()),
                    fields.number("puff", 0, 0.5, rock.puff()),
                    finish(rock.finish(), fields));
        } else if (stock instanceof Plant plant) {
            return new Plant(
                    Plain.ramp(fields, "ramp", plant.ramp()),
                    plant.system(),
                    plant.generations(),
                    fields.number("radius", 0.002, 0.3, plant.radius()),
                    fields.number("blade", 0, 8, plant.blade()),
                    plant.aspect(),
                    finish(plant.finish(), fields));
        }
        Peaks mountains = (Peaks) stock;
        return new Peaks(Plain.ramp(fields, "ramp", mountains.rock()), fields.number("snow", 0, 1, mountains.snow()));
    }

    private static Tree tree(Tree tree, Fields fields) {
        Tree.Stem trunk = tree.trunk();
        Tree.Branches branches = tree.branches();
        return new Tree(
                new Tree.Stem(
                        Plain.ramp(fields, "bark", trunk.bark()),
                        count(fields, "nodes", 2, 32, trunk.nodes()),
                        fields.number("radius", 0.005, 0.3, trunk.radius()),
                        fields.number("sway", 0, 0.3, trunk.sway()),
                        flag(fields, "tapers", trunk.tapers())),
                new Tree.Branches(
                        count(fields, "branches", 0, 64, branches.count()),
                        fields.number("length", 0.05, 2, branches.length()),
                        fields.number("firstAngle", -90, 90, branches.firstAngle()),
                        fields.number("secondAngle", -90, 90, branches.secondAngle()),
                        flag(fields, "mirrored", branches.mirrored())),
                Plain.ramp(fields, "leaves", tree.leaves()),
                fields.number("foliage", 0, 1, tree.foliage()),
                finish(tree.finish(), fields));
    }

    private static PostProcess finish(PostProcess finish, Fields fields) {
        return new PostProcess(
                flag(fields, "snow", finish.snow()),
                count(fields, "fruits", 0, 200, finish.fruits()),
                fields.find("fruit").map(Plain::color).orElse(finish.fruit()),
                flag(fields, "ink", finish.ink()),
                flag(fields, "blur", finish.blur()));
    }

    private static int count(Fields fields, String key, int min, int max, int otherwise) {
        fields.find(key).ifPresent(value -> value.number(min, max));
        return fields.find(key).map(Value::whole).orElse(otherwise);
    }

    private static boolean flag(Fields fields, String key, boolean otherwise) {
        return fields.find(key).map(Value::flag).orElse(otherwise);
    }
}
