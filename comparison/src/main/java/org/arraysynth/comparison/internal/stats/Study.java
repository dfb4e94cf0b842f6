package org.arraysynth.comparison.internal.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arraysynth.comparison.internal.config.Experiment;
import org.arraysynth.comparison.internal.config.Method;
import org.arraysynth.comparison.internal.config.NamedProblem;
import org.arraysynth.comparison.internal.external.ExternalSynthesizer;
import org.arraysynth.comparison.internal.run.FinishedRun;
import org.arraysynth.comparison.internal.run.Host;
import org.arraysynth.core.Problem;
import org.arraysynth.core.internal.Checkpoints;

/** An experiment's stored runs, gathered by problem and method. */
public final class Study {
    private final Experiment experiment;
    private final Map<String, Map<String, MethodRuns>> cells = new HashMap<>();
    private final Map<Host, Host> hosts = new LinkedHashMap<>();
    private final Map<String, Method> methods = new HashMap<>();
    private final Map<String, Problem> problems = new HashMap<>();

    public Study(Experiment experiment) {
        this.experiment = experiment;
        experiment.methods().forEach(method -> methods.put(method.label(), method));
        experiment.problems().forEach(named -> problems.put(named.name(), named.problem()));
    }

    public void add(FinishedRun run) {
        Method method = methods.get(run.key().synthesizer());
        Problem problem = problems.get(run.key().problem());
        if (method != null && problem != null) {
            MethodRuns cell = cells.computeIfAbsent(run.key().problem(), name -> new HashMap<>())
                    .computeIfAbsent(method.label(), label -> new MethodRuns(method));
            cell.add(
                    RunSummary.of(run, hosts.computeIfAbsent(run.host(), host -> host), problem),
                    run.result().design());
            cell.roundTripUs = run.result().chosen().getOrDefault(ExternalSynthesizer.ROUND_TRIP_US, cell.roundTripUs);
        }
    }

    public Experiment experiment() {
        return experiment;
    }

    /** Returns each kind of machine and JVM that timed a run. */
    public List<String> platforms() {
        return hosts.keySet().stream()
                .map(host -> host.hardware() + ", " + host.java())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns each version of arraysynth that made a run. */
    public List<String> versions() {
        return hosts.keySet().stream().map(Host::arraysynth).distinct().sorted().toList();
    }

    /** Returns the problems that have runs, in the config's order. */
    public List<ProblemResults> results() {
        long[] checkpoints = Checkpoints.upTo(Math.max(
                1,
                cells.values().stream()
                        .flatMap(row -> row.values().stream())
                        .flatMap(cell -> cell.runs().stream())
                        .mapToLong(RunSummary::evaluations)
                        .max()
                        .orElse(1)));
        List<ProblemResults> results = new ArrayList<>();
        for (NamedProblem problem : experiment.problems()) {
            Map<String, MethodRuns> row = cells.getOrDefault(problem.name(), Map.of());
            row.values().forEach(MethodRuns::sort);
            if (!row.isEmpty()) {
                results.add(new ProblemResults(
                        problem,
                        experiment.methods().stream()
                                .map(method -> row.get(method.label()))
                                .filter(Objects::nonNull)
                                .toList(),
                        checkpoints));
            }
        }
        return results;
    }
}
