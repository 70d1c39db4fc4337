// Changes to a mesh that leave its look much as it is.
#include "geom/plan.h"
#include "geom/tidy.h"
#include "operations/operation.h"

static void cleanup(const Call *call) {
    enum { VERTICES, EDGES, FACES, ALL };
    const int what = keyword_at(call, 0);
    const double tolerance = clamped(number_at(call, 1), 0, 1);
    const Tidying tidying = {tolerance,
                             radians(10 * tolerance),
                             tolerance,
                             what == VERTICES || what == ALL,
                             what == EDGES || what == ALL,
                             what == FACES || what == ALL};
    Mesh *tidy = CLONE(call->arena, Mesh,
                       mesh_tidied(call->arena, shape_mesh(call->arena, call->shape), &tidying), 1);
    tidy->extent = call->shape->scope.size;
    call->shape->mesh = tidy;
}

static void convexify(const Call *call) {
    const FacePlans plans = face_plans(call);
    MeshBuilder builder = {.arena = call->arena};
    for (size_t i = 0; i < plans.count; i++) {
        const Polygons pieces =
            plan_convex_pieces(call->arena, &plans.items[i].polygon, number_or(call, 0, INFINITY));
        MeshBuilder flat = {.arena = call->arena};
        for (size_t k = 0; k < pieces.count; k++) {
            mesh_add_polygon(&flat, &pieces.items[k], (Face){0}, false);
        }
        mesh_append(&builder, mesh_finish(&flat, false), &plans.items[i].frame);
    }
    if (builder.faces.count) {
        shape_replace(call->arena, call->shape, mesh_finish(&builder, false));
    }
}

static Face *own_faces(const Call *call) {
    Mesh *mesh = CLONE(call->arena, Mesh, call->shape->mesh, 1);
    Face *faces = CLONE(call->arena, Face, mesh->faces, mesh->face_count);
    mesh->faces = faces;
    call->shape->mesh = mesh;
    return faces;
}

static void set_normals(const Call *call) {
    enum { HARD, CONFORM };
    Face *faces = own_faces(call);
    for (uint32_t i = 0; i < call->shape->mesh->face_count; i++) {
        faces[i].smooth = number_at(call, 0) > (call->builtin->variant ? 0 : CONFORM);
    }
}

static void delete_holes(const Call *call) {
    const Mesh *mesh = call->shape->mesh;
    MeshBuilder builder = {.arena = call->arena};
    if (mesh->ring_count == mesh->face_count) {
        return;
    }
    Face *faces = own_faces(call);
    mesh_add_vertices(&builder, mesh->vertices, mesh->vertex_count);
    for (uint32_t i = 0; i < mesh->face_count; i++) {
        faces[i].ring_count = 1;
        mesh_copy_face(&builder, call->shape->mesh, i, 0, false);
    }
    Mesh *whole = mesh_of_faces(call->arena, mesh_finish(&builder, false), NULL, mesh->face_count);
    whole->extent = mesh->extent;
    call->shape->mesh = whole;
}

static void reduce(const Call *call) {
    warn_once(call, "is not supported, so the geometry stays as it is");
}

static const Builtin ROWS[] = {
    {"cleanupGeometry", "what:vertices|edges|faces|all, tolerance",
     "Merges vertices, and drops those in line, the edges within a plane, or small and repeated "
     "faces. A tolerance of 1 is 1 m, 10 degrees and 1 m².",
     cleanup, .flags = BUILTIN_LOCAL},
    {"convexify", "longest?", "Cuts each face into convex ones, by cuts up to this length.",
     convexify, .flags = BUILTIN_LOCAL},
    {"deleteHoles", "", "Closes the holes in faces.", delete_holes, .flags = BUILTIN_LOCAL},
    {"setNormals", "mode:hard|conform|soft|auto",
     "The last two shade faces as a curve where they meet at less than 42 degrees.", set_normals,
     .flags = BUILTIN_LOCAL},
    {"softenNormals", "angle", "The same, for any angle above 0.", set_normals,
     .flags = BUILTIN_LOCAL, .variant = true},
    {"reduceGeometry", "share", "Warns, and leaves the geometry as it is.", reduce},
};

FAMILY(MESH_FAMILY, "Meshes", ROWS, 0);
