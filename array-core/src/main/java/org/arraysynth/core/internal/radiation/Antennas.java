package org.arraysynth.core.internal.radiation;

import java.util.Optional;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Dipole;
import org.arraysynth.core.internal.Elements;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.internal.geometry.Geometry;
import org.arraysynth.core.internal.keys.Keys;
import org.arraysynth.core.internal.keys.Settings;
import org.arraysynth.core.model.Coupling;
import org.arraysynth.core.model.ElementPattern;

/** The radiation that a problem's keys describe: isotropic elements or one pattern, with coupling or without. */
record Antennas(Optional<ElementPattern> element, Optional<Coupling> coupling, boolean compensated)
        implements Radiation {
    /** Toward a whole wavelength, a dipole's feed current vanishes and the model with it. */
    private static final double MAX_DIPOLE_SCALE = 1.5;

    static Antennas of(Settings settings) {
        boolean compensated = settings.get(Keys.COMPENSATE);
        Optional<Coupling> coupling =
                settings.find(Keys.COUPLING).or(() -> compensated ? Optional.of(Coupling.dipoles()) : Optional.empty());
        Optional<ElementPattern> dipole =
                coupling.filter(Coupling.dipoles()::equals).map(dipoles -> ElementPattern.dipole());
        if (dipole.isPresent() && Coverage.of(settings).high() > MAX_DIPOLE_SCALE) {
            throw new InputException(
                    "band",
                    "band reaches past " + MAX_DIPOLE_SCALE
                            + " times the design frequency, where the model of the dipoles fails; narrow it");
        }
        return new Antennas(settings.find(Keys.ELEMENT_PATTERN).or(() -> dipole), coupling, compensated);
    }

    @Override
    public Optional<Coupler> coupler() {
        return coupling.map(own -> own instanceof Coupler measured ? measured : DipoleNetwork::new);
    }

    @Override
    public void check(Geometry geometry) {
        if (coupling.isEmpty()) {
            return;
        }

        int limit = compensated ? Limits.COUPLED_ELEMENTS : Limits.COUPLED_SEARCH_ELEMENTS;
        if (geometry.places() > limit) {
            throw new InputException(
                    "coupling",
                    "coupling takes at most " + limit
                            + " elements here, since its work grows with their cube, and there are "
                            + geometry.places() + "; use fewer, or leave it out");
        }
        double least = geometry.spansPlane() ? Dipole.LENGTH + Dipole.CLEARANCE : Dipole.CLEARANCE;
        if (geometry.leastGap() < least - 1e-9) {
            throw new InputException(
                    "min_spacing",
                    "gaps may be as small as " + Numbers.text(geometry.leastGap())
                            + ", at which dipoles could touch; make min_spacing, or the pitch of slots, "
                            + Numbers.text(least) + " or more");
        }
    }

    @Override
    public void check(Elements layout) {
        if (coupling.filter(Coupling.dipoles()::equals).isEmpty()) {
            return;
        }
        if (layout.hasHeights() || layout.count > Limits.COUPLED_ELEMENTS) {
            throw new InputException(
                    "coupling",
                    "coupled dipoles must be at one height, and at most " + Limits.COUPLED_ELEMENTS
                            + ", since the work grows with their cube; leave the coupling out");
        }
        Dipole.collision(layout.x, layout.y).ifPresent(pair -> {
            throw new InputException("coupling", pair + "; move them apart, or leave the coupling out");
        });
    }

    @Override
    public String words() {
        return element.map(own -> ", " + own.shorthand().orElse("tabulated") + " elements")
                        .orElse("")
                + coupling.map(own -> compensated ? ", coupling compensated" : ", coupled")
                        .orElse("");
    }
}
