#include "osm/cut_areas.h"

enum { MOST_LOOSE_ENDS = 128 };

// The guessed length as a share of the known one. Two sides of a square pass; one bank of a river,
// whose water may lie on either side, does not.
static const double MOST_GUESSED = 0.75;

// Roughly in degrees of latitude.
static double distance(Location a, Location b) {
    const Vec2 offset = vec2_sub(location_degrees(a), location_degrees(b));
    const double latitude = (location_degrees(a).y + location_degrees(b).y) / 2;
    return hypot(offset.x * cos(latitude * PI / 180), offset.y);
}

// The places where an odd number of stretches end. They come in pairs.
static Locations loose_ends(Arena *arena, const RingWays *stretches) {
    Locations ends = {0};
    for (size_t i = 0; i < stretches->count; i++) {
        PUSH(arena, ends, stretches->items[i].locations.items[0]);
        PUSH(arena, ends, LAST(stretches->items[i].locations));
    }
    SORT(ends, compare_locations);
    size_t kept = 0;
    for (size_t i = 0; i < ends.count; i++) {
        if (kept && location_equal(ends.items[kept - 1], ends.items[i])) {
            kept--;
        } else {
            ends.items[kept++] = ends.items[i];
        }
    }
    ends.count = kept;
    return ends;
}

static bool parts_them(Location from, Location to, Location a, Location b) {
    const Vec2 start = location_degrees(from);
    const Vec2 end = location_degrees(to);
    return vec2_turn(start, end, location_degrees(a)) * vec2_turn(start, end, location_degrees(b)) <
           0;
}

static bool crosses_any(const RingWays *stretches, const Location chord[2]) {
    for (size_t s = 0; s < stretches->count; s++) {
        const Location *at = stretches->items[s].locations.items;
        for (size_t i = 1; i < stretches->items[s].locations.count; i++) {
            if (parts_them(chord[0], chord[1], at[i - 1], at[i]) &&
                parts_them(at[i - 1], at[i], chord[0], chord[1])) {
                return true;
            }
        }
    }
    return false;
}

// Takes the nearest two out of `ends`, and gives them as a stretch.
static RingWay take_nearest_pair(Arena *arena, Locations *ends) {
    size_t first = 0;
    size_t second = 1;
    double least = INFINITY;
    for (size_t j = 1; j < ends->count; j++) {
        for (size_t i = 0; i < j; i++) {
            const double length = distance(ends->items[i], ends->items[j]);
            if (length < least) {
                least = length;
                first = i;
                second = j;
            }
        }
    }
    const Location pair[] = {ends->items[first], ends->items[second]};
    ends->items[second] = ends->items[--ends->count];
    ends->items[first] = ends->items[--ends->count];
    return (RingWay){{CLONE(arena, Location, pair, 2), 2}};
}

static double total_length(const RingWays *stretches) {
    double length = 0;
    for (size_t s = 0; s < stretches->count; s++) {
        const Locations *at = &stretches->items[s].locations;
        for (size_t i = 1; i < at->count; i++) {
            length += distance(at->items[i - 1], at->items[i]);
        }
    }
    return length;
}

static bool add_chords(Arena *arena, RingWays *stretches) {
    Locations ends = loose_ends(arena, stretches);
    const double known = total_length(stretches);
    if (ends.count > MOST_LOOSE_ENDS) {
        return false;
    }
    while (ends.count) {
        const RingWay chord = take_nearest_pair(arena, &ends);
        if (crosses_any(stretches, chord.locations.items)) {
            return false;
        }
        PUSH(arena, *stretches, chord);
    }
    return total_length(stretches) - known <= MOST_GUESSED * known;
}

static RingWays with_role(Arena *arena, const RingWays *stretches, bool is_inner) {
    RingWays own = {0};
    for (size_t i = 0; i < stretches->count; i++) {
        if (stretches->items[i].is_inner == is_inner) {
            PUSH(arena, own, stretches->items[i]);
        }
    }
    return own;
}

// If some holes are cut, only those that are one closed way are kept.
static Polygons whole_holes(Arena *arena, const RingWays *inners) {
    Polygons holes = {0};
    Location end;
    if (rings_from_ways(arena, inners, &holes, &end)) {
        return holes;
    }
    RingWays closed = {0};
    for (size_t i = 0; i < inners->count; i++) {
        const Locations *at = &inners->items[i].locations;
        if (location_equal(at->items[0], LAST(*at))) {
            PUSH(arena, closed, inners->items[i]);
        }
    }
    (void)rings_from_ways(arena, &closed, &holes, &end);
    return holes;
}

static bool lies_in_any(const Polygon *ring, const Polygon *outers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (polygon_contains(&outers[i], ring->points.items[0])) {
            return true;
        }
    }
    return false;
}

// Here roles must be trusted: a hole whose outer ring is missing is no area.
Polygons cut_area_closed(Arena *arena, const RingWays *stretches) {
    RingWays outers = with_role(arena, stretches, false);
    const RingWays inners = with_role(arena, stretches, true);
    Polygons rings = {0};
    Location end;
    if (!add_chords(arena, &outers) || !rings_from_ways(arena, &outers, &rings, &end)) {
        return (Polygons){0};
    }
    const size_t outer_count = rings.count;
    const Polygons holes = whole_holes(arena, &inners);
    for (size_t i = 0; i < holes.count; i++) {
        if (lies_in_any(&holes.items[i], rings.items, outer_count)) {
            PUSH(arena, rings, holes.items[i]);
        }
    }
    return rings_nested(arena, &rings);
}
