package dev.bestiary.internal.io.review;

/** Takes what a review finds. */
@FunctionalInterface
public interface Doubts {
    /** Takes the name of the bone or the eye concerned, or an empty one for the whole creature. */
    void add(String part, String reason);
}
