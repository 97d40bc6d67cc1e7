package org.reweigh.samples;

import java.util.List;
import java.util.Random;

/** Random draws that are the same on every JDK. Each topic has its own, so a change to one leaves the others alone. */
final class SeededRandom {
    private static final long SEED = 1971;

    private final Random random;

    SeededRandom(String topic) {
        // Near seeds give near first draws, and the hashes of similar topics are near: spread them first.
        random = new Random((SEED + topic.hashCode()) * 0x9E3779B97F4A7C15L >>> 16);
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double normal() {
        return random.nextGaussian();
    }

    /** A draw with a variance of about 1 and heavy tails, like a day's return. */
    double shock() {
        return normal() * (chance(0.05) ? 2.2 : 0.9);
    }

    /** A log-normal draw. */
    double around(double median, double spread) {
        return median * StrictMath.exp(spread * normal());
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }
}
