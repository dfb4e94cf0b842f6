package org.arraysynth.core.internal.score;

import org.arraysynth.core.internal.geometry.Feed;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.goal.Goal;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.internal.radiation.Radiation;

/** A problem as its three independent parts. */
public record Model(Settings settings, Geometry geometry, Radiation radiation, Goal goal) {
    public static Model of(Settings settings) {
        Model model = new Model(settings, Geometry.of(settings), Radiation.of(settings), Goal.of(settings));
        model.goal.check(model.geometry, Feed.of(settings));
        model.radiation.check(model.geometry);
        return model;
    }

    /** Tells whether the cost is the worse of two independent axes, or that of one, which the tuned kernel can give. */
    public boolean fitsAxisKernel() {
        return geometry.isProductOfAxes() && radiation.isArrayFactor(geometry.spansPlane()) && goal.isPlainSll();
    }

    public Scorer newScorer() {
        return fitsAxisKernel() ? new AxisScorer(this) : new FieldScorer(this);
    }
}
