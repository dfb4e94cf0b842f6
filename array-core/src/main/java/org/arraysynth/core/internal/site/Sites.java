package org.arraysynth.core.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arraysynth.core.model.Region;

/** The sites, from compact to wide, that suit a beam in a region. A layout that is larger than its beam needs has only more lobes to hold down. */
public final class Sites {
    /** The elements to a square gap at which a sunflower needs little repair. A hexagonal lattice has 1.15. */
    public static final double MAX_DENSITY = 0.89;

    /** The mean density that leaves room for a taper. */
    private static final double TAPERED_DENSITY = 0.55;

    /** The range of sizes, against the one that the beam suggests. */
    private static final double SMALLEST = 0.65;

    private static final double LARGEST = 1.2;

    /** The centres that are tried on each side of the region's own, along each axis. */
    private static final int CENTRES = 5;

    private final Region region;
    private final int copies;
    private final double leastArea;
    private final Site whole;
    private final Site suited;

    /** The layout repeats {@code copies} times about the region's centre, and its beam asks for an aperture of these lengths. */
    public Sites(Region region, int elements, double gap, int copies, double lengthX, double lengthY) {
        this.region = region;
        this.copies = copies;
        leastArea = elements * gap * gap / MAX_DENSITY;
        // Copies are turned about the centre, so their site must be round.
        boolean round = copies > 2;
        whole = Site.around(region, round);
        double longer = Math.max(lengthX, lengthY);
        Site beam = new Site(
                whole.centreX(), whole.centreY(), (round ? longer : lengthX) / 2, (round ? longer : lengthY) / 2);
        Site roomy = scaled(beam, Math.max(1, Math.sqrt(leastArea * MAX_DENSITY / TAPERED_DENSITY / beam.area())));
        suited = copies > 1 || !hasRoomFor(roomy) ? roomy : bestPlaced(roomy);
    }

    /** Returns the site that holds the whole region. */
    public Site whole() {
        return whole;
    }

    /** Tells whether the region is much larger than the beam needs. */
    public boolean hasRoom() {
        return hasRoomFor(suited);
    }

    /** Returns the site at a scale, which is 0 for the most compact and 1 for a wide one, or the least larger one that can hold the elements. */
    public Site at(double scale) {
        Site site = scaled(suited, SMALLEST * StrictMath.pow(LARGEST / SMALLEST, scale));
        while (site.halfX() < whole.halfX() || site.halfY() < whole.halfY()) {
            Site cut = new Site(
                    site.centreX(),
                    site.centreY(),
                    Math.min(site.halfX(), whole.halfX()),
                    Math.min(site.halfY(), whole.halfY()));
            if (cut.area() * cut.shareIn(region, copies) >= leastArea) {
                return cut;
            }
            site = scaled(site, 1.05);
        }
        return whole;
    }

    private boolean hasRoomFor(Site site) {
        return 2 * site.halfX() < 0.95 * region.extent(0) || 2 * site.halfY() < 0.95 * region.extent(1);
    }

    /** Moves a site off any keep-out zone, or onto a panel, and no farther from the centre than that takes. */
    private Site bestPlaced(Site site) {
        List<Site> moved = new ArrayList<>();
        for (int i = -CENTRES; i <= CENTRES; i++) {
            for (int j = -CENTRES; j <= CENTRES; j++) {
                moved.add(new Site(
                        site.centreX() + i * Math.max(0, region.extent(0) / 2 - site.halfX()) / CENTRES,
                        site.centreY() + j * Math.max(0, region.extent(1) / 2 - site.halfY()) / CENTRES,
                        site.halfX(),
                        site.halfY()));
            }
        }
        moved.sort(Comparator.comparingDouble(
                own -> StrictMath.hypot(own.centreX() - site.centreX(), own.centreY() - site.centreY())));
        Site best = site;
        double bestShare = 0;
        for (int i = 0; i < moved.size() && bestShare < 1; i++) {
            double share = moved.get(i).shareIn(region, 1);
            if (share > bestShare) {
                best = moved.get(i);
                bestShare = share;
            }
        }
        return best;
    }

    private static Site scaled(Site site, double factor) {
        return new Site(site.centreX(), site.centreY(), factor * site.halfX(), factor * site.halfY());
    }
}
