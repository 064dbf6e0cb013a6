package dev.bestiary.file;

import dev.bestiary.genome.Gene;
import dev.bestiary.genome.Genome;
import dev.bestiary.internal.io.json.Fields;
import dev.bestiary.internal.io.json.JsonObject;
import dev.bestiary.internal.io.json.Keys;
import dev.bestiary.internal.io.json.Mistake;
import dev.bestiary.internal.io.json.Spelling;
import dev.bestiary.internal.io.json.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A genome as a file holds it. No plan is asked whether it is right, so no change to a plan can stop a file from opening.
 *
 * @param genes a number, or the name of a choice, for each gene
 * @param locked the names of the genes that are locked, sorted
 */
record StoredGenome(String plan, Map<String, Object> genes, List<String> locked) {
    private static final Keys KEYS = Keys.of("plan", "genes", "locked");

    StoredGenome {
        locked = locked.stream().distinct().sorted().toList();
    }

    static StoredGenome of(Genome genome) {
        Map<String, Object> genes = new LinkedHashMap<>();
        for (Gene gene : genome.pool().all()) {
            String name = gene.name();
            genes.put(name, gene.kind() == Gene.Kind.CHOICE ? choice(genome.choice(name)) : genome.get(name));
        }
        return new StoredGenome(genome.pool().name(), genes, List.of());
    }

    static StoredGenome read(Value value) {
        Fields fields = value.fields("a genome", KEYS);
        Map<String, Object> genes = new LinkedHashMap<>();
        for (Value gene : fields.find("genes").map(Value::members).orElse(List.of())) {
            // A list, an object or a null is no gene of this release, and is passed over.
            if (gene.is(Value.Kind.TEXT)
                    && genes.put(gene.key(), gene.looksLikeANumber() ? gene.number() : gene.text()) != null) {
                throw gene.mistake("the genome has a duplicate gene " + Spelling.quoted(gene.key()));
            }
        }
        List<Value> locked = fields.find("locked").map(Value::items).orElse(List.of());
        return new StoredGenome(
                fields.require("plan").text(),
                genes,
                locked.stream().map(Value::text).toList());
    }

    StoredGenome withLocked(Collection<String> names) {
        for (String name : names) {
            if (!genes.containsKey(name)) {
                throw new IllegalArgumentException("the genome has no gene " + Spelling.quoted(name) + " to lock");
            }
        }
        return new StoredGenome(plan, genes, List.copyOf(names));
    }

    JsonObject write() {
        JsonObject values = new JsonObject();
        genes.forEach(values::put);
        return new JsonObject().put("plan", plan).put("genes", values).putUnless("locked", locked, List.of());
    }

    /** A choice such as "4" would be read back as a number, so it is one from the start. */
    private static Object choice(String name) {
        Value typed = new Value("gene", Mistake.NO_LINE, Value.Kind.TEXT, name, List.of());
        return typed.isNumber() ? typed.number() : name;
    }
}
