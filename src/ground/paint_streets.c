#include "ground/paint.h"

#include "base/hash.h"
#include "ground/buffers.h"
#include "ground/clip.h"

// In metres. Streets are grown by the radius and shrunk again, which rounds the corners between
// them.
static const double CORNER_RADIUS = 3;
static const double MARGIN_WIDTH = 0.16;
// A carriageway keeps this far from walls, however wide its class says that it is.
static const double APRON_WIDTH = 1.1;
static const double LINE_WIDTH = 0.14, CROSSING_WIDTH = 3.5;
// Junctions get crossings of their own only where the data has none within this distance.
static const double MAPPED_CROSSINGS_REACH = 150;

static void add_widened(Layout *layout, const GEOSGeometry *lines, double half_width,
                        Polygons *polygons) {
    const Polygons more =
        polygons_of_geometry(layout, geometry_grown(layout, lines, half_width + CORNER_RADIUS));
    for (size_t i = 0; i < more.count; i++) {
        PUSH(layout->arena, *polygons, more.items[i]);
    }
}

static void paint_shrunk(Layout *layout, const GEOSGeometry *grown, double by, Rank rank,
                         const Label *label) {
    layout_paint(
        layout,
        (Layer){rank, 0, polygons_of_geometry(layout, geometry_grown(layout, grown, -by)), label});
}

static void paint_surfaces(Layout *layout, const Indices *features, const Label *pavement) {
    Polygons carriageways = {0};
    Polygons pavements = {0};
    for (size_t i = 0; i < features->count; i++) {
        const GroundFeature *street = &layout->map->features.items[features->items[i]];
        const double half = street->sizes[SIZE_WIDTH] / 2;
        const double beside = street->sizes[SIZE_PAVEMENT];
        const Lines near = feature_is_street(street) ? lines_near(layout, &street->line,
                                                                  half + beside + 2 * CORNER_RADIUS)
                                                     : (Lines){0};
        if (near.count) {
            const GEOSGeometry *lines = geometry_of_lines(layout, &near);
            add_widened(layout, lines, half, &carriageways);
            if (beside > 0) {
                add_widened(layout, lines, half + beside, &pavements);
            }
        }
    }
    if (!carriageways.count) {
        return;
    }
    const GEOSGeometry *grown = geometry_of_union(layout, &carriageways);
    paint_shrunk(layout, grown, CORNER_RADIUS, RANK_STREET,
                 label_new(layout, (Label){GROUND_JUNCTION}));
    paint_shrunk(layout, grown, CORNER_RADIUS - MARGIN_WIDTH, RANK_STREET_MARGIN,
                 label_new(layout, (Label){GROUND_STREET_MARGIN}));
    paint_shrunk(layout, geometry_of_union(layout, &pavements), CORNER_RADIUS, RANK_PAVEMENT,
                 pavement);
}

static bool is_near_a_street(Layout *layout, const Site *site, const Polygon *outline) {
    const GroundMap *map = layout->map;
    const Vec2 origin = vec3_to_map(site->origin);
    district_find(layout->arena, &map->segment_tree, site_map_bounds(site), APRON_WIDTH,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const WaySegment *segment = &map->segments.items[layout->found.items[i]];
        const Vec2 from = vec2_sub(segment_ends(map, segment)[0], origin);
        const Vec2 to = vec2_sub(segment_ends(map, segment)[1], origin);
        double distance = lesser(polygon_distance(outline, from), polygon_distance(outline, to));
        for (size_t p = 0; p < outline->points.count; p++) {
            distance = lesser(distance, segment_distance(from, to, outline->points.items[p]));
        }
        const GroundFeature *way = segment_way(map, segment);
        if (way->use == USE_AS_STREET && distance < way->sizes[SIZE_WIDTH] / 2 + 2 * APRON_WIDTH) {
            return true;
        }
    }
    return false;
}

static void paint_aprons(Layout *layout, const Label *pavement) {
    const Indices sites = layout_sites(layout, APRON_WIDTH);
    for (size_t i = 0; i < sites.count; i++) {
        const Site *site = &layout->sites.district->sites[sites.items[i]];
        for (size_t l = 0; l < site->lots.count; l++) {
            const Polygon *outline = &site->lots.items[l].outline;
            if (is_near_a_street(layout, site, outline)) {
                const Polygons plan =
                    polygons_of(layout->arena,
                                polygon_moved(layout->arena, outline, vec3_to_map(site->origin)));
                const GEOSGeometry *apron = geometry_grown_square(
                    layout, geos_multipolygon(layout->geos, &plan), APRON_WIDTH);
                layout_paint(layout, (Layer){RANK_APRON, 0, polygons_of_geometry(layout, apron),
                                             pavement, true});
            }
        }
    }
}

// Its frame runs across the street, so that stripes are a split along x.
static void paint_crossing(Layout *layout, const GroundFeature *street, Vec2 middle, Vec2 along,
                           const GroundFeature *mapped) {
    const double width = street->sizes[SIZE_WIDTH];
    const Vec2 across = vec2_left(along);
    const Polygon strip = strip_along(layout->arena, vec2_step(middle, across, -width / 2 - 0.05),
                                      vec2_step(middle, across, width / 2 + 0.05),
                                      -CROSSING_WIDTH / 2, CROSSING_WIDTH / 2);
    GroundFeature *both = CLONE(layout->arena, GroundFeature, street, 1);
    both->goals.capacity = 0;
    for (size_t i = 0; mapped && i < mapped->goals.count; i++) {
        PUSH(layout->arena, both->goals, mapped->goals.items[i]);
    }
    const Label label = {GROUND_CROSSING,
                         both,
                         NULL,
                         hash_number(hash_number(0, middle.x), middle.y),
                         polygon_extent(&strip, across),
                         width};
    layout_paint(layout, (Layer){RANK_CROSSING, 0, polygons_of(layout->arena, strip),
                                 label_new(layout, label), true});
}

