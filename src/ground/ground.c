#include "ground/ground.h"

#include "base/hash.h"
#include "gis/repair.h"
#include "ground/bridges.h"
#include "ground/clip.h"
#include "ground/furnish.h"
#include "ground/paint.h"
#include "ground/start_shapes.h"

// In metres: the margin round the chosen buildings, and the widest open land between them that is
// still filled.
static const double MARGIN = 40, WIDEST_GAP = 1000;

// The rules learn where on Earth they are from the origin, as a building's do from its fields.
static GoalList whereabouts(Layout *layout, const Origin *origin) {
    GroundShape holder = {0};
    if (origin->on_earth) {
        shape_give(layout, &holder, GIVEN_LATITUDE, round(origin->latitude));
        shape_give(layout, &holder, GIVEN_LONGITUDE, round(origin->longitude));
    }
    return holder.lot.goals;
}

static GroundCell *empty_cell(Layout *layout, CellKey key, const Origin *origin) {
    Arena *arena = layout->arena;
    GroundCell *cell = NEW(arena, GroundCell);
    cell->site = (Site){text_format(arena, "ground/%d_%d", key.column, key.row),
                        vec3_from_map(layout->corner, 0), .goals = whereabouts(layout, origin),
                        .style = NO_INDEX};
    PUSH(arena, cell->site.lots,
         (Lot){polygon_rectangle(arena, CELL_METRES, CELL_METRES), NEW_ARRAY(arena, LotEdge, 4)});
    return cell;
}

static void fill_cell(void *context) {
    Layout *layout = context;
    geos_hold(layout->geos, NULL);
    paint_streets(layout);
    paint_areas(layout);
    paint_plots(layout);
    paint_approaches(layout);
    layout_index_layers(layout);
    GroundRegions regions;
    if (!regions_find(layout, &regions)) {
        layout->cell->problem = "its outlines could not be cut apart, so it is plain land";
    }
    add_surfaces(layout, &regions);
    add_lines(layout);
    add_bridges(layout);
    add_spots(layout);
}

static const GroundCell *lay_out(const GroundSupply *supply, CellKey key, Arena *arena) {
    const Ground *ground = (const Ground *)supply;
    const Pipeline *pipeline = ground->pipeline;
    const Vec2 corner = cell_corner(key);
    Layout layout = {arena,
                     ground->map,
                     &ground->doors,
                     pipeline->database,
                     &ground->names,
                     pipeline->wishes.seed,
                     .sites = {&pipeline->city.district, arena},
                     .corner = corner,
                     .reach = box_grown(
                         box_of_places(corner, vec2_add(corner, (Vec2){CELL_METRES, CELL_METRES})),
                         LAYOUT_MARGIN)};
    layout.cell = empty_cell(&layout, key, &pipeline->city.summary.origin);
    layout.geos = geos_start();
    const bool had_memory = memory_guard(fill_cell, &layout);
    geos_finish(layout.geos);
    if (!had_memory) {
        memory_give_up();
    }
    return layout.cell;
}

static int by_row_and_column(const void *left, const void *right) {
    const CellKey *a = left;
    const CellKey *b = right;
    return a->row != b->row ? (a->row > b->row) - (a->row < b->row)
                            : (a->column > b->column) - (a->column < b->column);
}

static CellKey cell_at(double east, double north) {
    return (CellKey){(int32_t)floor(east / CELL_METRES), (int32_t)floor(north / CELL_METRES)};
}

// Those within `reach` of a chosen building that meet `limit`.
static CellKeys cells_near(Arena *arena, const City *city, double reach, Box limit) {
    CellKeys cells = {0};
    Map seen = {0};
    Map seen_spans = {0};
    for (size_t i = 0; i < city->chosen.count; i++) {
        const Box near =
            box_grown(site_map_bounds(&city->district.sites[city->chosen.items[i]]), reach);
        const Box box = {box_nearest(limit, near.min), box_nearest(limit, near.max)};
        const CellKey span[] = {cell_at(box.min.x, -box.max.z), cell_at(box.max.x, -box.min.z)};
        if (map_get(&seen_spans, hash_bytes(span, sizeof span)) != NO_INDEX) {
            continue;
        }
        map_put(arena, &seen_spans, hash_bytes(span, sizeof span), 0);
        for (CellKey key = span[0]; key.row <= span[1].row; key.row++) {
            for (key.column = span[0].column; key.column <= span[1].column; key.column++) {
                if (map_get(&seen, hash_bytes(&key, sizeof key)) == NO_INDEX) {
                    map_put(arena, &seen, hash_bytes(&key, sizeof key), 0);
                    PUSH(arena, cells, key);
                }
            }
        }
    }
    SORT(cells, by_row_and_column);
    return cells;
}

bool ground_open(Ground *ground, Arena *arena, const Pipeline *pipeline) {
    const City *city = &pipeline->city;
    if (!database_has_ground(arena, pipeline->database)) {
        return false;
    }
    *ground = (Ground){
        {.lay_out = lay_out}, pipeline, city->ground, ground_names_find(arena, pipeline->database)};
    if (!ground->map) {
        ground->map = ground_map_of_district(arena, pipeline->database, &city->district);
    }
    door_finder_start(&ground->doors, arena, &city->district);
    Box bounds = box_empty();
    for (size_t i = 0; i < city->chosen.count; i++) {
        bounds = box_union(bounds, site_map_bounds(&city->district.sites[city->chosen.items[i]]));
    }
    ground->supply.cells = cells_near(arena, city, WIDEST_GAP / 2, box_grown(bounds, MARGIN));
    return true;
}

void ground_cover_reach(Ground *ground, Arena *arena) {
    const Box everywhere =
        box_grown(box_of_places((Vec2){0, 0}, (Vec2){0, 0}), 2 * FARTHEST_FOOTPRINT);
    ground->supply.cells = cells_near(arena, &ground->pipeline->city, GROUND_REACH, everywhere);
}
