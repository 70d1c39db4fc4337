#include "ground/regions.h"

#include "base/hash.h"
#include "geom/loops.h"
#include "ground/buffers.h"
#include "ground/clip.h"

// A scrap of land or plot of fewer square metres joins the plot or pavement beside it.
static const double LARGEST_LAND_SCRAP = 130, LARGEST_PLOT_SCRAP = 12;
// In metres. Outlines are cut on this grid, so no two corners are nearer than floats can tell.
static const double GRID = 1.0 / 1024;

typedef struct {
    const Label *label;
    double area;
    uint32_t parent; // toward the face that stands for its region
} GroundFace;

// The face is on its left.
typedef struct {
    uint32_t from, to, face;
    uint32_t twin; // NO_INDEX along the cell's border
} FaceEdge;

typedef struct {
    Layout *layout;
    ARRAY(Vec3) vertices;
    Map by_place;
    ARRAY(GroundFace) faces;
    ARRAY(FaceEdge) edges;
    Map by_ends;
} Arrangement;

static Polygon cell_square(const Layout *layout) {
    const Polygon square = polygon_rectangle(layout->arena, CELL_METRES, CELL_METRES);
    return polygon_moved(layout->arena, &square, layout->corner);
}

// Only the stretches that meet the cell, since what lies outside it is thrown away.
static void add_rings(Layout *layout, const Polygon *polygon, Lines *lines) {
    for (size_t r = 0; r < polygon->rings.count; r++) {
        const Ring ring = polygon->rings.items[r];
        Points closed = {polygon->points.items + ring.first, ring.count};
        PUSH(layout->arena, closed, polygon->points.items[ring.first]);
        const Lines near = lines_near(layout, &closed, -LAYOUT_MARGIN);
        for (size_t i = 0; i < near.count; i++) {
            PUSH(layout->arena, *lines, near.items[i]);
        }
    }
}

static const GEOSGeometry *cut_into_faces(Layout *layout) {
    Geos *geos = layout->geos;
    const Polygon square = cell_square(layout);
    Lines lines = {layout->cuts.items, layout->cuts.count};
    add_rings(layout, &square, &lines);
    for (size_t i = 0; i < layout->layers.count; i++) {
        for (size_t p = 0; p < layout->layers.items[i].polygons.count; p++) {
            add_rings(layout, &layout->layers.items[i].polygons.items[p], &lines);
        }
    }
    const GEOSGeometry *all = geometry_of_lines(layout, &lines);
    const GEOSGeometry *noded =
        all ? geos_hold(geos, GEOSUnaryUnionPrec_r(geos->handle, all, GRID)) : NULL;
    return noded ? geos_hold(geos, GEOSPolygonize_r(geos->handle, &noded, 1)) : NULL;
}

static uint32_t vertex_at(Arrangement *it, Vec2 point) {
    const uint64_t key = hash_number(hash_number(0, point.x), point.y);
    if (map_get(&it->by_place, key) == NO_INDEX) {
        map_put(it->layout->arena, &it->by_place, key, (uint32_t)it->vertices.count);
        PUSH(it->layout->arena, it->vertices,
             xyz(point.x - it->layout->corner.x, point.y - it->layout->corner.y, 0));
    }
    return map_get(&it->by_place, key);
}

static uint64_t ends_key(uint32_t from, uint32_t to) {
    return hash_pair(from, to);
}

// GEOS gives outer rings clockwise, and holes anticlockwise. Their area would not tell, for a
// sliver.
static void add_face(Arrangement *it, const Polygon *face, const Label *label) {
    Arena *arena = it->layout->arena;
    for (uint32_t i = 0; i < face->points.count; i++) {
        const FaceEdge edge = {vertex_at(it, polygon_edge_end(face, i)),
                               vertex_at(it, face->points.items[i]), (uint32_t)it->faces.count,
                               NO_INDEX};
        map_put(arena, &it->by_ends, ends_key(edge.from, edge.to), (uint32_t)it->edges.count);
        PUSH(arena, it->edges, edge);
    }
    PUSH(arena, it->faces, (GroundFace){label, -polygon_area(face), (uint32_t)it->faces.count});
}