static bool has_mapped_crossings(Layout *layout, Vec2 point) {
    district_find(layout->arena, &layout->map->feature_tree, box_of_places(point, point),
                  MAPPED_CROSSINGS_REACH, &layout->found);
    bool found = false;
    for (size_t i = 0; i < layout->found.count; i++) {
        found |= layout->map->features.items[layout->found.items[i]].use == USE_AS_CROSSING;
    }
    return found;
}

static void add_cut(Layout *layout, const GroundFeature *street, Vec2 point, Vec2 along) {
    const double half = street->sizes[SIZE_WIDTH] / 2 + CORNER_RADIUS / 2;
    Points cut = {0};
    PUSH(layout->arena, cut, vec2_step(point, vec2_left(along), half));
    PUSH(layout->arena, cut, vec2_step(point, vec2_left(along), -half));
    PUSH(layout->arena, layout->cuts, cut);
}

// `side` is 1 where the open street goes on ahead of the point, and -1 where it lies behind it.
static void end_junction(Layout *layout, const GroundFeature *street, Vec2 point, Vec2 along,
                         double side) {
    add_cut(layout, street, point, along);
    if (street->sizes[SIZE_LANES] > 1 && street->sizes[SIZE_PAVEMENT] > 0 &&
        !has_mapped_crossings(layout, point)) {
        paint_crossing(layout, street, vec2_step(point, along, side * (CROSSING_WIDTH / 2 + 0.5)),
                       along, NULL);
    }
}

static void paint_lane_lines(Layout *layout, const GroundFeature *street, Vec2 from, Vec2 to) {
    const int lanes = (int)street->sizes[SIZE_LANES];
    const double width = street->sizes[SIZE_WIDTH];
    for (int line = 1; line < lanes && vec2_distance(from, to) > 1; line++) {
        const double offset = width * ((double)line / lanes - 0.5);
        const Polygon strip =
            strip_along(layout->arena, from, to, offset - LINE_WIDTH / 2, offset + LINE_WIDTH / 2);
        const Label label = {GROUND_LANE_LINE,
                             street,
                             NULL,
                             hash_number(hash_number(street->key + (uint64_t)line, from.x), from.y),
                             polygon_extent(&strip, vec2_unit(vec2_sub(to, from))),
                             width,
                             line};
        layout_paint(layout, (Layer){RANK_LANE_LINE, width, polygons_of(layout->arena, strip),
                                     label_new(layout, label), true});
    }
}

// Cuts the segment where junctions and the street itself end, and marks what lies between.
static void paint_markings(Layout *layout, const WaySegment *segment) {
    const GroundFeature *street = segment_way(layout->map, segment);
    const Vec2 *ends = segment_ends(layout->map, segment);
    const Vec2 along = vec2_unit(vec2_sub(ends[1], ends[0]));
    const double length = vec2_distance(ends[0], ends[1]);
    double open_from = 0;
    for (size_t i = 0; i < street->junctions.count; i++) {
        const double from = street->junctions.items[i].from - segment->start;
        const double to = street->junctions.items[i].to - segment->start;
        if (from > 0 && from <= length) {
            paint_lane_lines(layout, street, vec2_step(ends[0], along, open_from),
                             vec2_step(ends[0], along, from));
            end_junction(layout, street, vec2_step(ends[0], along, from), along, -1);
        }
        if (to > 0 && to <= length) {
            end_junction(layout, street, vec2_step(ends[0], along, to), along, 1);
        }
        open_from = from <= length ? greater(open_from, to) : open_from;
    }
    if (open_from < length) {
        paint_lane_lines(layout, street, vec2_step(ends[0], along, open_from), ends[1]);
    }
    if (!segment->point) {
        add_cut(layout, street, ends[0], along);
    }
}

static void paint_mapped_crossing(Layout *layout, const GroundFeature *crossing) {
    const NearestWay nearest = layout_nearest_way(layout, crossing->line.items[0], 0.5, true);
    if (nearest.segment) {
        const Vec2 *ends = segment_ends(layout->map, nearest.segment);
        paint_crossing(layout, segment_way(layout->map, nearest.segment), nearest.point,
                       vec2_unit(vec2_sub(ends[1], ends[0])), crossing);
    }
}

void paint_streets(Layout *layout) {
    const Label *pavement = label_new(layout, (Label){GROUND_PAVEMENT});
    const Indices features = layout_features(layout, WIDEST_STREET / 2);
    paint_surfaces(layout, &features, pavement);
    paint_aprons(layout, pavement);
    const Indices segments = layout_segments(layout, CROSSING_WIDTH + 1);
    for (size_t i = 0; i < segments.count; i++) {
        const WaySegment *segment = &layout->map->segments.items[segments.items[i]];
        if (segment_way(layout->map, segment)->use == USE_AS_STREET) {
            paint_markings(layout, segment);
        }
    }
    for (size_t i = 0; i < features.count; i++) {
        if (layout->map->features.items[features.items[i]].use == USE_AS_CROSSING) {
            paint_mapped_crossing(layout, &layout->map->features.items[features.items[i]]);
        }
    }
}
