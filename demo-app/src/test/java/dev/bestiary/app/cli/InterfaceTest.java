package dev.bestiary.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** People's scripts depend on every word here. Add to the lists, and never take from them. */
class InterfaceTest {
    private static final String SOURCE = " --plan=PLAN --seed=SEED --gene=NAME=VALUE --from=FILE";
    private static final String LOOK = " --style=STYLE --quality=LEVEL --map-size=TEXELS --skin=SKIN";
    private static final String PICTURE = " --out=FILE! --size=PIXELS --fps=RATE --clip=CLIP";
    private static final String RELATIVE =
            " --no-edits --seed=SEED --gene=NAME=VALUE --background=COLOR" + LOOK + PICTURE;

    /** What each command takes beside the help. A {@code !} marks what is required. */
    private static final Map<String, String> RELEASED = Map.of(
            "bestiary",
            "FILE -V --version --plan=PLAN --seed=SEED --style=STYLE",
            "generate",
            "--background=COLOR" + SOURCE + LOOK + PICTURE,
            "sprites",
            "--trim --page=PIXELS --fit=CLIP --scale=PIXELS --prefix=TEXT" + SOURCE + LOOK + PICTURE,
            "sheet",
            "--columns=COUNT" + SOURCE + LOOK + PICTURE,
            "breed",
            "PARENT!" + RELATIVE,
            "mutate",
            "FILE! --amount=SHARE" + RELATIVE,
            "genes",
            "--plan=PLAN",
            "bench",
            "--suite=SUITE --plan=PLAN --seed=SEED --gene=NAME=VALUE --style=STYLE --size=TEXELS --warm-up=SECONDS --json",
            "scenery",
            "KIND! --seed=SEED --width=PIXELS --height=PIXELS --out=FILE!",
            "panorama",
            "--seed=SEED --biome=BIOME --at=X --span=UNITS --zoom=TIMES --creatures=COUNT --style=STYLE --out=FILE!");

    private static final String PART = "--part=FILE";
    private static final String PLAN = PART + " --colors=HEX";
    private static final Map<String, String> ADDED = Map.of(
            "check",
            "FILE!",
            "parts",
            "KIND --out=FILE " + PART,
            "bestiary",
            PLAN,
            "generate",
            PLAN,
            "sprites",
            PLAN,
            "sheet",
            PLAN,
            "genes",
            PLAN,
            "breed",
            PART,
            "mutate",
            PART,
            "bench",
            PART);

    private final Map<String, CommandSpec> commands = new TreeMap<>();

    InterfaceTest() {
        CommandLine top = Bestiary.commandLine();
        commands.put("bestiary", top.getCommandSpec());
        top.getSubcommands().forEach((name, command) -> commands.put(name, command.getCommandSpec()));
    }

    @Test
    void theCommandsAndTheirFlagsAreThoseThatWereReleased() {
        Map<String, String> all = new TreeMap<>(RELEASED);
        ADDED.forEach((name, words) -> all.merge(name, words, (old, added) -> old + " " + added));
        Stream.of("bestiary", "generate", "sprites", "sheet", "breed", "mutate", "panorama")
                .forEach(name -> all.merge(name, " --skinning=METHOD", String::concat));
        assertThat(commands.keySet()).containsExactlyInAnyOrderElementsOf(all.keySet());
        all.forEach(
                (name, words) -> assertThat(commands.get(name).args().stream().flatMap(InterfaceTest::words))
                        .as(name)
                        .containsExactlyInAnyOrder(("-h --help " + words.strip()).split(" ", -1)));
    }

    @Test
    void theManualNamesEveryCommandAndFlag() throws IOException {
        String manual = Files.readString(Path.of("../docs/command-line.md"));
        commands.forEach((name, command) -> {
            List<String> flags =
                    command.options().stream().map(OptionSpec::longestName).toList();
            assertThat(manual).contains(name).contains(flags);
        });
    }

    private static Stream<String> words(ArgSpec argument) {
        String mark = argument.required() ? "!" : "";
        if (argument instanceof OptionSpec option) {
            String value = option.arity().max() == 0 ? "" : "=" + option.paramLabel();
            return Stream.of(option.names()).map(name -> name + value + mark);
        }
        return Stream.of(argument.paramLabel() + mark);
    }
}