// The middle of the widest stretch that a line across the polygon has within it.
static Vec2 inner_point(Layout *layout, const Polygon *polygon, Numbers *crossings) {
    const Box bounds = polygon_bounds(polygon);
    const double y = -(bounds.min.z + 0.4987 * (bounds.max.z - bounds.min.z));
    crossings->count = 0;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const Vec2 a = polygon->points.items[i];
        const Vec2 b = polygon_edge_end(polygon, i);
        if ((a.y > y) != (b.y > y)) {
            PUSH(layout->arena, *crossings, a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y));
        }
    }
    SORT(*crossings, compare_numbers);
    Vec2 best = polygon->points.items[0];
    double widest = -1;
    for (size_t i = 1; i < crossings->count; i += 2) {
        if (crossings->items[i] - crossings->items[i - 1] > widest) {
            widest = crossings->items[i] - crossings->items[i - 1];
            best = (Vec2){crossings->items[i - 1] + widest / 2, y};
        }
    }
    return best;
}

static void add_faces(Arrangement *it, const Polygons *faces) {
    Numbers crossings = {0};
    for (size_t i = 0; i < faces->count; i++) {
        const Vec2 inner = inner_point(it->layout, &faces->items[i], &crossings);
        if (layout_owns(it->layout, inner)) {
            add_face(it, &faces->items[i], layout_label_at(it->layout, inner));
        }
    }
    for (size_t i = 0; i < it->edges.count; i++) {
        it->edges.items[i].twin =
            map_get(&it->by_ends, ends_key(it->edges.items[i].to, it->edges.items[i].from));
    }
}

static uint32_t root_of(Arrangement *it, uint32_t face) {
    GroundFace *faces = it->faces.items;
    while (faces[face].parent != face) {
        face = faces[face].parent = faces[faces[face].parent].parent;
    }
    return face;
}

static uint32_t region_beyond(Arrangement *it, const FaceEdge *edge) {
    return edge->twin == NO_INDEX ? NO_INDEX : root_of(it, it->edges.items[edge->twin].face);
}

static void join(Arrangement *it, uint32_t region, uint32_t into) {
    it->faces.items[region].parent = into;
    it->faces.items[into].area += it->faces.items[region].area;
}

static void join_equal_faces(Arrangement *it) {
    for (size_t i = 0; i < it->edges.count; i++) {
        const uint32_t own = root_of(it, it->edges.items[i].face);
        const uint32_t other = region_beyond(it, &it->edges.items[i]);
        if (other != NO_INDEX && own != other &&
            it->faces.items[own].label == it->faces.items[other].label) {
            join(it, own, other);
        }
    }
}

static bool is_scrap(const GroundFace *region) {
    const GroundSymbol symbol = region->label->symbol;
    return (symbol == GROUND_LAND && region->area < LARGEST_LAND_SCRAP) ||
           (symbol == GROUND_PLOT && region->area < LARGEST_PLOT_SCRAP);
}

// Each joins the plot with which it shares the longest edge. One at the cell's border may be part
// of something large, so it stays.
static void join_scraps(Arrangement *it) {
    typedef struct {
        double length;
        uint32_t host;
    } Choice;
    Choice *choices = NEW_ARRAY(it->layout->arena, Choice, it->faces.count);
    for (const FaceEdge *edge = it->edges.items; edge < it->edges.items + it->edges.count; edge++) {
        const uint32_t own = root_of(it, edge->face);
        const uint32_t other = region_beyond(it, edge);
        const double length =
            vec3_distance(it->vertices.items[edge->from], it->vertices.items[edge->to]);
        if (other == NO_INDEX) {
            choices[own] = (Choice){INFINITY, NO_INDEX};
        } else if (it->faces.items[other].label->symbol == GROUND_PLOT &&
                   !is_scrap(&it->faces.items[other]) && length > choices[own].length) {
            choices[own] = (Choice){length, other};
        }
    }
    for (uint32_t i = 0; i < it->faces.count; i++) {
        if (choices[i].length > 0 && choices[i].host != NO_INDEX && is_scrap(&it->faces.items[i])) {
            join(it, i, choices[i].host);
        }
    }
}

static const Label *label_beyond(Arrangement *it, uint32_t from, uint32_t to) {
    const uint32_t other =
        region_beyond(it, &it->edges.items[map_get(&it->by_ends, ends_key(from, to))]);
    return other == NO_INDEX ? NULL : it->faces.items[other].label;
}

