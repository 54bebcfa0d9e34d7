package org.sparsistent.run.internal;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One setting: its key, its default, its check, and its text when stored. Immutable.
 *
 * @param <T> its type
 * @param key its name, which never changes
 * @param fallback its default, which must mean what was done before the option existed; null for none
 * @param format its text
 * @param parse the value of a text
 * @param check refuses a bad value
 */
public record Option<T>(
        String key, T fallback, Function<T, String> format, Function<String, T> parse, Consumer<T> check) {
    private static final Gson JSON = new Gson();

    /** A number. */
    public static Option<Double> number(String key, Double fallback) {
        return new Option<>(key, fallback, String::valueOf, Double::valueOf, any -> {});
    }

    /** A count. */
    public static Option<Integer> integer(String key, Integer fallback) {
        return new Option<>(key, fallback, String::valueOf, Integer::valueOf, any -> {});
    }

    /** A long integer. */
    public static Option<Long> longInteger(String key, Long fallback) {
        return new Option<>(key, fallback, String::valueOf, Long::valueOf, any -> {});
    }

    /** A switch that is off by default. */
    public static Option<Boolean> flag(String key) {
        return new Option<>(key, false, String::valueOf, Boolean::valueOf, any -> {});
    }

    /** One of an enum's constants. */
    public static <E extends Enum<E>> Option<E> choice(String key, E fallback) {
        return new Option<>(
                key,
                fallback,
                Text::key,
                text -> Arrays.stream(fallback.getDeclaringClass().getEnumConstants())
                        .filter(constant -> Text.key(constant).equals(text))
                        .findFirst()
                        .orElseThrow(() -> new UnknownContent("the " + key + " " + Text.quote(text))),
                any -> {});
    }

    /** A list that is empty by default, as a JSON array of its items' texts. */
    public static <T> Option<List<T>> list(String key, Function<T, String> format, Function<String, T> parse) {
        return new Option<>(
                key,
                List.of(),
                items -> json(items.stream().map(format).toList()),
                text -> items(text).stream().map(parse).toList(),
                any -> {});
    }

    /** Texts as one text. */
    public static String json(List<String> items) {
        return JSON.toJson(items);
    }

    /** The texts that {@link #json} joined. */
    public static List<String> items(String json) {
        return List.of(JSON.fromJson(json, String[].class));
    }

    /** The option with a check, whose refusal reads "NAME must be REQUIREMENT, but is VALUE." */
    public Option<T> requiring(String name, String requirement, Predicate<T> holds) {
        return new Option<>(
                key, fallback, format, parse, value -> Checks.option(holds.test(value), name, requirement, value));
    }
}
