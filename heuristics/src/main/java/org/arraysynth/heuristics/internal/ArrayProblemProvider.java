package org.arraysynth.heuristics.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraysynth.core.Problem;
import org.arraysynth.heuristics.MoeaProblem;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.spi.ProblemProvider;

/** Lets MOEA Framework find array problems by names such as {@code array-31-scan30-hpbw}. */
public final class ArrayProblemProvider extends ProblemProvider {
    private static final String NUMBER = "\\d+(?:\\.\\d+)?";
    private static final Pattern NAME =
            Pattern.compile("array-(?<x>\\d{1,6})(?:x(?<y>\\d{1,6}))?(?<asymmetric>-asymmetric)?(?:-gaps(?<min>"
                    + NUMBER + ")to(?<max>" + NUMBER + "))?(?:-aperture(?<aperture>" + NUMBER + "))?(?:-scan(?<scan>"
                    + NUMBER + "))?(?:-(?<second>hpbw|steering))?");

    @Override
    public org.moeaframework.problem.@Nullable Problem getProblem(String name) {
        Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return null;
        }
        int alongX = Integer.parseInt(parts.group("x"));
        Problem.Builder builder = parts.group("y") == null
                ? Problem.linear(alongX)
                : Problem.planar(alongX, Integer.parseInt(parts.group("y")));
        builder.symmetric(parts.group("asymmetric") == null);
        if (parts.group("min") != null) {
            builder.spacing(Double.parseDouble(parts.group("min")), Double.parseDouble(parts.group("max")));
        }
        if (parts.group("aperture") != null) {
            builder.aperture(Double.parseDouble(parts.group("aperture")));
        }
        if (parts.group("scan") != null) {
            builder.scanDeg(Double.parseDouble(parts.group("scan")));
        }
        if (parts.group("second") == null) {
            return MoeaProblem.sll(builder.build());
        }
        return parts.group("second").equals("hpbw")
                ? MoeaProblem.sllAndHpbw(builder.build())
                : MoeaProblem.sllAndSteeringRange(builder.build());
    }

    /** No true front is known for any of these problems. */
    @Override
    public @Nullable NondominatedPopulation getReferenceSet(String name) {
        return null;
    }
}
