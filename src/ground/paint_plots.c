// Without parcels, a plot starts as a rectangle round its house, and is cut back to halfway to each
// neighbour and to the middle of each street. So plots are square to their houses, as real ones
// are.
#include "ground/paint.h"

#include "base/hash.h"
#include "ground/clip.h"

// The most that a plot reaches beyond its house, in metres.
static const double FRONT = 26, SIDE = 13, BACK = 36;
// The same where nothing ends it sooner. Plots back to back so leave no thin strip between them.
static const double FRONT_WITHOUT_STREET = 9, OPEN_BACK = 22;
// Neighbours overlap by this, so that no sliver is left between them.
static const double OVERLAP = 0.03;
// A building of fewer square metres belongs to a larger one nearby, and gets no plot.
static const double SMALLEST_HOUSE = 48, OUTBUILDING_REACH = 18;

typedef struct {
    const Site *site;
    Rectangle frame; // round all its lots, along its front
    Vec2 corners[4];
} House;

typedef ARRAY(House) Houses;

static bool is_outbuilding(Layout *layout, const Site *site) {
    const District *district = layout->sites.district;
    const double area = site_area(site);
    if (area >= SMALLEST_HOUSE) {
        return false;
    }
    district_find(layout->arena, &district->site_tree, site_map_bounds(site), OUTBUILDING_REACH,
                  &layout->found);
    bool has_master = false;
    for (size_t i = 0; i < layout->found.count; i++) {
        has_master |= site_area(&district->sites[layout->found.items[i]]) >
                      greater(1.7 * area, SMALLEST_HOUSE);
    }
    return has_master;
}

static House house_of(Arena *arena, const Site *site) {
    Points all = {0};
    for (size_t l = 0; l < site->lots.count; l++) {
        const Points *points = &site->lots.items[l].outline.points;
        for (size_t i = 0; i < points->count; i++) {
            PUSH(arena, all, site_point(site, points->items[i]));
        }
    }
    const Polygon hull = polygon_of_ring(arena, all);
    const Rectangle frame =
        polygon_extent(&hull, vec2_unit(polygon_edge(&site->lots.items[0].outline, 0)));
    const Vec2 end = vec2_step(frame.origin, frame.along, frame.length);
    const Vec2 back = vec2_scale(vec2_left(frame.along), frame.width);
    return (House){
        site, frame, {frame.origin, end, vec2_add(end, back), vec2_add(frame.origin, back)}};
}

static double farthest_along(const House *house, Vec2 direction) {
    double farthest = -INFINITY;
    for (int i = 0; i < 4; i++) {
        farthest = greater(farthest, vec2_dot(house->corners[i], direction));
    }
    return farthest;
}

// The border runs midway through the widest gap that is square to either house. Both get the same
// line, since they are looked at in the order of their ids.
static Points cut_back_to_neighbour(Arena *arena, Points plot, const House *own,
                                    const House *other) {
    const House *first = own < other ? own : other;
    const House *second = own < other ? other : own;
    Vec2 normal = {0};
    double widest = -INFINITY;
    for (int i = 0; i < 8; i++) {
        const Vec2 along = (i < 4 ? first : second)->frame.along;
        const Vec2 direction = vec2_scale(i & 1 ? vec2_left(along) : along, i & 2 ? -1 : 1);
        const double gap =
            -farthest_along(second, vec2_scale(direction, -1)) - farthest_along(first, direction);
        normal = gap > widest + 1e-6 ? direction : normal;
        widest = gap > widest + 1e-6 ? gap : widest;
    }
    const Vec2 border = vec2_scale(normal, farthest_along(first, normal) + widest / 2);
    const Vec2 outward = vec2_scale(normal, own == first ? 1 : -1);
    return ring_behind(arena, plot, vec2_step(border, outward, OVERLAP), outward);
}

static bool crosses(const Points *convex, Vec2 from, Vec2 to) {
    const Vec2 along = vec2_sub(to, from);
    bool meets = ring_contains(convex->items, convex->count, from);
    for (size_t i = 0; !meets && i < convex->count; i++) {
        meets = ray_to_segment(from, along, convex->items[i],
                               convex->items[(i + 1) % convex->count]) <= 1;
    }
    return meets;
}

// A street that points at the house, as a dead end does, takes nothing away.
static Points cut_back_to_streets(Layout *layout, Points plot, const House *house,
                                  bool *has_street) {
    const GroundMap *map = layout->map;
    district_find(layout->arena, &map->segment_tree, site_map_bounds(house->site), BACK + SIDE,
                  &layout->found);
    const Points whole = plot;
    for (size_t i = 0; i < layout->found.count && plot.count; i++) {
        const WaySegment *segment = &map->segments.items[layout->found.items[i]];
        const Vec2 *ends = segment_ends(map, segment);
        const GroundFeature *way = segment_way(map, segment);
        if ((way->use != USE_AS_STREET && way->sizes[SIZE_LEVEL] == 0) ||
            !crosses(&whole, ends[0], ends[1])) {
            continue;
        }
        const Vec2 left = vec2_left(vec2_unit(vec2_sub(ends[1], ends[0])));
        const Vec2 outward =
            vec2_scale(left, vec2_dot(vec2_sub(house->corners[0], ends[0]), left) > 0 ? -1 : 1);
        if (farthest_along(house, outward) < vec2_dot(ends[0], outward) &&
            crosses(&plot, ends[0], ends[1])) {
            plot = ring_behind(layout->arena, plot, ends[0], outward);
            *has_street |= vec2_cross(house->frame.along, outward) < -0.5;
        }
    }
    return plot;
}

