package org.arraysynth.comparison.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.arraysynth.comparison.internal.stats.MethodRuns;
import org.arraysynth.comparison.internal.stats.ProblemResults;
import org.arraysynth.comparison.internal.stats.Ranking;
import org.arraysynth.comparison.internal.stats.RunSummary;
import org.arraysynth.comparison.internal.stats.Sample;
import org.arraysynth.comparison.internal.stats.Score;
import org.arraysynth.comparison.internal.stats.SeedingEffect;
import org.arraysynth.core.Status;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.io.internal.output.Precision;

/** Who wins what, in sentences computed from the runs. */
public final class Findings {
    private static final int PROBLEMS_TOLD = 6;
    private static final int NAMES_TOLD = 12;
    /** A smaller lead may be the measurement's error. */
    private static final double NEW_RECORD_DB = 0.005;

    private Findings() {}

    public static List<String> of(List<ProblemResults> results) {
        List<String> sentences = new ArrayList<>();
        Ranking.of(results).ifPresent(ranking -> sentences.add(overall(ranking, results.size())));
        List<String> records = results.stream()
                .filter(problemResults -> problemResults.bestScore() < problemResults.bestKnown() - NEW_RECORD_DB)
                .map(problemResults -> problemResults.name() + " ("
                        + amount(problemResults.score(), problemResults.bestScore(), 3) + ")")
                .toList();
        if (!records.isEmpty()) {
            sentences.add("A run beats the best known on " + names(records) + ".");
        }
        results.stream()
                .limit(PROBLEMS_TOLD)
                .map(problemResults -> lowest(problemResults) + soonest(problemResults) + seeding(problemResults))
                .forEach(sentences::add);
        List<MethodRuns> external = results.stream()
                .flatMap(problemResults -> problemResults.cells().stream())
                .filter(cell -> cell.roundTripUs() > 0)
                .toList();
        if (!external.isEmpty()) {
            sentences.add("The times of "
                    + names(external.stream().map(MethodRuns::label).distinct().toList())
                    + " include the exchanges with another process. Each round trip costs about "
                    + Precision.WHOLE.brief(new Sample(external.stream().mapToDouble(MethodRuns::roundTripUs)).median())
                    + " µs.");
        }
        long notOk = results.stream()
                .flatMap(problemResults -> problemResults.cells().stream())
                .mapToLong(cell -> cell.runs().size() - cell.count(Status.OK))
                .sum();
        if (notOk > 0) {
            sentences.add(notOk + (notOk == 1 ? " run is" : " runs are")
                    + " not ok. Unless unsupported, such runs rank last in every statistic of the level.");
        }
        return sentences;
    }

    private static String overall(Ranking ranking, int problems) {
        double best = Numbers.min(ranking.test().meanRanks());
        List<String> leaders = ranking.bestFirst()
                .filter(place -> place.meanRank() < best + 1e-9)
                .map(Ranking.Place::label)
                .toList();
        return "Over " + problems + " problems, " + names(leaders) + (leaders.size() > 1 ? " share" : " has")
                + " the best mean rank, " + Precision.DECIMALS.brief(best) + " (Friedman p = "
                + Precision.DIGITS.brief(ranking.test().p()) + ").";
    }

    private static String lowest(ProblemResults problemResults) {
        ToDoubleFunction<MethodRuns> median =
                cell -> ProblemResults.rounded(cell.scores().median());
        List<MethodRuns> order = problemResults.competitors().stream()
                .filter(cell -> Double.isFinite(median.applyAsDouble(cell)))
                .sorted(Comparator.comparingDouble(median))
                .toList();
        if (order.isEmpty()) {
            return "On " + problemResults.name() + ", no synthesizer has more than half of its runs ok.";
        }
        double best = median.applyAsDouble(order.get(0));
        List<MethodRuns> leaders = problemResults.leaders();
        Score score = problemResults.score();
        boolean noLobes = best <= RunSummary.NO_SIDE_LOBE_DB;
        String sentence = "On " + problemResults.name() + ", "
                + names(leaders.stream().map(MethodRuns::label).toList())
                + (noLobes
                        ? (leaders.size() > 1 ? " leave" : " leaves") + " no side lobe."
                        : (leaders.size() > 1 ? " share" : " has") + " the lowest median " + score.words + ", "
                                + amount(score, best, 2) + ".");
        if (leaders.size() == order.size() || noLobes) {
            return sentence;
        }
        MethodRuns next = order.get(leaders.size());
        List<ProblemResults.Pair> tests = problemResults.pairs().stream()
                .filter(pair -> List.of(pair.first(), pair.second()).contains(next)
                        && (leaders.contains(pair.first()) || leaders.contains(pair.second())))
                .toList();
        boolean clear = tests.stream().flatMap(pair -> pair.winner().stream()).anyMatch(leaders::contains);
        return sentence + " Next is " + next.label() + ", " + amount(score, median.applyAsDouble(next) - best, 3)
                + " behind"
                + (clear
                        ? "."
                        : tests.stream().anyMatch(ProblemResults.Pair::decidable)
                                ? ", which is not significant."
                                : ", but there are too few runs to tell.");
    }

    private static String amount(Score score, double value, int decimals) {
        return (score == Score.ELEMENTS ? Numbers.text(value) : Precision.decimals(value, decimals)) + " " + score.unit;
    }

    private static String seeding(ProblemResults problemResults) {
        Map<String, String> sentences = new LinkedHashMap<>();
        sentences.put("gain", " A start helps in %s.");
        sentences.put("loss", " A start does harm in %s.");
        sentences.put("none", " A start makes no clear difference in %s.");
        sentences.put("open", " There are too few runs to tell whether a start helps in %s.");
        Map<String, List<String>> labels = SeedingEffect.in(problemResults).stream()
                .collect(Collectors.groupingBy(
                        effect -> effect.pair().decidable() ? effect.verdict() : "open",
                        Collectors.mapping(effect -> effect.seeded().label(), Collectors.toList())));
        sentences.keySet().retainAll(labels.keySet());
        return sentences.entrySet().stream()
                .map(entry -> entry.getValue().replace("%s", names(requireNonNull(labels.get(entry.getKey())))))
                .collect(Collectors.joining());
    }

    private static String soonest(ProblemResults problemResults) {
        Map<MethodRuns, Double> times = new LinkedHashMap<>();
        problemResults
                .competitors()
                .forEach(cell -> times.put(cell, problemResults.success(cell).expectedMs()));
        List<Map.Entry<MethodRuns, Double>> order = times.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        if (problemResults.score() == Score.ELEMENTS || !Double.isFinite(RunSummary.shown(problemResults.targetDb()))) {
            return "";
        }
        String target = Precision.DECIMALS.brief(problemResults.targetDb()) + " dB";
        return order.isEmpty()
                ? " No run reaches the target of " + target + "."
                : " The quickest to reach " + target + " is "
                        + order.get(0).getKey().label() + ", in "
                        + Precision.DIGITS.brief(order.get(0).getValue()) + " ms on average.";
    }

    private static String names(List<String> labels) {
        int last = labels.size() - 1;
        return labels.size() > NAMES_TOLD
                ? String.join(", ", labels.subList(0, NAMES_TOLD - 1)) + " and " + (labels.size() - NAMES_TOLD + 1)
                        + " more"
                : last == 0 ? labels.get(0) : String.join(", ", labels.subList(0, last)) + " and " + labels.get(last);
    }
}
