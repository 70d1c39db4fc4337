#include "source/z_outlines.h"

// In metres: the steps that the ground may have along a wall, and from building to building.
static const double WALL_STEP = 1.5, BUILDING_STEP = 4;
// Between buildings, a rise of this much in a metre needs no witness.
static const double USUAL_SLOPE = 0.3;
// An outline is compared with so many of the nearest, and only if there are at least so many.
enum { MOST_NEIGHBOURS = 8, FEWEST_NEIGHBOURS = 3 };

int compare_spots(const void *left, const void *right) {
    const Spot *a = left;
    const Spot *b = right;
    const int order = a->at.x != b->at.x ? compare_numbers(&a->at.x, &b->at.x)
                                         : compare_numbers(&a->at.y, &b->at.y);
    return order ? order : compare_numbers(&a->height, &b->height);
}

static int by_height(const void *left, const void *right) {
    const int order =
        compare_numbers(&((const Spot *)left)->height, &((const Spot *)right)->height);
    return order ? order : compare_spots(left, right);
}

typedef ARRAY(Spot) Spots;

// The lower median, of those that are not 0 if there are any. A ring's first point counts once.
static Spot typical_corner(Spots *corners) {
    SORT(*corners, by_height);
    size_t count = 0;
    for (size_t i = 0; i < corners->count; i++) {
        const Spot corner = corners->items[i];
        if (corner.height != 0 && (!count || compare_spots(&corner, &corners->items[count - 1]))) {
            corners->items[count++] = corner;
        }
    }
    return corners->items[count ? (count - 1) / 2 : 0];
}

// `corners` is scratch.
static ZOutline outline_of(Arena *arena, const Feature *feature, Spots *corners) {
    ZOutline it = {.bounds = box_empty(), feature, .is_level = !feature->heights.count};
    corners->count = 0;
    for (size_t p = 0; p < feature->polygons.count; p++) {
        const Points *points = &feature->polygons.items[p].points;
        it.bounds = box_union(it.bounds, polygon_bounds(&feature->polygons.items[p]));
        for (size_t i = 0; i < points->count; i++) {
            const double height =
                it.is_level ? feature->elevation : feature->heights.items[it.heights.count];
            PUSH(arena, it.heights, height);
            if (isfinite(height)) {
                PUSH(arena, *corners, (Spot){points->items[i], height});
            }
        }
    }
    const Spot typical = corners->count ? typical_corner(corners) : (Spot){.height = NAN};
    it.middle = (Spot){vec3_to_map(box_centre(it.bounds)), typical.height};
    double *height = it.heights.items;
    for (size_t p = 0; p < feature->polygons.count; p++) {
        const Points *points = &feature->polygons.items[p].points;
        for (size_t i = 0; i < points->count; i++, height++) {
            const double reach =
                WALL_STEP + STEEPEST_GROUND * vec2_distance(points->items[i], typical.at);
            *height = fabs(*height - typical.height) <= reach ? *height : NAN;
        }
    }
    return it;
}

typedef struct {
    double distance;
    uint32_t outline;
} Neighbour;

typedef struct {
    BoxSearch search;
    const ZOutlines *outlines;
    Vec2 at;
    const ZOutline *own; // NULL to find only those that are known to be on the ground
    Neighbour nearest[MOST_NEIGHBOURS + 1];
    size_t count;
} NeighbourSearch;

static double distance_to_box(const BoxSearch *search, const Box *box) {
    const Vec3 point = vec3_from_map(((const NeighbourSearch *)search)->at, 0);
    return vec3_distance(point, box_nearest(*box, point));
}

static bool is_doubtful_zero(const ZOutlines *outlines, const ZOutline *outline) {
    return outlines->zero_is_missing && outline->middle.height == 0;
}

static void visit_neighbour(BoxSearch *search, uint32_t index) {
    NeighbourSearch *it = (NeighbourSearch *)search;
    const ZOutline *other = &it->outlines->list.items[index];
    if (it->own ? other == it->own || is_doubtful_zero(it->outlines, other)
                : other->verdict != Z_GROUND) {
        return;
    }
    const Neighbour found = {vec2_distance(it->at, other->middle.at), index};
    size_t place = it->count;
    for (; place && (it->nearest[place - 1].distance > found.distance ||
                     (it->nearest[place - 1].distance == found.distance &&
                      it->nearest[place - 1].outline > index));
         place--) {
        it->nearest[place] = it->nearest[place - 1];
    }
    it->nearest[place] = found;
    it->count += it->count < MOST_NEIGHBOURS;
    search->limit = it->count < MOST_NEIGHBOURS ? INFINITY : it->nearest[it->count - 1].distance;
}

