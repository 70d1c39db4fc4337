#include "geom/primitives.h"

#include "geom/extrude.h"

// Fewer sides than this are meant as a polygon, not a curve.
enum { FEWEST_ROUND_SIDES = 9 };

const Mesh *primitive_flat(Arena *arena, const Points *outline) {
    Polygon polygon = {0};
    polygon_add_ring(arena, &polygon, outline->items, outline->count);
    MeshBuilder builder = {.arena = arena};
    mesh_add_polygon(&builder, &polygon, (Face){0}, false);
    Mesh *mesh = mesh_finish(&builder, false);
    mesh->extent = xyz(1, 1, 0);
    mesh->prism_axes = 1U << 2;
    return mesh;
}

const Mesh *primitive_slab(Arena *arena, const Points *outline) {
    Vec3 *shifts = NEW_UNSET(arena, Vec3, outline->count);
    for (size_t i = 0; i < outline->count; i++) {
        shifts[i] = vec3_axis(2);
    }
    MeshBuilder builder = {.arena = arena};
    extrude_face(&builder, primitive_flat(arena, outline), 0, shifts);
    Mesh *mesh = mesh_finish(&builder, true);
    mesh->extent = xyz(1, 1, 1);
    mesh->prism_axes = 1U << 2;
    return mesh;
}

Points outline_circle(Arena *arena, unsigned sides) {
    Points circle = {0};
    Box bounds = box_empty();
    // The first side faces the front, unless points can lie on all four axes.
    const double start = sides % 4 == 0 && sides >= FEWEST_ROUND_SIDES ? 0 : -0.5;
    for (unsigned i = 0; i < sides; i++) {
        const double angle = 2 * PI * (i + start) / sides;
        PUSH(arena, circle, (Vec2){sin(angle), -cos(angle)});
        bounds = box_including(bounds, xyz(LAST(circle).x, LAST(circle).y, 0));
    }
    for (unsigned i = 0; i < sides; i++) {
        circle.items[i] = (Vec2){(circle.items[i].x - bounds.min.x) / box_size(bounds).x,
                                 (circle.items[i].y - bounds.min.y) / box_size(bounds).y};
    }
    return circle;
}

// Fills `vertices` with one level of a turned shape; on the axis they are all the same.
static void add_level(MeshBuilder *builder, const Points *circle, Vec2 level, uint32_t *vertices) {
    const Vec2 centre = {0.5, 0.5};
    for (size_t i = 0; i < circle->count; i++) {
        const Vec2 at = vec2_mix(centre, circle->items[i], level.x);
        vertices[i] = i && level.x <= TINY ? vertices[0]
                                           : mesh_add_vertex(builder, xyz(at.x, level.y, 1 - at.y));
    }
}

const Mesh *primitive_turned(Arena *arena, const Points *profile, unsigned sides) {
    const Points circle = outline_circle(arena, sides);
    MeshBuilder builder = {.arena = arena};
    uint32_t *levels = NEW_UNSET(arena, uint32_t, (profile->count + 1) * sides);
    for (size_t i = 0; i < profile->count; i++) {
        add_level(&builder, &circle, profile->items[i], levels + i * sides);
    }
    uint32_t *bottom = levels + profile->count * sides;
    for (unsigned i = 0; i < sides; i++) {
        bottom[i] = levels[(sides + 1 - i) % sides];
    }
    mesh_add_simple_face(&builder, (Face){0}, bottom, sides);
    mesh_add_simple_face(&builder, (Face){0}, bottom - sides, sides);
    for (const uint32_t *low = levels, *high = low + sides; high < bottom;
         low = high, high += sides) {
        for (unsigned i = 0; i < sides; i++) {
            const unsigned next = (i + 1) % sides;
            mesh_add_simple_face(&builder, (Face){.smooth = sides >= FEWEST_ROUND_SIDES},
                                 (uint32_t[]){low[i], low[next], high[next], high[i]}, 4);
        }
    }
    Mesh *mesh = mesh_finish(&builder, true);
    mesh->extent = xyz(1, 1, 1);
    const Vec2 *ends = profile->items;
    mesh->prism_axes =
        profile->count == 2 && ends[0].x == ends[1].x && ends[0].y == 0 && ends[1].y == 1 ? 1U << 1
                                                                                          : 0;
    return mesh;
}

