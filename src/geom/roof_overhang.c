// Eaves and verges that reach beyond the walls. The rim of the covering moves outward in the
// planes of its faces. A piece of the rim that shrinks to nothing on the way is dropped there, and
// its neighbours go on together, so that it never turns inside out.
#include "geom/roof.h"

#include "geom/loops.h"
#include "geom/topology.h"

// Staying in a face's plane counts so many times more than reaching the full overhang.
static const double PLANE_WEIGHT = 1000;
// Metres within which the two ends of an edge have met.
static const double MEETING_DISTANCE = 1e-4;

// The normal equations of "move so far along each of these directions".
typedef struct {
    Vec3 rows[3];
    Vec3 wanted;
} Demands;

// An edge of a slope or of the deck.
typedef struct {
    uint32_t from, to, face;
    bool on_rim;
    Vec3 direction; // on the rim, it is to move by `distance` along this
    double distance;
} Edge;

typedef struct {
    Vec3 at, velocity;
    double share; // of its full move, from 0 to 1
    Demands demands;
} Point;

typedef struct {
    Arena *arena;
    const Vec3 *normals; // of the roof's faces
    double farthest;     // that a point may move; it blunts the spike at a sharp corner
    ARRAY(Edge) edges;
    ARRAY(Point) points;
} Covering;

static void demand(Demands *demands, Vec3 direction, double distance, double weight) {
    for (int i = 0; i < 3; i++) {
        demands->rows[i] = vec3_step(demands->rows[i], direction, weight * direction.at[i]);
    }
    demands->wanted = vec3_step(demands->wanted, direction, weight * distance);
}

// The shortest move that meets the demands best.
static Vec3 least_move(Demands demands) {
    Vec3 *rows = demands.rows;
    for (int i = 0; i < 3; i++) {
        rows[i].at[i] += 1e-6;
    }
    const Frame adjugate = {.axes = {vec3_cross(rows[1], rows[2]), vec3_cross(rows[2], rows[0]),
                                     vec3_cross(rows[0], rows[1])}};
    return vec3_scale(frame_direction_out(&adjugate, demands.wanted),
                      1 / vec3_dot(rows[0], adjugate.axes[0]));
}

static bool is_covering(const Face *face) {
    return face->tag == FACE_SLOPE || face->tag == FACE_INSIDE;
}

// An eave sinks down its slope. A verge leaves the gable that is under it.
static void aim_rim_edge(Edge *edge, const Mesh *roof, const Vec3 *normals, uint32_t under,
                         const Overhang *overhang) {
    const Vec3 normal = normals[edge->face];
    const double sine = hypot(normal.x, normal.y);
    edge->on_rim = true;
    if (under == NO_INDEX || roof->faces[under].tag != FACE_GABLE) {
        edge->direction = xyz(0, 0, -1);
        edge->distance = overhang->eave * sine;
        return;
    }
    const uint32_t wall = roof->faces[under].source_edge;
    const bool climbs = vec3_dot(normal, normals[under]) < -0.2 * sine - 1e-6;
    const bool flush = wall == NO_INDEX || overhang->edges[wall] == ROOF_FIREWALL ||
                       (climbs && overhang->never_climbs);
    edge->direction = normals[under];
    edge->distance = flush ? 0 : overhang->gable;
}

static Covering covering_of(Arena *arena, const Mesh *roof, const Vec3 *normals,
                            const Overhang *overhang, const double *shares) {
    Covering covering = {arena, normals, 3 * greater(overhang->eave, overhang->gable), {0}, {0}};
    for (uint32_t i = 0; i < roof->vertex_count; i++) {
        PUSH(arena, covering.points, (Point){.at = roof->vertices[i], .share = 1});
    }
    const HalfEdge *halves = mesh_half_edges(arena, roof);
    for (uint32_t i = 0; i < roof->corner_count; i++) {
        Edge edge = {.from = halves[i].from, .to = halves[i].to, .face = halves[i].face};
        const uint32_t other = halves[i].twin == NO_INDEX ? NO_INDEX : halves[halves[i].twin].face;
        if (is_covering(&roof->faces[edge.face])) {
            if (other == NO_INDEX || !is_covering(&roof->faces[other])) {
                aim_rim_edge(&edge, roof, normals, other, overhang);
            }
            Point *from = &covering.points.items[edge.from];
            from->share = lesser(from->share, shares[edge.face]);
            PUSH(arena, covering.edges, edge);
        }
    }
    return covering;
}

static void set_velocities(Covering *covering) {
    Point *points = covering->points.items;
    for (size_t i = 0; i < covering->points.count; i++) {
        points[i].demands = (Demands){0};
    }
    for (size_t i = 0; i < covering->edges.count; i++) {
        const Edge *edge = &covering->edges.items[i];
        demand(&points[edge->from].demands, covering->normals[edge->face], 0, PLANE_WEIGHT);
        if (edge->on_rim) {
            demand(&points[edge->from].demands, edge->direction, edge->distance, 1);
            demand(&points[edge->to].demands, edge->direction, edge->distance, 1);
        }
    }
    for (size_t i = 0; i < covering->points.count; i++) {
        const Vec3 move = least_move(points[i].demands);
        points[i].velocity = vec3_scale(move, points[i].share * covering->farthest /
                                                  greater(vec3_length(move), covering->farthest));
    }
}

