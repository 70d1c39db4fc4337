// The polygon is cut into level bands, each with the spans that lie inside over its whole height.
// The largest rectangle is then the best run of bands with a span in common.
#include "geom/plan.h"

#include "geom/cut.h"

enum { EVEN_LEVELS = 48, MOST_LEVELS = 400 };

typedef struct {
    double middle; // first, for compare_numbers
    double least, most;
} Crossing;

typedef struct {
    double from, to;
} Span;

typedef ARRAY(Span) Spans;

static Spans band_spans(Arena *arena, const Polygon *polygon, double low, double high) {
    const double middle = (low + high) / 2;
    ARRAY(Crossing) crossings = {0};
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Vec2 a = polygon->points.items[i];
        const Vec2 edge = polygon_edge(polygon, i);
        if ((a.y > middle) != (a.y + edge.y > middle)) {
            const double x = a.x + (middle - a.y) * edge.x / edge.y;
            const double lean = fabs((high - middle) * edge.x / edge.y);
            PUSH(arena, crossings, (Crossing){x, x - lean, x + lean});
        }
    }
    SORT(crossings, compare_numbers);
    Spans spans = {0};
    for (size_t i = 0; i + 1 < crossings.count; i += 2) {
        PUSH(arena, spans, (Span){crossings.items[i].most, crossings.items[i + 1].least});
    }
    return spans;
}

static void intersect(Arena *arena, const Spans *a, const Spans *b, Spans *both) {
    both->count = 0;
    for (size_t i = 0; i < a->count; i++) {
        for (size_t j = 0; j < b->count; j++) {
            const Span span = {greater(a->items[i].from, b->items[j].from),
                               lesser(a->items[i].to, b->items[j].to)};
            if (span.to > span.from) {
                PUSH(arena, *both, span);
            }
        }
    }
}

static Numbers find_levels(Arena *arena, const Polygon *polygon, double height) {
    Numbers levels = {0};
    for (size_t i = 0; i < polygon->points.count; i++) {
        PUSH(arena, levels, polygon->points.items[i].y);
    }
    for (int i = 1; i < EVEN_LEVELS; i++) {
        PUSH(arena, levels, height * i / EVEN_LEVELS);
    }
    SORT(levels, compare_numbers);
    const double least_step = levels.count > MOST_LEVELS ? height / MOST_LEVELS : 10 * TINY;
    size_t kept = 1;
    for (size_t i = 1; i < levels.count; i++) {
        if (levels.items[i] > levels.items[kept - 1] + least_step) {
            levels.items[kept++] = levels.items[i];
        }
    }
    levels.count = kept;
    return levels;
}

Rectangle plan_inner_rectangle(Arena *arena, const Polygon *polygon, Vec2 along) {
    const Rectangle bounds = polygon_extent(polygon, along);
    Polygon turned = *polygon;
    turned.points.items = NEW_UNSET(arena, Vec2, polygon->points.count);
    for (size_t i = 0; i < polygon->points.count; i++) {
        const Vec2 offset = vec2_sub(polygon->points.items[i], bounds.origin);
        turned.points.items[i] = (Vec2){vec2_dot(along, offset), vec2_cross(along, offset)};
    }
    const Numbers levels = find_levels(arena, &turned, bounds.width);
    Spans *bands = NEW_ARRAY(arena, Spans, levels.count);
    for (size_t i = 0; i + 1 < levels.count; i++) {
        bands[i] = band_spans(arena, &turned, levels.items[i], levels.items[i + 1]);
    }

    Rectangle best = {bounds.origin, along, 0, 0};
    Spans shared[2] = {{0}, {0}};
    for (size_t low = 0; low + 1 < levels.count; low++) {
        for (size_t high = low; high + 1 < levels.count; high++) {
            Spans *common = &shared[high % 2];
            intersect(arena, high == low ? &bands[low] : &shared[1 - high % 2], &bands[high],
                      common);
            const double width = levels.items[high + 1] - levels.items[low];
            for (size_t i = 0; i < common->count; i++) {
                const Span span = common->items[i];
                if ((span.to - span.from) * width > best.length * best.width * (1 + 1e-9)) {
                    const Vec2 origin = vec2_step(vec2_step(bounds.origin, along, span.from),
                                                  vec2_left(along), levels.items[low]);
                    best = (Rectangle){origin, along, span.to - span.from, width};
                }
            }
        }
    }
    return best;
}

const Mesh *plan_around_rectangle(Arena *arena, const Polygon *polygon, Rectangle rectangle) {
    MeshBuilder whole = {.arena = arena};
    mesh_add_polygon(&whole, polygon, (Face){.tag = FACE_BORDER}, false);
    const Mesh *rest = mesh_finish(&whole, false);

    const Vec3 origin = xyz(rectangle.origin.x, rectangle.origin.y, 0);
    const Frame frame =
        frame_from(origin, xyz(rectangle.along.x, rectangle.along.y, 0), vec3_axis(2), 2);
    const Frame identity = frame_identity();
    const Polygon inner = polygon_rectangle(arena, rectangle.length, rectangle.width);
    MeshBuilder local = {.arena = arena};
    mesh_add_polygon(&local, &inner, (Face){.tag = FACE_INSIDE}, false);
    MeshBuilder builder = {.arena = arena};
    mesh_append(&builder, mesh_finish(&local, false), &frame);
    for (uint32_t i = 0; i < 4; i++) {
        const Vec2 outward = polygon_edge_outward(&inner, i);
        const Plane side = plane_through(builder.vertices.items[i],
                                         frame_direction_out(&frame, xyz(outward.x, outward.y, 0)));
        mesh_append(&builder, mesh_cut(arena, rest, plane_flipped(side)), &identity);
        rest = mesh_cut(arena, rest, side);
    }
    return mesh_finish(&builder, false);
}
