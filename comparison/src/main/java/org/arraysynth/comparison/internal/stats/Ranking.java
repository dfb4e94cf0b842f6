package org.arraysynth.comparison.internal.stats;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Friedman's ranks by median SLL, of the methods that took on every problem, and the difference that tells two of them apart. */
public record Ranking(List<String> labels, RankTests.Friedman test, double criticalDifference) {
    /** A method's mean rank, 1 being the best. */
    public record Place(String label, double meanRank) {}

    public Stream<Place> bestFirst() {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> new Place(labels.get(i), test.meanRanks()[i]))
                .sorted(Comparator.comparingDouble(Place::meanRank));
    }

    /** Returns nothing unless there are two problems and two such methods. */
    public static Optional<Ranking> of(List<ProblemResults> results) {
        List<Map<String, Double>> medians = results.stream()
                .<Map<String, Double>>map(problemResults -> problemResults.competitors().stream()
                        .collect(Collectors.toMap(
                                MethodRuns::label,
                                cell -> ProblemResults.rounded(cell.scores().median()),
                                (a, b) -> a,
                                LinkedHashMap::new)))
                .toList();
        List<String> labels = medians.stream()
                .limit(1)
                .flatMap(first -> first.keySet().stream())
                .filter(label -> medians.stream().allMatch(row -> row.containsKey(label)))
                .toList();
        if (results.size() < 2 || labels.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Ranking(
                labels,
                RankTests.friedman(medians.stream()
                        .map(row -> labels.stream()
                                .mapToDouble(label -> requireNonNull(row.get(label)))
                                .toArray())
                        .toArray(double[][]::new)),
                RankTests.criticalDifference(labels.size(), results.size(), ProblemResults.SIGNIFICANCE)));
    }
}