// When the edge's ends meet; infinite if they pass one another, or part.
static double time_to_collapse(const Covering *covering, const Edge *edge) {
    const Point *from = &covering->points.items[edge->from];
    const Point *to = &covering->points.items[edge->to];
    const Vec3 span = vec3_sub(to->at, from->at);
    const Vec3 growth = vec3_sub(to->velocity, from->velocity);
    if (vec3_dot(span, growth) >= 0) {
        return vec3_length(span) < MEETING_DISTANCE ? 0 : INFINITY;
    }
    const double time = -vec3_dot(span, growth) / vec3_dot(growth, growth);
    return vec3_length(vec3_step(span, growth, time)) < MEETING_DISTANCE ? time : INFINITY;
}

// The ends of the edge become one point that stays behind. A new one carries the rim on, and its
// path is the seam between the faces on either side.
static void collapse(Covering *covering, size_t index) {
    const Edge spent = covering->edges.items[index];
    const uint32_t stays = spent.from;
    const uint32_t goes = (uint32_t)covering->points.count;
    const Point point = covering->points.items[stays];
    PUSH(covering->arena, covering->points, point);
    covering->edges.items[index].on_rim = false;
    const size_t count = covering->edges.count;
    for (size_t i = 0; i < count; i++) {
        Edge edge = covering->edges.items[i];
        edge.from = edge.from == spent.to ? stays : edge.from;
        edge.to = edge.to == spent.to ? stays : edge.to;
        if (edge.on_rim && edge.to == stays) {
            edge.to = goes;
            PUSH(covering->arena, covering->edges,
                 (Edge){.from = goes, .to = stays, .face = edge.face});
        }
        if (edge.on_rim && edge.from == stays) {
            edge.from = goes;
            PUSH(covering->arena, covering->edges,
                 (Edge){.from = stays, .to = goes, .face = edge.face});
        }
        covering->edges.items[i] = edge;
    }
}

// Each round but the last takes an edge off the rim, so this ends.
static void move_rim(Covering *covering) {
    for (double left = 1; left > 0;) {
        set_velocities(covering);
        double step = left;
        size_t first = SIZE_MAX;
        for (size_t i = 0; i < covering->edges.count; i++) {
            const Edge *edge = &covering->edges.items[i];
            const double time = edge->on_rim ? time_to_collapse(covering, edge) : INFINITY;
            if (time < step) {
                step = time;
                first = i;
            }
        }
        for (size_t i = 0; i < covering->points.count; i++) {
            Point *point = &covering->points.items[i];
            point->at = vec3_step(point->at, point->velocity, step);
        }
        left -= step;
        if (first != SIZE_MAX) {
            collapse(covering, first);
        }
    }
}

// False if the face has folded over itself.
static bool add_stretched_face(MeshBuilder *builder, const Links *links, Vec3 normal, Face like) {
    const uint32_t first = (uint32_t)builder->faces.count;
    bool sound = mesh_add_linked_faces(builder, links, normal, like);
    const Frame frame = frame_from(xyz(0, 0, 0), vec3_axis(0), normal, 2);
    const Mesh *mesh = mesh_finish(builder, false);
    for (uint32_t face = first; sound && face < mesh->face_count; face++) {
        const Polygon polygon = face_polygon(builder->arena, mesh, face, &frame);
        sound = polygon_is_simple(&polygon);
    }
    return sound;
}

// NULL if a face has folded. Its share of the overhang is then made smaller, for the next try.
static const Mesh *stretched_roof(const Mesh *roof, const Covering *covering, double *shares) {
    Arena *arena = covering->arena;
    MeshBuilder builder = {.arena = arena};
    mesh_add_vertices(&builder, roof->vertices, roof->vertex_count);
    for (size_t i = 0; i < covering->points.count; i++) {
        mesh_add_vertex(&builder, covering->points.items[i].at);
    }
    Links *links = NEW_ARRAY(arena, Links, roof->face_count);
    for (size_t i = 0; i < covering->edges.count; i++) {
        const Edge *edge = &covering->edges.items[i];
        PUSH(arena, links[edge->face],
             link_between(roof->vertex_count + edge->from, roof->vertex_count + edge->to));
    }
    bool sound = true;
    for (uint32_t i = 0; i < roof->face_count; i++) {
        if (!is_covering(&roof->faces[i])) {
            mesh_copy_face(&builder, roof, i, 0, false);
        } else if (!add_stretched_face(&builder, &links[i], covering->normals[i], roof->faces[i]) &&
                   shares[i] > 0) {
            shares[i] = shares[i] > 0.3 ? shares[i] / 2 : 0;
            sound = false;
        }
    }
    return sound ? mesh_of_faces(arena, mesh_finish(&builder, false), NULL, builder.faces.count)
                 : NULL;
}

const Mesh *roof_with_overhang(Arena *arena, const Mesh *roof, const Overhang *overhang) {
    enum { MOST_TRIES = 10 };
    if (overhang->eave <= 0 && overhang->gable <= 0) {
        return roof;
    }
    Vec3 *normals = NEW_UNSET(arena, Vec3, roof->face_count);
    double *shares = NEW_UNSET(arena, double, roof->face_count);
    for (uint32_t i = 0; i < roof->face_count; i++) {
        normals[i] = face_normal(roof, i);
        shares[i] = 1;
    }
    for (int i = 0; i < MOST_TRIES; i++) {
        Covering covering = covering_of(arena, roof, normals, overhang, shares);
        move_rim(&covering);
        const Mesh *stretched = stretched_roof(roof, &covering, shares);
        if (stretched) {
            return stretched;
        }
    }
    return roof;
}
