package dev.bestiary.lsystem;

import dev.bestiary.internal.util.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rewriting half of an L-system. The axiom and each successor balance their brackets, so every word does. */
record Grammar(String axiom, Map<Character, List<Rule>> rules) {
    /** The most symbols that a word may have, in any generation. */
    private static final int MAX_SYMBOLS = 250_000;

    /** The most rules that one symbol may have. */
    private static final int MAX_ALTERNATIVES = 16;

    private static final double MAX_WEIGHT = 1e9;

    record Rule(double weight, String successor) {}

    static Grammar from(String axiom) {
        requireWord("the axiom", axiom);
        return new Grammar(axiom, Map.of());
    }

    Grammar with(char symbol, double weight, String successor) {
        String subject = "the rule for '" + symbol + "'";
        if (symbol == '[' || symbol == ']') {
            throw new IllegalArgumentException(subject + " would unbalance the brackets, which cannot be rewritten");
        }
        if (!(weight > 0 && weight <= MAX_WEIGHT)) {
            throw new IllegalArgumentException(subject + " needs a weight above 0 and at most 1e9, but has " + weight);
        }
        requireWord(subject, successor);
        List<Rule> alternatives = new ArrayList<>(rules.getOrDefault(symbol, List.of()));
        if (alternatives.size() == MAX_ALTERNATIVES) {
            throw new IllegalArgumentException(
                    subject + " passes the limit of " + MAX_ALTERNATIVES + " rules for one symbol");
        }
        alternatives.add(new Rule(weight, successor));
        Map<Character, List<Rule>> changed = new TreeMap<>(rules);
        changed.put(symbol, alternatives);
        return new Grammar(axiom, changed);
    }

    String expand(int generations, Dice dice) {
        String word = axiom;
        for (int generation = 1; generation <= generations; generation++) {
            StringBuilder next = new StringBuilder();
            for (int i = 0; i < word.length(); i++) {
                List<Rule> alternatives = rules.get(word.charAt(i));
                if (alternatives == null) {
                    next.append(word.charAt(i));
                } else {
                    next.append(pick(alternatives, dice));
                }
                if (next.length() > MAX_SYMBOLS) {
                    throw new IllegalArgumentException("the L-system passes the limit of " + MAX_SYMBOLS
                            + " symbols in generation " + generation + " of " + generations);
                }
            }
            word = next.toString();
        }
        return word;
    }

    private static String pick(List<Rule> alternatives, Dice dice) {
        double total = 0;
        for (Rule rule : alternatives) {
            total += rule.weight;
        }
        double draw = dice.next() * total;
        int chosen = 0;
        while (chosen < alternatives.size() - 1 && draw >= alternatives.get(chosen).weight) {
            draw -= alternatives.get(chosen++).weight;
        }
        return alternatives.get(chosen).successor;
    }

    private static void requireWord(String subject, String word) {
        if (word.length() > MAX_SYMBOLS) {
            throw new IllegalArgumentException(
                    subject + " has " + word.length() + " symbols, but the limit is " + MAX_SYMBOLS);
        }
        int open = 0;
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) == '[') {
                open++;
            } else if (word.charAt(i) == ']' && --open < 0) {
                throw new IllegalArgumentException(
                        subject + " has unbalanced brackets: the ']' at index " + i + " closes nothing");
            }
        }
        if (open > 0) {
            throw new IllegalArgumentException(subject + " has unbalanced brackets: " + open + " '[' left open");
        }
    }
}
