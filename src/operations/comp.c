// The component split: a shape's faces, edges or vertices as shapes of their own.
#include "context/occluders.h"
#include "context/trim.h"
#include "operations/block.h"
#include "operations/selector.h"

enum { FACES, EDGES, VERTICES, FACE_EDGES };

// Slopes of less than this rise over run count as level.
static const double LEVEL = 0.02;

// Makes the piece a shape in its own right: with a new pivot, and outside the old trim planes.
static void set_apart(Arena *arena, Shape *piece, const Frame *parent, const Frame *frame) {
    const Frame pivot = frame_out(parent, frame);
    piece->pivot = CLONE(arena, Frame, &pivot, 1);
    piece->trims = NULL;
}

static Shape *add_faces(const Call *call, BlockPieces *pieces, uint32_t branch, const Mesh *mesh,
                        const Indices *faces) {
    Mesh *part = mesh_of_faces(call->arena, mesh, faces->items, faces->count);
    if (faces->count == 1) {
        Face *lone = CLONE(call->arena, Face, part->faces, 1);
        lone->tag = FACE_PLAIN;
        part->faces = lone;
    }
    const Frame frame = face_frame(mesh, faces->items[0]);
    Shape *piece = block_add_for_branch(call, pieces, branch);
    set_apart(call->arena, piece, &call->shape->scope.frame, &frame);
    shape_refit(call->arena, piece, part, &frame);
    return piece;
}

static void take_faces(const Call *call, TrimSource *source, BlockPieces *pieces) {
    const Mesh *mesh = source->mesh;
    const HalfEdge *edges = block_has_selector(call, SELECT_BORDER, SELECT_INSIDE)
                                ? trim_source_edges(call->arena, source)
                                : NULL;
    const uint32_t *branches =
        select_branches(call, describe_faces(call->arena, mesh, edges), mesh->face_count);
    for (uint32_t b = 0; b < call->step->branches.count; b++) {
        const Grouping grouping = call->step->branches.items[b].grouping;
        Indices faces = {0};
        for (uint32_t face = 0; face < mesh->face_count; face++) {
            if (branches[face] == b && grouping == GROUP_EACH) {
                add_faces(call, pieces, b, mesh, &(Indices){&face, 1, 1})->trims =
                    trims_of_face(call->arena, source, face);
            } else if (branches[face] == b) {
                PUSH(call->arena, faces, face);
            }
        }
        const FaceGroups groups = grouping == GROUP_CONNECTED
                                      ? mesh_connected_groups(call->arena, mesh, &faces)
                                      : (FaceGroups){&faces, faces.count > 0, 1};
        for (size_t i = 0; i < groups.count; i++) {
            add_faces(call, pieces, b, mesh, &groups.items[i]);
        }
    }
}

static bool is_roofing(Vec3 normal) {
    return normal.y > LEVEL;
}

// `own` is the normal of the edge's face, and `other` that of its twin's, or zero.
static uint64_t roof_traits(Vec3 along, Vec3 own, Vec3 other) {
    const bool level = fabs(along.y) < LEVEL;
    if (is_roofing(own) && is_roofing(other)) {
        const double fold = vec3_dot(vec3_cross(own, other), along);
        if (fabs(fold) < LEVEL) {
            return 0;
        }
        if (fold < 0) {
            return trait(SELECT_VALLEY);
        }
        return trait(level ? SELECT_RIDGE : SELECT_HIP);
    }
    if (!is_roofing(own)) {
        return is_roofing(other) ? roof_traits(vec3_scale(along, -1), other, own) : 0;
    }
    if (!level) {
        return trait(SELECT_VERGE);
    }
    return trait(vec3_cross(own, along).y > -LEVEL ? SELECT_EAVE : SELECT_RIDGE);
}

typedef struct {
    Frame frame;
    double length;
} Stroke;

typedef struct {
    ARRAY(Component) components;
    ARRAY(Stroke) strokes;
} Strokes;

static void describe_edge(Arena *arena, const TrimSource *source, uint32_t index, bool per_face,
                          Strokes *found) {
    const Mesh *mesh = source->mesh;
    const HalfEdge *edges = source->edges;
    const HalfEdge *edge = &edges[index];
    const bool border = edge->twin == NO_INDEX;
    const Vec3 from = mesh->vertices[edge->from];
    const Vec3 to = mesh->vertices[edge->to];
    const Vec3 along = vec3_unit(vec3_sub(to, from));
    const Vec3 own = source->normals[edge->face];
    const Vec3 other = border ? xyz(0, 0, 0) : source->normals[edges[edge->twin].face];
    const Vec3 normal = per_face || vec3_length(vec3_add(own, other)) < 1e-6
                            ? own
                            : vec3_unit(vec3_add(own, other));
    const uint64_t traits = trait(border ? SELECT_BORDER : SELECT_INSIDE) |
                            roof_traits(along, own, other) |
                            (fabs(along.y) < LEVEL ? trait(SELECT_LEVEL) : 0) |
                            (fabs(along.y) > 0.98 ? trait(SELECT_UPRIGHT) : 0);
    // The edge of a lone face is selected by the way in which it looks out of that face.
    PUSH(arena, found->components,
         (Component){vec3_mix(from, to, 0.5), border || per_face ? vec3_cross(along, own) : normal,
                     traits});
    PUSH(arena, found->strokes,
         (Stroke){frame_from(from, along, normal, 2), vec3_distance(from, to)});
}

