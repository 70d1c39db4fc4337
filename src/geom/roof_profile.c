// Roofs that have one cross-section all along. The plan is cut into strips at the profile's
// corners, and each strip is lifted into a plane.
#include "geom/roof.h"

#include "geom/loops.h"

// A vertex of the covering that lies on one of the profile's corners.
typedef struct {
    double along; // the ridge; first, for compare_numbers
    uint32_t vertex;
} Mark;

typedef ARRAY(Mark) Marks;

typedef struct {
    MeshBuilder builder;
    const Points *profile;
    Vec2 ridge;
    Marks *marks;  // for each corner of the profile
    Links *strips; // for each stretch between two corners
} Lifter;

static double across(const Lifter *lifter, Vec2 point) {
    return vec2_cross(lifter->ridge, point);
}

// The stretch of the profile that holds this place.
static size_t strip_at(const Lifter *lifter, double place) {
    size_t strip = 0;
    while (strip + 2 < lifter->profile->count && lifter->profile->items[strip + 1].x <= place) {
        strip++;
    }
    return strip;
}

static Vec2 plan_position(const Lifter *lifter, uint32_t vertex) {
    return (Vec2){lifter->builder.vertices.items[vertex].x,
                  lifter->builder.vertices.items[vertex].y};
}

static bool is_at_foot(const Lifter *lifter, uint32_t vertex) {
    return lifter->builder.vertices.items[vertex].z == 0;
}

static uint32_t add_top(Lifter *lifter, Vec2 point) {
    const double place = across(lifter, point);
    const size_t strip = strip_at(lifter, place);
    const Vec2 *corners = &lifter->profile->items[strip];
    const double height =
        vec2_mix(corners[0], corners[1], (place - corners[0].x) / (corners[1].x - corners[0].x)).y;
    const uint32_t vertex =
        mesh_add_vertex(&lifter->builder, xyz(point.x, point.y, height > 10 * TINY ? height : 0));
    for (size_t i = 0; i < 2; i++) {
        if (fabs(place - corners[i].x) <= TINY) {
            PUSH(lifter->builder.arena, lifter->marks[strip + i],
                 (Mark){vec2_dot(lifter->ridge, point), vertex});
        }
    }
    return vertex;
}

// The top of a wall, with a vertex wherever it passes a corner of the profile.
static Indices add_wall_top(Lifter *lifter, uint32_t from, uint32_t to) {
    const Vec2 ends[] = {plan_position(lifter, from), plan_position(lifter, to)};
    const double start = across(lifter, ends[0]);
    const double end = across(lifter, ends[1]);
    const size_t count = lifter->profile->count;
    Indices top = {0};
    PUSH(lifter->builder.arena, top, from);
    for (size_t i = 0; i < count; i++) {
        const double place = lifter->profile->items[start < end ? i : count - 1 - i].x;
        if (place - lesser(start, end) > TINY && greater(start, end) - place > TINY) {
            const Vec2 point = vec2_mix(ends[0], ends[1], (place - start) / (end - start));
            PUSH(lifter->builder.arena, top, add_top(lifter, point));
        }
    }
    PUSH(lifter->builder.arena, top, to);
    return top;
}

// A piece that runs along a corner of the profile belongs to the strip on its inner side.
static void add_to_strips(Lifter *lifter, const Indices *top) {
    for (size_t i = 0; i + 1 < top->count; i++) {
        const Vec2 from = plan_position(lifter, top->items[i]);
        const Vec2 to = plan_position(lifter, top->items[i + 1]);
        const double places[] = {across(lifter, from), across(lifter, to)};
        const double inward = copysign(2 * TINY, vec2_dot(lifter->ridge, vec2_sub(to, from)));
        const size_t low = strip_at(lifter, lesser(places[0], places[1]) + TINY);
        const size_t high = strip_at(lifter, greater(places[0], places[1]) - TINY);
        PUSH(lifter->builder.arena,
             lifter->strips[low == high ? low : strip_at(lifter, places[0] + inward)],
             link_between(top->items[i], top->items[i + 1]));
    }
}

// One gable for each stretch of the wall over which the roof stays off its foot.
static void add_gables(Lifter *lifter, const Indices *top, const uint32_t feet[2], uint32_t edge) {
    for (size_t start = 0, end = 1; end < top->count; end++) {
        const bool last = end + 1 == top->count;
        if (last || is_at_foot(lifter, top->items[end])) {
            Indices ring = {0};
            PUSH(lifter->builder.arena, ring, start ? top->items[start] : feet[0]);
            PUSH(lifter->builder.arena, ring, last ? feet[1] : top->items[end]);
            for (size_t i = end + 1; i-- > start;) {
                PUSH(lifter->builder.arena, ring, top->items[i]);
            }
            mesh_add_simple_face(&lifter->builder, (Face){.tag = FACE_GABLE, .source_edge = edge},
                                 ring.items, ring.count);
            start = end;
        }
    }
}

