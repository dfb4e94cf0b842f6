package org.arraysynth.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.arraysynth.core.Design;
import org.arraysynth.core.Parameters;
import org.arraysynth.core.Problem;
import org.arraysynth.core.Request;
import org.arraysynth.core.Synthesizer;
import org.arraysynth.core.internal.Line;
import org.arraysynth.core.internal.Numbers;

/** What the equally spaced baselines share: their one gap. */
abstract class EqualSpacing implements Synthesizer {
    static final String SPACING = "spacing";

    @Override
    public final boolean deterministic() {
        return true;
    }

    @Override
    public Optional<String> unsupported(Problem problem, Parameters parameters) {
        if (!parameters.has(SPACING)) {
            return Optional.empty();
        }
        double spacing = parameters.real(SPACING);
        if (problem.aperture(0).isPresent()) {
            return Optional.of("the fixed aperture already sets the spacing; leave the parameter out");
        }
        return spacing >= problem.minSpacing() && spacing <= problem.maxSpacing()
                ? Optional.empty()
                : Optional.of("spacing " + Numbers.text(spacing) + " is outside the problem's "
                        + Numbers.text(problem.minSpacing()) + " to " + Numbers.text(problem.maxSpacing()));
    }

    /** Returns the gap on an axis: that of a fixed aperture, or else the user's, or else the preferred one. */
    static double gap(Request request, int axis, double preferred) {
        Problem problem = request.problem();
        if (problem.aperture(axis).isPresent()) {
            return problem.aperture(axis).getAsDouble() / (problem.counts().get(axis) - 1);
        }
        return request.parameters().has(SPACING)
                ? request.parameters().real(SPACING)
                : Numbers.clamp(preferred, problem.minSpacing(), problem.maxSpacing());
    }

    static Design design(Request request, double preferredGap, IntFunction<double[]> amplitudesOfAxis) {
        List<Line> lines = new ArrayList<>();
        for (int count : request.problem().counts()) {
            double half = (count - 1) * gap(request, lines.size(), preferredGap) / 2;
            lines.add(new Line(Numbers.spaced(-half, half, count), amplitudesOfAxis.apply(lines.size())));
        }
        return lines.size() == 1 ? lines.get(0).design() : lines.get(0).times(lines.get(1));
    }
}