static NeighbourSearch neighbours_of(const ZOutlines *outlines, Vec2 at, const ZOutline *own) {
    NeighbourSearch it = {{distance_to_box, visit_neighbour, INFINITY}, outlines, at, own};
    box_tree_search(&outlines->tree, &it.search);
    return it;
}

static double median(double *numbers, size_t count) {
    array_sort(numbers, count, sizeof *numbers, compare_numbers);
    return (numbers[(count - 1) / 2] + numbers[count / 2]) / 2;
}

static bool stands_on(const ZOutline *upper, const ZOutline *lower) {
    bool is_within = false;
    for (size_t i = 0; i < lower->feature->polygons.count; i++) {
        is_within |= polygon_contains(&lower->feature->polygons.items[i], upper->middle.at);
    }
    return is_within && upper->is_level && lower->is_level &&
           upper->middle.height > lower->middle.height + WALL_STEP;
}

// Where the neighbours differ much among themselves, the ground is steep, and so may this.
static ZVerdict judge(const ZOutlines *outlines, const ZOutline *outline) {
    const NeighbourSearch near = neighbours_of(outlines, outline->middle.at, outline);
    const bool is_zero = is_doubtful_zero(outlines, outline);
    double heights[MOST_NEIGHBOURS];
    for (size_t i = 0; i < near.count; i++) {
        const ZOutline *other = &outlines->list.items[near.nearest[i].outline];
        heights[i] = other->middle.height;
        if (stands_on(outline, other)) {
            return Z_ALOFT;
        }
    }
    if (near.count < (is_zero ? 1 : FEWEST_NEIGHBOURS)) {
        return Z_GROUND;
    }
    const double usual = median(heights, near.count);
    for (size_t i = 0; i < near.count; i++) {
        heights[i] = fabs(heights[i] - usual);
    }
    const double gap =
        distance_to_box(&near.search, &outlines->list.items[near.nearest[0].outline].bounds);
    const double allowed = BUILDING_STEP + 3 * median(heights, near.count) + USUAL_SLOPE * gap;
    if (fabs(outline->middle.height - usual) <= allowed) {
        return Z_GROUND;
    }
    return is_zero ? Z_MISSING : Z_ALOFT;
}

static int by_place(const void *left, const void *right) {
    const int order = compare_spots(left, right);
    return order ? order
                 : compare_keys(&((const ZOutline *)left)->feature->outline_hash,
                                &((const ZOutline *)right)->feature->outline_hash);
}

bool z_outlines_judge(Arena *arena, const FeatureSet *set, ZOutlines *outlines) {
    Spots corners = {0};
    size_t zeros = 0;
    for (size_t i = 0; i < set->features.count; i++) {
        const Feature *feature = &set->features.items[i];
        if (isfinite(feature->elevation) && feature->polygons.count && !feature->problem) {
            const ZOutline outline = outline_of(arena, feature, &corners);
            PUSH(arena, outlines->list, outline);
            zeros += outline.middle.height == 0;
        }
    }
    SORT(outlines->list, by_place);
    outlines->zero_is_missing = 2 * zeros < outlines->list.count;
    Box *boxes = NEW_UNSET(arena, Box, outlines->list.count);
    for (size_t i = 0; i < outlines->list.count; i++) {
        boxes[i] = outlines->list.items[i].bounds;
    }
    outlines->tree = box_tree_build(arena, boxes, outlines->list.count);
    for (size_t i = 0; i < outlines->list.count && !progress_is_cancelled(set->progress); i++) {
        outlines->list.items[i].verdict = judge(outlines, &outlines->list.items[i]);
    }
    return !progress_is_cancelled(set->progress);
}

bool z_outlines_allow(const ZOutlines *outlines, Spot spot) {
    const NeighbourSearch near = neighbours_of(outlines, spot.at, NULL);
    if (!near.count) {
        return isfinite(spot.height);
    }
    const double rise = spot.height - outlines->list.items[near.nearest[0].outline].middle.height;
    const double slope = spot.height == 0 ? 0 : STEEPEST_GROUND;
    return fabs(rise) <= BUILDING_STEP + slope * near.nearest[0].distance;
}
