package org.tkfx.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds enough ranges to fill, split and merge many blocks to a list of characters that each have a bit a tag. */
class TagRangesPropertyTest {
    private static final int LENGTH = 3000;

    private final TextPeer peer = Texts.peer("x".repeat(LENGTH));
    private final List<Long> bits = new ArrayList<>(Collections.nCopies(LENGTH + 1, 0L));

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "3, 3", "4, 12", "5, 60", "6, 60"})
    void agreesWithThePlainModel(long seed, int tagCount) {
        Random random = new Random(seed);
        List<Tag> tags = define(tagCount);
        for (int step = 0; step < 6000; step++) {
            boolean thinning = step % 3000 > 2000;
            int from = random.nextInt(bits.size());
            int to = Math.min(
                    bits.size() - 1, from + 1 + random.nextInt(random.nextInt(thinning ? 8 : 300) == 0 ? 400 : 3));
            int tag = random.nextInt(tagCount);
            switch (random.nextInt(10)) {
                case 0 -> insert(from, Math.max(1, to - from));
                case 1 -> delete(from, to);
                default -> set(tags, tag, from, to, !thinning && random.nextInt(8) > 0);
            }
            compareAt(tags, tag, random.nextInt(bits.size()));
            if (step % 100 == 0) {
                peer.document().check();
                IntStream.range(0, tagCount)
                        .forEach(i -> assertThat(tags.get(i).ranges()).isEqualTo(rangesOf(i)));
            }
        }
    }

    @Test
    void manyTagsMayStartAtOnePlaceAndKeepTheirOrder() {
        List<Tag> tags = define(500);
        tags.forEach(tag -> peer.tags().add(tag, List.of(new Range(20, 30), new Range(10, 15))));
        peer.delete(15, 20);
        peer.document().check();

        List<Tag> met = new ArrayList<>();
        peer.document().ranges.overlapping(0, LENGTH, Owner.ALL, (tag, start, end) -> met.add(tag));
        assertThat(met).isEqualTo(tags).allMatch(tag -> tag.ranges().equals(List.of(new Range(10, 25))));
    }

    @Test
    void rangesShareBlocksInWhateverOrderTheyComeAndGo() {
        List<Tag> tags = define(2);
        for (int at = LENGTH - 2; at >= 0; at -= 2) {
            peer.tags().add(tags.get(at % 100 == 0 ? 0 : 1), List.of(new Range(at, at + 1)));
        }
        assertThat(tags.get(1).blocks.size()).isLessThanOrEqualTo(LENGTH / 2 / 30);

        peer.tags().delete(tags.get(1));
        assertThat(tags.get(0).blocks.size()).isLessThanOrEqualTo(2);
    }

    private List<Tag> define(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> peer.tags().define("tag" + i))
                .toList();
    }

    private void insert(int at, int length) {
        peer.insert(at, Content.of("x".repeat(length)));
        bits.addAll(at, Collections.nCopies(length, at == 0 ? 0 : bits.get(at - 1) & bits.get(at)));
    }

    private void delete(int from, int to) {
        peer.delete(from, to);
        bits.subList(from, to).clear();
    }

    private void set(List<Tag> tags, int tag, int from, int to, boolean on) {
        List<Range> range = List.of(new Range(from, to));
        if (on) {
            peer.tags().add(tags.get(tag), range);
        } else {
            peer.tags().remove(tags.get(tag), range);
        }
        bits.subList(from, to).replaceAll(had -> on ? had | 1L << tag : had & ~(1L << tag));
    }

    private void compareAt(List<Tag> tags, int tag, int at) {
        int end = at;
        while (end < bits.size() && bits.get(end).equals(bits.get(at))) {
            end++;
        }
        List<Tag> here = IntStream.range(0, tags.size())
                .filter(i -> has(at, i))
                .mapToObj(tags::get)
                .toList();
        assertThat(peer.tags().runAt(at, bits.size())).isEqualTo(new TagRun(end, here));
        List<Range> ranges = rangesOf(tag);
        assertThat(tags.get(tag).rangeFrom(at))
                .isEqualTo(ranges.stream().filter(range -> range.start() >= at).findFirst());
        assertThat(tags.get(tag).rangeBefore(at))
                .isEqualTo(ranges.stream().filter(range -> range.start() < at).reduce((first, second) -> second));
    }

    private List<Range> rangesOf(int tag) {
        List<Range> ranges = new ArrayList<>();
        int start = 0;
        for (int at = 1; at < bits.size(); at++) {
            if (has(at, tag) && !has(at - 1, tag)) {
                start = at;
            } else if (!has(at, tag) && has(at - 1, tag)) {
                ranges.add(new Range(start, at));
            }
        }
        return ranges;
    }

    private boolean has(int at, int tag) {
        return (bits.get(at) >> tag & 1) == 1;
    }
}
