package org.arraysynth.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.comparison.internal.stats.RunSummary;
import org.arraysynth.comparison.internal.stats.Sample;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.Spelling;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.goal.PatternBound;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;

/**
 * A level in dB over simulated builds, with any limit on it.
 *
 * @param key what JSON calls it, such as sll_db
 */
public record AsBuilt(String name, String key, String metric, OptionalDouble limitDb) {
    /** Returns the side lobes, and then each requirement of the conditions. Under a shaped beam, its ripple is no side lobe. */
    public static List<AsBuilt> of(Conditions view, OptionalDouble targetDb) {
        List<AsBuilt> levels = new ArrayList<>();
        levels.add(
                view.mask().filter(Mask::shapesBeam).isPresent()
                        ? new AsBuilt("Side lobes", "sll_db", Metric.SHAPED_SLL_DB.key(), targetDb)
                        : new AsBuilt("SLL", "sll_db", Metric.SLL_DB.key(), targetDb));
        Goal.of(new Settings(view.settings()))
                .all(PatternBound.class)
                .forEach(bound -> levels.add(new AsBuilt(
                        Spelling.capitalised(bound.stem()) + " excess",
                        bound.metric(),
                        bound.metric(),
                        OptionalDouble.of(bound.toleranceDb()))));
        return levels;
    }

    /** Returns the level that a share of the builds stay under. */
    public OptionalDouble quantile(List<Metrics> builds, double share) {
        return Numbers.ifFinite(
                RunSummary.shown(new Sample(builds.stream().mapToDouble(this::levelDb)).quantile(share)));
    }

    public boolean holds(Metrics build) {
        return levelDb(build) <= limitDb.orElse(Double.POSITIVE_INFINITY);
    }

    private double levelDb(Metrics build) {
        return build.named(metric).orElse(RunSummary.NO_SIDE_LOBE_DB);
    }
}
