package org.arraysynth.heuristics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Trig;

/** L-SHADE (Tanabe and Fukunaga, 2014) on the unit box, with the settings of its paper. */
final class LShade {
    private static final int MIN_POPULATION = 4;
    private static final int MEMORY = 6;
    private static final double BEST_SHARE = 0.11;
    private static final double ARCHIVE_RATE = 2.6;

    /** The spread of each rate around the one in memory. */
    private static final double SPREAD = 0.1;

    private record Individual(double[] point, double cost) {}

    private record Trial(double[] point, double crossover, double scale) {}

    private record Success(Trial trial, double gain) {}

    private final boolean clips;
    private final Cost cost;
    private final RandomGenerator random;
    private final List<Individual> population = new ArrayList<>();
    private final List<double[]> archive = new ArrayList<>();

    /** A crossover rate of NaN is the paper's terminal value, which stays and means 0. */
    private final double[] crossovers = Numbers.filled(MEMORY, 0.5);

    private final double[] scales = Numbers.filled(MEMORY, 0.5);
    private int nextSlot;

    /** With {@code clips} a coordinate that leaves the box stops on its edge. The paper takes it half way there, so it never arrives. */
    LShade(Cost cost, RandomGenerator random, boolean clips) {
        this.clips = clips;
        this.cost = cost;
        this.random = random;
    }

    /** Shrinks the population linearly to four over {@code evaluations}, or stops when {@code goesOn} says so. */
    void minimise(double[][] first, long evaluations, BooleanSupplier goesOn) {
        double[] costs = cost.ofAll(first);
        for (int i = 0; i < first.length; i++) {
            population.add(new Individual(first[i], costs[i]));
        }
        for (long used = first.length; used < evaluations && goesOn.getAsBoolean(); used += population.size()) {
            population.sort(Comparator.comparingDouble(Individual::cost));
            int size = (int) Math.round(first.length + (MIN_POPULATION - first.length) * (double) used / evaluations);
            population
                    .subList(Math.min(size, population.size()), population.size())
                    .clear();
            while (archive.size() > ARCHIVE_RATE * population.size()) {
                archive.remove(random.nextInt(archive.size()));
            }
            breed();
        }
    }

    private void breed() {
        List<Individual> parents = List.copyOf(population);
        List<double[]> replaced = new ArrayList<>();
        List<Success> successes = new ArrayList<>();
        List<Trial> trials = IntStream.range(0, parents.size())
                .mapToObj(i -> trial(parents, i))
                .toList();
        double[] costs = cost.ofAll(trials.stream().map(Trial::point).toArray(double[][]::new));
        for (int i = 0; i < parents.size(); i++) {
            Trial trial = trials.get(i);
            double trialCost = costs[i];
            Individual parent = parents.get(i);
            if (trialCost <= parent.cost) {
                population.set(i, new Individual(trial.point, trialCost));
            }
            if (trialCost < parent.cost) {
                replaced.add(parent.point);
                successes.add(new Success(trial, parent.cost - trialCost));
            }
        }
        archive.addAll(replaced);
        if (!successes.isEmpty()) {
            crossovers[nextSlot] =
                    Double.isNaN(crossovers[nextSlot]) ? Double.NaN : lehmerMean(successes, Trial::crossover);
            scales[nextSlot] = lehmerMean(successes, Trial::scale);
            nextSlot = (nextSlot + 1) % MEMORY;
        }
    }

    /** Mutates by current-to-pbest/1 and crosses binomially.  */
    private Trial trial(List<Individual> parents, int index) {
        int slot = random.nextInt(MEMORY);
        double crossover = Double.isNaN(crossovers[slot])
                ? 0
                : Numbers.clamp(crossovers[slot] + SPREAD * random.nextGaussian(), 0, 1);
        double scale = cauchy(scales[slot]);
        double[] own = parents.get(index).point;
        double[] good = parents.get(random.nextInt(Math.max(2, (int) Math.round(BEST_SHARE * parents.size())))).point;
        int first = (index + 1 + random.nextInt(parents.size() - 1)) % parents.size();
        int second;
        do {
            second = random.nextInt(parents.size() + archive.size());
        } while (second == index || second == first);
        double[] from = second < parents.size() ? parents.get(second).point : archive.get(second - parents.size());
        double[] to = parents.get(first).point;
        double[] trial = own.clone();
        int forced = random.nextInt(own.length);
        for (int j = 0; j < own.length; j++) {
            if (random.nextDouble() < crossover || j == forced) {
                double moved = own[j] + scale * (good[j] - own[j] + to[j] - from[j]);
                double clipped = Numbers.clamp(moved, 0, 1);
                trial[j] = clips || clipped == moved ? clipped : (own[j] + clipped) / 2;
            }
        }
        return new Trial(trial, crossover, scale);
    }

    private double cauchy(double centre) {
        double drawn;
        do {
            double turns = random.nextDouble() / 2;
            drawn = centre + SPREAD * Trig.cosTurns(turns) / Trig.sinTurns(turns);
        } while (!(drawn > 0));
        return Math.min(1, drawn);
    }

    // Rates that are all zero give NaN, which is the terminal value.
    private static double lehmerMean(List<Success> successes, ToDoubleFunction<Trial> rate) {
        double squares = 0;
        double sum = 0;
        for (Success success : successes) {
            double own = rate.applyAsDouble(success.trial);
            squares += success.gain * own * own;
            sum += success.gain * own;
        }
        return squares / sum;
    }
}
