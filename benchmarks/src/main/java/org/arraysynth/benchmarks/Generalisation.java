package org.arraysynth.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Result;
import org.arraysynth.core.Status;
import org.arraysynth.core.Synthesis;

/** Shows how the default does on problems that it has not seen: against a stricter twin, a far longer run and another seed. */
final class Generalisation {
    private static final int LONGER = 20;
    private static final int WORST_NAMED = 5;

    /** The default's run, and what it loses to each rival, in dB. A negative loss is a lead. */
    private record Trial(Twins twins, Result usual, double toTwin, double toLongRun, double betweenSeeds) {}

    private Generalisation() {}

    static void run(long seed, int count) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Trial> trials = IntStream.range(0, count)
                .mapToObj(index -> Twins.draw(seed, index))
                .map(twins -> CompletableFuture.supplyAsync(() -> trial(twins), pool))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        pool.shutdown();
        Suites.header("Loss (dB)", "Median", "75%", "90%", "Worst", "Above 0.15");
        summarise("Against the stricter twin", trials, Trial::toTwin);
        summarise("Against a run " + LONGER + " times as long", trials, Trial::toLongRun);
        summarise("Between two seeds", trials, Trial::betweenSeeds);
        nameWorst("long run", trials, Trial::toLongRun);
        nameWorst("twin", trials, Trial::toTwin);
    }

    private static Trial trial(Twins twins) {
        Synthesis recommended = Synthesis.recommended(twins.looser()).withThreads(1);
        Result usual = recommended.run();
        double level = level(twins.looser(), usual);
        Result longer = recommended
                .withSeed(3)
                .withEvaluations(LONGER * usual.evaluations())
                .run();
        Trial trial = new Trial(
                twins,
                usual,
                level
                        - level(
                                twins.stricter(),
                                Synthesis.recommended(twins.stricter())
                                        .withThreads(1)
                                        .run()),
                level - level(twins.looser(), longer),
                Math.abs(level - level(twins.looser(), recommended.withSeed(2).run())));
        System.err.printf(
                Locale.ROOT,
                "%s: %.2f dB; loses %.2f to its twin and %.2f to the long run%n",
                twins.name(),
                level,
                trial.toTwin,
                trial.toLongRun);
        return trial;
    }

    /** A run that breaks a limit loses to any that does not. */
    private static double level(Problem problem, Result result) {
        return result.status() == Status.OK
                ? result.metrics().orElseThrow().get(problem.goal()).orElse(-300)
                : problem.penaltyFloor();
    }

    private static void summarise(String rival, List<Trial> trials, ToDoubleFunction<Trial> loss) {
        double[] sorted = trials.stream().mapToDouble(loss).sorted().toArray();
        DoubleFunction<String> quantile = share -> decibels(sorted[(int) Math.ceil(share * sorted.length) - 1]);
        Suites.row(
                rival,
                quantile.apply(0.5),
                quantile.apply(0.75),
                quantile.apply(0.9),
                quantile.apply(1),
                Arrays.stream(sorted).filter(own -> own > 0.15).count() + " of " + sorted.length);
    }

    private static void nameWorst(String rival, List<Trial> trials, ToDoubleFunction<Trial> loss) {
        Suites.header("Worst against the " + rival, "Loss (dB)", "Stop", "Problem");
        trials.stream()
                .sorted(Comparator.comparingDouble(loss).reversed())
                .limit(WORST_NAMED)
                .forEach(trial -> Suites.row(
                        trial.twins.name(),
                        decibels(loss.applyAsDouble(trial)),
                        trial.usual.stop().orElseThrow().name().toLowerCase(Locale.ROOT)
                                + (trial.usual.stillGaining() ? ", still gaining" : ""),
                        trial.twins.looser()));
    }

    private static String decibels(double value) {
        return String.format(Locale.ROOT, "%.2f", Math.rint(100 * value) / 100 + 0.0);
    }
}
