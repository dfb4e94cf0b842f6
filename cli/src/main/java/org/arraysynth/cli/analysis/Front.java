package org.arraysynth.cli.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraysynth.core.Design;
import org.arraysynth.core.Metrics;

/** Designs of which none beats another on both its level and a second cost, in order of rising level. The level is the SLL, or the excess over a mask. */
public record Front(List<Member> members) {
    /** A design with its two costs, both to be minimised, and the first limit that it breaks. */
    public record Member(Design design, Metrics metrics, double levelDb, double second, Optional<String> violation) {}

    /** Keeps the members that no other dominates. One that lacks a metric or breaks a limit has no place on a front. */
    public static Front of(Stream<Member> candidates) {
        List<Member> kept = new ArrayList<>();
        candidates
                .filter(member -> Double.isFinite(member.levelDb + member.second) && member.violation.isEmpty())
                .sorted(Comparator.comparingDouble(Member::levelDb).thenComparingDouble(Member::second))
                .forEachOrdered(member -> {
                    if (kept.isEmpty() || member.second < kept.get(kept.size() - 1).second) {
                        kept.add(member);
                    }
                });
        return new Front(kept);
    }

    /** Returns the area that the front dominates, up to a reference point that is worse than every member. */
    public double hypervolume(double referenceLevelDb, double referenceSecond) {
        double area = 0;
        double ceiling = referenceSecond;
        for (Member member : members) {
            area += (referenceLevelDb - member.levelDb) * (ceiling - member.second);
            ceiling = member.second;
        }
        return area;
    }
}
