package org.arraysynth.core.internal.goal;

import java.util.List;
import java.util.Optional;
import org.arraysynth.core.internal.radiation.Scene;
import org.arraysynth.core.model.Metric;

/** The highest level outside the main lobe, which is minimised. */
record SideLobes(MainLobe mainLobe) implements Requirement {
    @Override
    public String metric() {
        return Metric.SLL_DB.key();
    }

    @Override
    public List<Zone> zones(Sky sky) {
        Scene scene = sky.scene();
        return List.of(new Zone(
                Zone.Role.SIDE_LOBES,
                sky.inView((u, v) -> 1),
                mainLobe.in(scene).border(scene.steerU(), scene.steerV(), sky.planar())));
    }

    @Override
    public Optional<String> violation(double sllDb) {
        return Optional.empty();
    }

    @Override
    public String words() {
        return "";
    }

    @Override
    public boolean isSeparable() {
        return !mainLobe.elliptical();
    }
}
