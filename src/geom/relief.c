#include "geom/relief.h"

#include "geom/topology.h"

static Mesh *with_walls(Arena *arena, const Mesh *flat, bool raised) {
    MeshBuilder builder = {.arena = arena};
    const uint32_t top = flat->vertex_count;
    for (uint32_t i = 0; i < 2 * top; i++) {
        mesh_add_vertex(&builder,
                        xyz(flat->vertices[i % top].x, flat->vertices[i % top].y, i >= top));
    }
    for (uint32_t face = 0; raised && face < flat->face_count; face++) {
        mesh_copy_face(&builder, flat, face, top, false);
    }
    const HalfEdge *edges = mesh_half_edges(arena, flat);
    for (uint32_t i = 0; i < flat->corner_count; i++) {
        const uint32_t a = raised ? edges[i].from : edges[i].to;
        const uint32_t b = raised ? edges[i].to : edges[i].from;
        if (edges[i].twin == NO_INDEX) {
            mesh_add_simple_face(&builder, (Face){0}, (uint32_t[]){a, b, top + b, top + a}, 4);
        }
    }
    Mesh *mesh = mesh_finish(&builder, false);
    mesh->extent = xyz(flat->extent.x, flat->extent.y, 1);
    return mesh;
}

const Mesh *relief_raised(Arena *arena, const Mesh *flat) {
    return with_walls(arena, flat, true);
}

const Mesh *relief_reveals(Arena *arena, const Mesh *flat) {
    return with_walls(arena, flat, false);
}

// Where a point goes when its edges move inward by their own distances.
static Vec2 mitred(const Polygon *outline, uint32_t point, double before, double after) {
    const Vec2 in = vec2_unit(polygon_edge(outline, polygon_previous(outline, point)));
    const Vec2 out = vec2_unit(polygon_edge(outline, point));
    const double sine = vec2_cross(in, out);
    const Vec2 move =
        fabs(sine) > 1e-3
            ? vec2_scale(vec2_sub(vec2_scale(out, before), vec2_scale(in, after)), 1 / sine)
            : vec2_scale(vec2_left(out), after);
    return vec2_add(outline->points.items[point], move);
}

const Mesh *relief_rim(Arena *arena, const Polygon *outline, Rim rim) {
    // Four vertices for each point: outer and inner, at the wall and raised.
    enum { OUTER_LOW, OUTER_HIGH, INNER_HIGH, INNER_LOW, PER_POINT };
    const uint32_t count = outline->rings.items[0].count;
    MeshBuilder builder = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        const Vec2 moved = mitred(outline, i, rim.open && i == 1 ? 0 : rim.width,
                                  rim.open && i == 0 ? 0 : rim.width);
        const Vec2 outer = rim.width > 0 ? outline->points.items[i] : moved;
        const Vec2 inner = rim.width > 0 ? moved : outline->points.items[i];
        mesh_add_vertices(&builder,
                          (Vec3[]){xyz(outer.x, outer.y, 0), xyz(outer.x, outer.y, rim.depth),
                                   xyz(inner.x, inner.y, rim.depth), xyz(inner.x, inner.y, 0)},
                          PER_POINT);
    }
    // A rim inside an opening has its outer wall against the reveal.
    const uint32_t first = rim.width > 0 || rim.depth <= 0 ? OUTER_HIGH : OUTER_LOW;
    const uint32_t last = rim.depth > 0 ? INNER_HIGH : OUTER_HIGH;
    for (uint32_t i = rim.open; i < count; i++) {
        const uint32_t a = PER_POINT * i;
        const uint32_t b = PER_POINT * ((i + 1) % count);
        for (uint32_t side = first; side <= last; side++) {
            mesh_add_simple_face(&builder, (Face){0},
                                 (uint32_t[]){a + side, b + side, b + side + 1, a + side + 1}, 4);
        }
    }
    return mesh_finish(&builder, false);
}
