package org.sparsistent.run.internal;

/**
 * A named part of what is stored.
 *
 * @param <T> its type
 * @param key its name, which never changes
 * @param codec its bytes
 * @param essential whether a reader that does not know it must refuse the whole
 */
public record Field<T>(String key, Codec<T> codec, boolean essential) {
    /** A field without which the rest would be misread. */
    public static <T> Field<T> of(String key, Codec<T> codec) {
        return new Field<>(key, codec, true);
    }

    /** A field that an older reader may pass over. */
    public static <T> Field<T> skippable(String key, Codec<T> codec) {
        return new Field<>(key, codec, false);
    }
}
