#include "interpreter/kind_check.h"

#include "geom/solid.h"

static const double SLACK = 1e-4;

static double measure(Arena *arena, const Shape *shape, bool volume) {
    const Mesh *mesh = shape_mesh(arena, shape);
    if (!volume) {
        return mesh_area(mesh);
    }
    return mesh->closed ? fabs(mesh_volume(mesh)) : 0;
}

// The parent's geometry, in its own scope's frame.
typedef struct {
    const Mesh *mesh;
    Box bounds;
    Solid solid; // if the mesh is closed
    SolidSearch search;
} Container;

static bool lies_on_face(Arena *arena, const Mesh *mesh, uint32_t face, Vec3 point) {
    const Frame frame = face_frame(mesh, face);
    const Polygon polygon = face_polygon(arena, mesh, face, &frame);
    const Vec2 flat = frame_flatten(&frame, point);
    return fabs(frame_point_in(&frame, point).z) < SLACK &&
           (polygon_contains(&polygon, flat) || polygon_distance(&polygon, flat) < SLACK);
}

static bool holds(Container *container, const Shape *parent, Vec3 point) {
    if (!boxes_meet(&container->bounds, &(Box){point, point})) {
        return false;
    }
    if (parent->mesh == &UNIT_BOX || parent->mesh == &UNIT_RECTANGLE ||
        !container->mesh->face_count ||
        (container->mesh->closed && solid_contains(&container->search, &container->solid, point))) {
        return true;
    }
    for (uint32_t face = 0; face < container->mesh->face_count; face++) {
        if (lies_on_face(container->search.arena, container->mesh, face, point)) {
            return true;
        }
    }
    return false;
}

static bool stay_inside(Arena *arena, const Shape *parent, const Pendings *children) {
    Container container = {.mesh = shape_mesh(arena, parent), .search = {.arena = arena}};
    container.bounds = box_grown(mesh_bounds(container.mesh), SLACK);
    if (container.mesh->closed && parent->mesh != &UNIT_BOX) {
        container.solid =
            solid_make(arena, parent->mesh, &(Scope){frame_identity(), parent->scope.size});
    }
    for (size_t i = 0; i < children->count; i++) {
        const Shape *child = &children->items[i].shape;
        const Frame frame = frame_in(&parent->scope.frame, &child->scope.frame);
        const Mesh *mesh = shape_mesh(arena, child);
        for (uint32_t v = 0; v < mesh->vertex_count; v++) {
            if (!holds(&container, parent, frame_point_out(&frame, mesh->vertices[v]))) {
                return false;
            }
        }
    }
    return true;
}

void kind_check(const Run *run, const Shape *parent, const Pendings *children) {
    Arena *arena = run->derivation->arena;
    const bool split = run->rule->kind == KIND_SPLIT;
    if (!stay_inside(arena, parent, children)) {
        run_warn(run, run->rule->place, "its kind is %s, but a child reaches outside the parent",
                 split ? "split" : "convert");
        return;
    }
    const double whole = measure(arena, parent, parent->mesh->closed);
    double sum = 0;
    for (size_t i = 0; split && i < children->count; i++) {
        sum += measure(arena, &children->items[i].shape, parent->mesh->closed);
    }
    if (split && fabs(sum - whole) > SLACK * whole + 1e-9) {
        run_warn(run, run->rule->place, "its kind is split, but the children %s",
                 sum < whole ? "do not fill the parent" : "overlap");
    }
}
