package org.arraysynth.core.internal.score;

import org.arraysynth.core.internal.feed.FedGeometry;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Coverage;
import org.arraysynth.core.internal.radiation.Radiation;

/** A problem as its four parts: a geometry with its feed, a radiation and a goal, which holds over a coverage. */
public record Model(Settings settings, FedGeometry array, Radiation radiation, Goal goal, Coverage coverage) {
    public static Model of(Settings settings) {
        Model model = new Model(
                settings, new FedGeometry(settings), Radiation.of(settings), Goal.of(settings), Coverage.of(settings));
        model.goal.requirements().forEach(requirement -> requirement.check(model.geometry()));
        model.radiation.check(model.geometry());
        return model;
    }

    public Geometry geometry() {
        return array.geometry;
    }

    public boolean steeringOnlyShifts() {
        return radiation.steeringOnlyShifts(geometry().maxExtent(1), 0);
    }

    /** Returns the tuned kernel's scorer where the cost is that of one axis, or the worse of two independent ones. */
    public Scorer newScorer() {
        boolean separable =
                !array.axes.isEmpty() && array.feed.isInPhase() && steeringOnlyShifts() && !coverage.hasBand();
        return separable && goal.isSeparable() ? new AxisScorer(this) : new FieldScorer(this);
    }
}