// A shared edge is taken as its more upward face has it, so that an eave runs as its slope does.
static Strokes describe_edges(Arena *arena, const TrimSource *source, bool per_face) {
    const HalfEdge *edges = source->edges;
    Strokes found = {{0}, {0}};
    for (uint32_t i = 0; i < source->mesh->corner_count; i++) {
        const uint32_t twin = edges[i].twin;
        if (per_face || twin == NO_INDEX) {
            describe_edge(arena, source, i, per_face, &found);
        } else if (i < twin) {
            const bool twin_is_higher =
                source->normals[edges[twin].face].y > source->normals[edges[i].face].y + 1e-6;
            describe_edge(arena, source, twin_is_higher ? twin : i, false, &found);
        }
    }
    return found;
}

static Strokes describe_vertices(Arena *arena, const TrimSource *source) {
    const Mesh *mesh = source->mesh;
    const HalfEdge *edges = source->edges;
    Strokes found = {{0}, {0}};
    Component *sums = NEW_ARRAY(arena, Component, mesh->vertex_count);
    Vec3 *leaving = NEW_ARRAY(arena, Vec3, mesh->vertex_count);
    for (uint32_t i = mesh->corner_count; i-- > 0;) {
        sums[edges[i].from].normal =
            vec3_add(sums[edges[i].from].normal, source->normals[edges[i].face]);
        sums[edges[i].from].traits |= edges[i].twin == NO_INDEX ? trait(SELECT_BORDER) : 0;
        leaving[edges[i].from] =
            vec3_sub(mesh->vertices[edges[i].to], mesh->vertices[edges[i].from]);
    }
    for (uint32_t i = 0; i < mesh->vertex_count; i++) {
        const Vec3 normal = vec3_unit(sums[i].normal);
        PUSH(arena, found.components,
             (Component){mesh->vertices[i], normal,
                         sums[i].traits ? sums[i].traits : trait(SELECT_INSIDE)});
        PUSH(arena, found.strokes,
             (Stroke){frame_from(mesh->vertices[i], leaving[i], normal, 2), 0});
    }
    return found;
}

// Edges and vertices have no geometry: they are scopes, for a primitive or a model to fill.
static void take_strokes(const Call *call, const Strokes *found, BlockPieces *pieces) {
    const uint32_t *branches =
        select_branches(call, found->components.items, found->components.count);
    for (size_t i = 0; i < found->strokes.count; i++) {
        if (branches[i] == NO_INDEX) {
            continue;
        }
        if (call->step->branches.items[branches[i]].grouping != GROUP_EACH) {
            run_fail(call->run, call->place, "only faces can be grouped with = or =:");
        }
        Shape *piece = block_add_for_branch(call, pieces, branches[i]);
        set_apart(call->arena, piece, &call->shape->scope.frame, &found->strokes.items[i].frame);
        piece->scope = (Scope){*piece->pivot, xyz(found->strokes.items[i].length, 0, 0)};
        piece->mesh = &EMPTY_MESH;
    }
}

static void comp(const Call *call) {
    Shape *shape = call->shape;
    const Lineage *lineage = shape->lineage;
    context_add(call->run->derivation, shape, NULL);
    TrimSource *source =
        CLONE(call->arena, TrimSource,
              (&(TrimSource){shape_mesh(call->arena, shape), shape->scope.frame, NULL}), 1);
    BlockPieces pieces = {0};
    const int kind = keyword_at(call, 0);
    if (kind == FACES) {
        take_faces(call, source, &pieces);
    } else {
        trim_source_edges(call->arena, source);
        const Strokes found = kind == VERTICES
                                  ? describe_vertices(call->arena, source)
                                  : describe_edges(call->arena, source, kind == FACE_EDGES);
        take_strokes(call, &found, &pieces);
    }
    // What the successor makes next stands beside this mass, and does not descend from it.
    shape->lineage = lineage;
    block_run(call, &pieces);
}

static const Builtin ROWS[] = {
    {"comp", "parts:f|e|v|fe",
     "Takes the shape apart into faces, edges, vertices, or the edges of each face. Edges and "
     "vertices are empty scopes.",
     comp, .block = BLOCK_SELECTORS, .words = SELECTOR_WORDS},
};

FAMILY(COMP_FAMILY, "Components", ROWS, BUILTIN_TRIMS);
