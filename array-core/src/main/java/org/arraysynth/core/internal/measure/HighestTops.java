package org.arraysynth.core.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Collects the accepted tops of a disc that pass a floor and come within a share of the highest. */
final class HighestTops implements TopSearch.Quarry {
    private final double radius;
    private final double share;
    private final double limit;
    private final Predicate<Spot> accepted;
    private final List<Spot> tops = new ArrayList<>();
    private double floor;

    /** A top above {@code limit} is kept, but others are not compared with it. */
    HighestTops(double radius, double floor, double share, double limit, Predicate<Spot> accepted) {
        this.radius = radius;
        this.floor = floor;
        this.share = share;
        this.limit = limit;
        this.accepted = accepted;
    }

    @Override
    public double floor() {
        return floor;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public boolean nearestFirst() {
        return false;
    }

    @Override
    public void found(Spot top) {
        if (passes(top) && accepted.test(top)) {
            tops.add(top);
            floor = top.power() < limit ? Math.max(floor, share * top.power()) : floor;
        }
    }

    List<Spot> kept() {
        return tops.stream().filter(this::passes).toList();
    }

    private boolean passes(Spot top) {
        return top.power() >= PlanePattern.QUICK_SHARE * floor;
    }
}
