package org.tkfx.samples.lists;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A made-up inhabitant of a made-up town. */
record Person(String given, String family, String town) {
    private static final List<String> GIVEN = List.of("""
            Ada Alba Amir Anouk Arlo Asha Basil Bea Bram Carys Cleo Cyrus Dara Dev Edda Elio Emre Esme Farah Finn
            Freya Gil Greta Hana Hugo Ida Idris Ines Ivo Jade Jonas Juno Kai Kenji Lars Leila Lior Luz Mateo Mira
            Nadia Nico Noor Odile Omar Petra Ravi Runa Sami Tove""".split("\\s+"));
    private static final List<String> FAMILY = joined(
            "Ash Black Bright Cold Fair Fen Gold Green Hart Hazel Kings Lark Marsh North Oak Red Stone Thorn West Wren",
            "berry brook croft field gate hurst ley more well wood");
    private static final List<String> TOWNS = joined(
            "Amber Birch Crane Elder Fox Gull Heron Otter Rush Swan",
            "bridge cliff combe dale ford haven mere mouth stead wick");

    private static final int COUNT = 1_000_000;

    /** Has no factor in common with the count, so its multiples reach everyone once, in no visible order. */
    private static final long STRIDE = 617_537;

    static List<Person> million() {
        return IntStream.range(0, COUNT)
                .mapToObj(place -> numbered((int) (place * STRIDE % COUNT)))
                .toList();
    }

    /** Accepts those who have each of the words in a name or in their town. */
    static Predicate<Person> matching(String words) {
        return Stream.of(words.toLowerCase(Locale.ROOT).split("[\\s,]+"))
                .map(Person::having)
                .reduce(person -> true, Predicate::and);
    }

    @Override
    public String toString() {
        return given + " " + family + ", " + town;
    }

    /** The people share their names, so each is searched only once. */
    private static Predicate<Person> having(String word) {
        Set<String> hits = Stream.of(GIVEN, FAMILY, TOWNS)
                .flatMap(List::stream)
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(word))
                .collect(Collectors.toSet());
        return person -> hits.contains(person.given) || hits.contains(person.family) || hits.contains(person.town);
    }

    private static Person numbered(int number) {
        int household = number / GIVEN.size();
        return new Person(
                GIVEN.get(number % GIVEN.size()),
                FAMILY.get(household % FAMILY.size()),
                TOWNS.get(household / FAMILY.size()));
    }

    private static List<String> joined(String starts, String ends) {
        return Stream.of(starts.split(" "))
                .flatMap(start -> Stream.of(ends.split(" ")).map(start::concat))
                .toList();
    }
}