const Mesh *primitive_laid_down(Arena *arena, const Mesh *mesh) {
    Vec3 *vertices = NULL;
    Mesh *laid = mesh_movable_copy(arena, mesh, &vertices);
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        vertices[i] = xyz(vertices[i].x, vertices[i].z, 1 - vertices[i].y);
    }
    laid->extent = xyz(mesh->extent.x, mesh->extent.z, mesh->extent.y);
    laid->prism_axes =
        (mesh->prism_axes & 1) | (mesh->prism_axes & 2) << 1 | (mesh->prism_axes & 4) >> 1;
    return laid;
}

// From the springing at x = half to the crown at x = 0; `share` runs from 0 to 1.
static Vec2 half_arch_point(ArchKind kind, double half, double rise, double share) {
    if (kind == ARCH_SEGMENTAL && rise < half) {
        const double radius = (half * half + rise * rise) / (2 * rise);
        const double angle = asin(half / radius) * (1 - share);
        return (Vec2){radius * sin(angle), rise - radius * (1 - cos(angle))};
    }
    if (kind == ARCH_POINTED) {
        // An equilateral arch, stretched to the rise.
        const double angle = share * PI / 3;
        return (Vec2){half * (2 * cos(angle) - 1), rise * sin(angle) / sin(PI / 3)};
    }
    return (Vec2){half * cos(share * PI / 2), rise * sin(share * PI / 2)};
}

// From (width, 0) over (width / 2, rise) to (0, 0), in an even number of segments.
static Points arch_curve(Arena *arena, ArchKind kind, double width, double rise,
                         unsigned segments) {
    const unsigned each_side = (segments + 1) / 2;
    Points curve = {0};
    for (unsigned i = 0; i <= 2 * each_side; i++) {
        const unsigned step = i <= each_side ? i : 2 * each_side - i;
        const Vec2 at = step ? half_arch_point(kind, width / 2, rise, (double)step / each_side)
                             : (Vec2){width / 2, 0};
        PUSH(arena, curve, (Vec2){width / 2 + (i <= each_side ? at.x : -at.x), at.y});
    }
    return curve;
}

Points outline_arch(Arena *arena, ArchKind kind, double width, double height, double rise,
                    unsigned segments) {
    rise = clamped(rise, height / 1000, height);
    const Points curve = arch_curve(arena, kind, width, rise, segments);
    const bool has_jambs = height - rise > TINY;
    Points outline = {0};
    PUSH(arena, outline, (Vec2){0, 0});
    PUSH(arena, outline, (Vec2){1, 0});
    for (size_t i = !has_jambs; i < curve.count - !has_jambs; i++) {
        PUSH(arena, outline,
             (Vec2){curve.items[i].x / width, (curve.items[i].y + height - rise) / height});
    }
    return outline;
}

Mesh *primitive_moulding(Arena *arena, const Points *profile, const Plane ends[2]) {
    const uint32_t count = (uint32_t)profile->count;
    MeshBuilder builder = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        const Vec3 at = xyz(0, profile->items[i].y, profile->items[i].x);
        const double left = -plane_distance(ends[0], at) / ends[0].normal.x;
        const double right = -plane_distance(ends[1], at) / ends[1].normal.x;
        // Between two inner corners the mitres may cross before the profile's full depth.
        mesh_add_vertex(&builder, xyz(lesser(left, (left + right) / 2), at.y, at.z));
        mesh_add_vertex(&builder, xyz(greater(right, (left + right) / 2), at.y, at.z));
    }
    uint32_t *cap = NEW_UNSET(arena, uint32_t, count);
    for (uint32_t end = 0; end < 2; end++) {
        for (uint32_t i = 0; i < count; i++) {
            cap[i] = 2 * (end ? count - 1 - i : i) + end;
        }
        mesh_add_simple_face(&builder, (Face){.tag = FACE_CAP}, cap, count);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t next = (i + 1) % count;
        mesh_add_simple_face(&builder, (Face){.smooth = true},
                             (uint32_t[]){2 * i, 2 * i + 1, 2 * next + 1, 2 * next}, 4);
    }
    return mesh_finish(&builder, true);
}