static Points plot_of(Layout *layout, const Houses *houses, const House *house) {
    Arena *arena = layout->arena;
    const Rectangle *frame = &house->frame;
    const Polygon whole =
        strip_along(arena, vec2_step(house->corners[0], frame->along, -SIDE),
                    vec2_step(house->corners[1], frame->along, SIDE), -FRONT, frame->width + BACK);
    bool has_street = false;
    Points plot = cut_back_to_streets(layout, whole.points, house, &has_street);
    if (!has_street) {
        const Vec2 forward = vec2_scale(vec2_left(frame->along), -1);
        plot = ring_behind(arena, plot, vec2_step(frame->origin, forward, FRONT_WITHOUT_STREET),
                           forward);
    }
    const Box reach = box_grown(site_map_bounds(house->site), 2 * BACK);
    for (const House *other = houses->items; other < houses->items + houses->count; other++) {
        const Box bounds = site_map_bounds(other->site);
        if (other != house && boxes_meet(&reach, &bounds)) {
            plot = cut_back_to_neighbour(arena, plot, house, other);
        }
    }
    const Vec2 backward = vec2_left(frame->along);
    const Vec2 rear = vec2_mix(house->corners[2], house->corners[3], 0.5);
    const bool is_open =
        plot.count && ring_contains(plot.items, plot.count, vec2_step(rear, backward, BACK - 0.1));
    return is_open ? ring_behind(arena, plot, vec2_step(rear, backward, OPEN_BACK), backward)
                   : plot;
}

// The smallest feature of this use that holds the point; NULL if there is none.
static const GroundFeature *feature_at(Layout *layout, GroundUse use, Vec2 point) {
    const GroundFeature *best = NULL;
    district_find(layout->arena, &layout->map->feature_tree, box_of_places(point, point), 0,
                  &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const GroundFeature *it = &layout->map->features.items[layout->found.items[i]];
        if (it->use == use &&
            (!best ||
             it->frame.length * it->frame.width < best->frame.length * best->frame.width) &&
            polygon_contains(&it->outline, point)) {
            best = it;
        }
    }
    return best;
}

static void paint_plot(Layout *layout, const Polygon *outline, const Site *owner, uint64_t key,
                       double precedence) {
    const Vec2 middle = owner ? site_centre(owner) : polygon_centroid(outline);
    const Vec2 along =
        owner ? vec2_unit(polygon_edge(&owner->lots.items[0].outline, 0)) : (Vec2){1, 0};
    const Label label = {GROUND_PLOT, feature_at(layout, USE_AS_ZONE, middle), owner, key,
                         polygon_extent(outline, along)};
    layout_paint(layout, (Layer){RANK_PLOT, precedence, polygons_of(layout->arena, *outline),
                                 label_new(layout, label)});
}

// A parcel belongs to the largest building that stands on it.
static void paint_parcel(Layout *layout, const GroundFeature *parcel) {
    const District *district = layout->sites.district;
    const Site *owner = NULL;
    district_find(layout->arena, &district->site_tree, parcel->bounds, 0, &layout->found);
    for (size_t i = 0; i < layout->found.count; i++) {
        const Site *site = &district->sites[layout->found.items[i]];
        const double lead = owner ? site_area(site) - site_area(owner) : 1;
        if ((lead > 0 || (lead == 0 && compare_strings(&site->id, &owner->id) < 0)) &&
            polygon_contains(&parcel->outline, site_centre(site))) {
            owner = site;
        }
    }
    paint_plot(layout, &parcel->outline, owner, parcel->key, 2);
}

static void paint_courtyards(Layout *layout, const Site *site) {
    for (size_t l = 0; l < site->lots.count; l++) {
        const Polygon *outline = &site->lots.items[l].outline;
        for (size_t r = 1; r < outline->rings.count; r++) {
            const Polygon hole = polygon_of_ring(
                layout->arena, (Points){outline->points.items + outline->rings.items[r].first,
                                        outline->rings.items[r].count});
            const Label label = {GROUND_PLOT, NULL, site, hash_pair(hash_text(site->id), r),
                                 .is_enclosed = true};
            layout_paint(layout, (Layer){RANK_PLOT, 3,
                                         polygons_of(layout->arena,
                                                     polygon_moved(layout->arena, &hole,
                                                                   vec3_to_map(site->origin))),
                                         label_new(layout, label)});
        }
    }
}

void paint_plots(Layout *layout) {
    const District *district = layout->sites.district;
    const Indices features = layout_features(layout, 0);
    for (size_t i = 0; i < features.count; i++) {
        if (layout->map->features.items[features.items[i]].use == USE_AS_PARCEL) {
            paint_parcel(layout, &layout->map->features.items[features.items[i]]);
        }
    }
    const Indices sites = layout_sites(layout, 3 * BACK + SIDE);
    Houses houses = {0};
    for (size_t i = 0; i < sites.count; i++) {
        if (!is_outbuilding(layout, &district->sites[sites.items[i]])) {
            PUSH(layout->arena, houses, house_of(layout->arena, &district->sites[sites.items[i]]));
        }
    }
    const Box reach = box_grown(layout->reach, BACK + SIDE);
    for (const House *house = houses.items; house && house < houses.items + houses.count; house++) {
        const Box bounds = site_map_bounds(house->site);
        if (!boxes_meet(&reach, &bounds)) {
            continue;
        }
        paint_courtyards(layout, house->site);
        const bool has_parcel = feature_at(layout, USE_AS_PARCEL, site_centre(house->site));
        const Polygon plot = polygon_of_ring(
            layout->arena, has_parcel ? (Points){0} : plot_of(layout, &houses, house));
        if (plot.rings.count) {
            paint_plot(layout, &plot, house->site, hash_text(house->site->id), 1);
        }
    }
}
