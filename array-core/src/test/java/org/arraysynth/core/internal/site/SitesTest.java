package org.arraysynth.core.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.arraysynth.core.model.Region;
import org.junit.jupiter.api.Test;

class SitesTest {

    @Test
    void theSizesLieOnBothSidesOfTheBeamsOwnHoweverLargeTheRegion() {
        Sites sites = new Sites(Region.disc(50), 40, 0.5, 1, 8, 4.5);
        assertThat(sites.hasRoom()).isTrue();
        assertThat(2 * sites.at(0).halfX()).isBetween(4.0, 8.0);
        assertThat(2 * sites.at(1).halfX()).isBetween(8.0, 12.0);
        assertThat(sites.at(1).halfY()).isLessThan(0.6 * sites.at(1).halfX());
    }

    @Test
    void everySiteHoldsTheElementsThoughTheBeamAsksForLess() {
        // A hexagonal lattice, the densest packing, takes √3/2 of a square gap for each element.
        assertThat(new Sites(Region.disc(50), 400, 0.5, 1, 2, 2).at(0).area())
                .isGreaterThan(400 * 0.25 * Math.sqrt(3) / 2);
    }

    @Test
    void noSiteIsLargerThanTheRegion() {
        Sites sites = new Sites(Region.disc(2), 20, 0.5, 1, 9, 9);
        assertThat(sites.hasRoom()).isFalse();
        assertThat(sites.at(1).halfX()).isLessThan(2.01);
    }
}