// Joins the loose ends of a strip's outline along one of its sides. `surplus` holds for each vertex
// how many more links leave it than arrive, and is used up.
static void close_side(Arena *arena, Links *strip, const Marks *side, int *surplus) {
    int open = 0;
    for (size_t i = 0; i < side->count; i++) {
        const uint32_t vertex = side->items[i].vertex;
        if (open) {
            const uint32_t before = side->items[i - 1].vertex;
            PUSH(arena, *strip,
                 open > 0 ? link_between(vertex, before) : link_between(before, vertex));
        }
        open += surplus[vertex];
        surplus[vertex] = 0;
    }
}

// A slope's first edge gives it its frame, so that is the one most like an eave.
static void put_eave_first(const Lifter *lifter, Links *strip, Vec2 eave) {
    double best = -INFINITY;
    for (size_t i = 0; i < strip->count; i++) {
        const Link link = strip->items[i];
        const double length = vec2_dot(eave, vec2_sub(plan_position(lifter, link.to),
                                                      plan_position(lifter, link.from.vertex)));
        if (length > best + TINY) {
            best = length;
            strip->items[i] = strip->items[0];
            strip->items[0] = link;
        }
    }
}

static bool add_slopes(Lifter *lifter) {
    Arena *arena = lifter->builder.arena;
    int *surplus = NEW_ARRAY(arena, int, lifter->builder.vertices.count);
    bool sound = true;
    for (size_t i = 0; i < lifter->profile->count; i++) {
        SORT(lifter->marks[i], compare_numbers);
    }
    for (size_t i = 0; i + 1 < lifter->profile->count; i++) {
        Links *strip = &lifter->strips[i];
        for (size_t j = 0; j < strip->count; j++) {
            surplus[strip->items[j].from.vertex]++;
            surplus[strip->items[j].to]--;
        }
        close_side(arena, strip, &lifter->marks[i], surplus);
        close_side(arena, strip, &lifter->marks[i + 1], surplus);
        const double rise = lifter->profile->items[i + 1].y - lifter->profile->items[i].y;
        put_eave_first(lifter, strip, vec2_scale(lifter->ridge, rise < 0 ? -1 : 1));
        const Face like = {.tag = rise == 0 ? FACE_INSIDE : FACE_SLOPE, .source_edge = NO_INDEX};
        sound &= mesh_add_linked_faces(&lifter->builder, strip, xyz(0, 0, 1), like);
    }
    return sound;
}

// The profile in metres, with x measured as `across` does.
static Points fitted_profile(Arena *arena, const Polygon *polygon, Vec2 ridge,
                             const Points *profile) {
    const Rectangle extent = polygon_extent(polygon, ridge);
    const double front = vec2_cross(ridge, extent.origin);
    Points fitted = {0};
    for (size_t i = 0; i < profile->count; i++) {
        const Vec2 corner = {front + profile->items[i].x * extent.width, profile->items[i].y};
        if (!fitted.count || corner.x > LAST(fitted).x + 10 * TINY) {
            PUSH(arena, fitted, corner);
        }
    }
    return fitted;
}

const Mesh *roof_profiled(Arena *arena, const Polygon *polygon, Vec2 ridge, const Points *profile) {
    const Points fitted = fitted_profile(arena, polygon, ridge, profile);
    if (fitted.count < 2) {
        return NULL;
    }
    Lifter lifter = {{.arena = arena},
                     &fitted,
                     ridge,
                     NEW_ARRAY(arena, Marks, fitted.count),
                     NEW_ARRAY(arena, Links, fitted.count)};
    const uint32_t count = (uint32_t)polygon->points.count;
    uint32_t *feet = NEW_UNSET(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        add_top(&lifter, polygon->points.items[i]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const Vec2 at = polygon->points.items[i];
        feet[i] = is_at_foot(&lifter, i) ? i : mesh_add_vertex(&lifter.builder, xyz(at.x, at.y, 0));
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t next = polygon_next(polygon, i);
        const Indices top = add_wall_top(&lifter, i, next);
        add_to_strips(&lifter, &top);
        add_gables(&lifter, &top, (uint32_t[]){feet[i], feet[next]}, i);
    }
    return add_slopes(&lifter)
               ? roof_close_underneath(arena, mesh_finish(&lifter.builder, false), false)
               : NULL;
}
