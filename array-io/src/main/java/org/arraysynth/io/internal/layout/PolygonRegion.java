package org.arraysynth.io.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arraysynth.core.InputException;
import org.arraysynth.core.internal.Limits;
import org.arraysynth.core.internal.Numbers;
import org.arraysynth.core.model.Region;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** One or more panels, less the keep-out zones. */
public final class PolygonRegion implements Region {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final double[][][] outlines;
    private final int panels;
    private final Envelope box;
    private final IndexedPointInAreaLocator locator;
    private final IndexedFacetDistance border;

    public PolygonRegion(List<double[][]> panelOutlines, List<double[][]> keepOuts) {
        outlines = Stream.concat(panelOutlines.stream(), keepOuts.stream())
                .map(PolygonRegion::copy)
                .toArray(double[][][]::new);
        panels = panelOutlines.size();
        org.locationtech.jts.geom.Geometry area = polygon(outlines[0], "the outline");
        for (int i = 1; i < outlines.length; i++) {
            area = i < panels
                    ? OverlayNGRobust.overlay(area, polygon(outlines[i], "panel " + (i + 1)), OverlayNG.UNION)
                    : OverlayNGRobust.overlay(
                            area, polygon(outlines[i], "keep-out zone " + (i + 1 - panels)), OverlayNG.DIFFERENCE);
        }
        if (area.isEmpty()) {
            throw new InputException(
                    "the keep-out zones cover the whole region; list the outline first, and leave room in it");
        }
        box = area.getEnvelopeInternal();
        if (box.minExtent() < 0.01 || box.maxExtent() > Limits.REGION_EXTENT) {
            throw new InputException("the region spans " + Numbers.text(box.getWidth()) + " by "
                    + Numbers.text(box.getHeight()) + " wavelengths, and each side must be from 0.01 to "
                    + Limits.REGION_EXTENT + "; check the length unit and the frequency");
        }
        locator = new IndexedPointInAreaLocator(area);
        border = new IndexedFacetDistance(area);
    }

    /** Returns the polygon with these corners, or refuses them under a name. */
    static Polygon polygon(double[][] corners, String name) {
        if (Arrays.stream(corners).anyMatch(corner -> corner.length != 2 || !Double.isFinite(corner[0] + corner[1]))) {
            throw new InputException(name + " has a corner that is not two finite numbers; give x and y for each");
        }
        CoordinateList ring = new CoordinateList(
                Arrays.stream(corners)
                        .map(corner -> new Coordinate(corner[0], corner[1]))
                        .toArray(Coordinate[]::new),
                false);
        ring.closeRing();
        if (ring.size() < 4) {
            throw new InputException(
                    name + " has fewer than 3 different corners; list them all, in their order around it");
        }
        Polygon polygon = FACTORY.createPolygon(ring.toCoordinateArray());
        TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
        if (fault != null) {
            throw new InputException(
                    name + " crosses or touches itself near (" + Numbers.text(fault.getCoordinate().x) + ", "
                            + Numbers.text(fault.getCoordinate().y)
                            + ") wavelengths; list its corners in their order around it, and tell several polygons apart in a column named part");
        }
        return polygon;
    }

    @Override
    public double centre(int axis) {
        return box.centre().getOrdinate(axis);
    }

    @Override
    public double extent(int axis) {
        return axis == 0 ? box.getWidth() : box.getHeight();
    }

    @Override
    public boolean moveInside(double[] point) {
        Coordinate place = new Coordinate(point[0], point[1]);
        if (locator.locate(place) != Location.EXTERIOR) {
            return false;
        }
        Coordinate nearest = border.nearestPoints(FACTORY.createPoint(place))[0];
        point[0] = nearest.x;
        point[1] = nearest.y;
        return true;
    }

    @Override
    public List<double[][]> outlines() {
        return Arrays.stream(outlines).map(PolygonRegion::copy).toList();
    }

    @Override
    public int panels() {
        return panels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolygonRegion that
                && panels == that.panels
                && Arrays.deepEquals(outlines, that.outlines);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(outlines);
    }

    @Override
    public String toString() {
        int zones = outlines.length - panels;
        return (panels > 1 ? panels + " panels" : "a polygon of " + outlines[0].length + " corners")
                + (zones == 0 ? "" : " with " + zones + " keep-out zone" + (zones > 1 ? "s" : ""));
    }

    private static double[][] copy(double[][] corners) {
        return Arrays.stream(corners)
                .map(corner -> Numbers.map(corner, value -> value + 0.0))
                .toArray(double[][]::new);
    }
}