// Beside a short edge, a real corner may be as near to the line as the grid puts a straight one.
static bool is_straight(const Vec2 at[3]) {
    const double shortest = lesser(vec2_distance(at[0], at[1]), vec2_distance(at[1], at[2]));
    return shortest > 100 * GRID && segment_distance(at[0], at[2], at[1]) < GRID;
}

// A corner is kept only where the ring bends, or where what lies beyond it changes.
static GroundRegion region_of_face(Arrangement *it, const Mesh *mesh, uint32_t face,
                                   const Label *label) {
    Arena *arena = it->layout->arena;
    GroundRegion region = {label};
    ARRAY(const Label *) beyond = {0};
    for (uint32_t r = 0; r < mesh->faces[face].ring_count; r++) {
        const Ring ring = face_ring(mesh, face, r);
        Points corners = {0};
        for (uint32_t i = 0; i < ring.count; i++) {
            const uint32_t ids[] = {ring_corner(mesh, ring, i).vertex,
                                    ring_corner(mesh, ring, i + 1).vertex,
                                    ring_corner(mesh, ring, i + 2).vertex};
            Vec2 at[3];
            for (int k = 0; k < 3; k++) {
                at[k] = (Vec2){mesh->vertices[ids[k]].x, mesh->vertices[ids[k]].y};
            }
            const Label *next = label_beyond(it, ids[1], ids[2]);
            if (next != label_beyond(it, ids[0], ids[1]) || !is_straight(at)) {
                PUSH(arena, corners, vec2_add(at[1], it->layout->corner));
                PUSH(arena, beyond, next);
            }
        }
        if (corners.count > 2) {
            polygon_add_ring(arena, &region.outline, corners.items, corners.count);
        } else if (!r) {
            break;
        }
        beyond.count = region.outline.points.count;
    }
    region.beyond = beyond.items;
    return region;
}

static void add_regions(Arrangement *it, GroundRegions *regions) {
    Arena *arena = it->layout->arena;
    Links *borders = NEW_ARRAY(arena, Links, it->faces.count);
    for (const FaceEdge *edge = it->edges.items; edge < it->edges.items + it->edges.count; edge++) {
        const uint32_t own = root_of(it, edge->face);
        if (region_beyond(it, edge) != own) {
            PUSH(arena, borders[own], link_between(edge->from, edge->to));
        }
    }
    for (size_t i = 0; i < it->faces.count; i++) {
        MeshBuilder builder = {arena, {it->vertices.items, it->vertices.count}};
        if (borders[i].count) {
            mesh_add_linked_faces(&builder, &borders[i], vec3_axis(2), (Face){0});
        }
        const Mesh mesh = {builder.vertices.items, builder.corners.items, builder.rings.items,
                           builder.faces.items};
        for (uint32_t face = 0; face < builder.faces.count; face++) {
            const GroundRegion region = region_of_face(it, &mesh, face, it->faces.items[i].label);
            if (region.outline.rings.count) {
                PUSH(arena, *regions, region);
            }
        }
    }
}

static bool cover_the_cell(const GroundRegions *regions) {
    double area = 0;
    for (size_t i = 0; i < regions->count; i++) {
        area += polygon_area(&regions->items[i].outline);
    }
    return fabs(area - CELL_METRES * CELL_METRES) < 0.5;
}

bool regions_find(Layout *layout, GroundRegions *regions) {
    Arrangement arrangement = {layout};
    const Polygons faces = polygons_of_geometry(layout, cut_into_faces(layout));
    add_faces(&arrangement, &faces);
    *regions = (GroundRegions){0};
    if (arrangement.faces.count) {
        join_equal_faces(&arrangement);
        join_scraps(&arrangement);
        join_equal_faces(&arrangement);
        add_regions(&arrangement, regions);
    }
    if (cover_the_cell(regions)) {
        return true;
    }
    regions->count = 0;
    PUSH(layout->arena, *regions,
         (GroundRegion){label_new(layout, (Label){GROUND_LAND}), cell_square(layout),
                        NEW_ARRAY(layout->arena, const Label *, 4)});
    return false;
}
