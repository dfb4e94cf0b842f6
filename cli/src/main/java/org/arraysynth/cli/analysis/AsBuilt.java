package org.arraysynth.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.comparison.internal.stats.RunSummary;
import org.arraysynth.comparison.internal.stats.Sample;
import org.arraysynth.core.Conditions;
import org.arraysynth.core.Metrics;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Mask;
import org.arraysynth.core.model.Metric;
import org.arraysynth.core.model.NullSector;

/**
 * A level in dB over simulated builds, with any limit on it.
 *
 * @param key what JSON calls it, such as sll_db
 */
public record AsBuilt(String name, String key, Metric metric, OptionalDouble limitDb) {
    /** Returns the side lobes, and then each requirement of the conditions. Under a shaped beam, its ripple is no side lobe. */
    public static List<AsBuilt> of(Conditions view, OptionalDouble targetDb) {
        List<AsBuilt> levels = new ArrayList<>();
        levels.add(
                view.mask().filter(Mask::shapesBeam).isPresent()
                        ? new AsBuilt("Side lobes", "sll_db", Metric.SHAPED_SLL_DB, targetDb)
                        : new AsBuilt("SLL", "sll_db", Metric.SLL_DB, targetDb));
        if (view.mask().isPresent()) {
            levels.add(new AsBuilt("Mask excess", "mask_excess_db", Metric.MASK_EXCESS_DB, OptionalDouble.of(0)));
        }
        if (!view.nulls().isEmpty()) {
            levels.add(new AsBuilt(
                    "Null excess",
                    "null_excess_db",
                    Metric.NULL_EXCESS_DB,
                    OptionalDouble.of(NullSector.TOLERANCE_DB)));
        }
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
        return build.get(metric).orElse(RunSummary.NO_SIDE_LOBE_DB);
    }
}
