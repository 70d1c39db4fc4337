#include "ground/paint.h"

#include "base/hash.h"
#include "ground/buffers.h"
#include "ground/clip.h"

// A line's ends reach this many metres farther, so that the ways which meet there leave no wedge.
static const double OVERLAP = 0.5;

static Polygons widened(Layout *layout, const GroundFeature *feature) {
    const double half = feature->sizes[SIZE_WIDTH] / 2;
    const Lines near = lines_near(layout, &feature->line, 2 * half + OVERLAP);
    for (size_t i = 0; i < near.count; i++) {
        Points *line = &near.items[i];
        line->items = CLONE(layout->arena, Vec2, line->items, line->count);
        const Vec2 first = vec2_unit(vec2_sub(line->items[0], line->items[1]));
        const Vec2 last = vec2_unit(vec2_sub(LAST(*line), line->items[line->count - 2]));
        line->items[0] = vec2_step(line->items[0], first, lesser(OVERLAP, half));
        LAST(*line) = vec2_step(LAST(*line), last, lesser(OVERLAP, half));
    }
    return near.count
               ? polygons_of_geometry(
                     layout, geometry_grown_square(layout, geometry_of_lines(layout, &near), half))
               : (Polygons){0};
}

// Of two areas the smaller lies on top, as a pitch does in a park. Of two ways, the wider does.
static void paint_feature(Layout *layout, const GroundFeature *feature, Rank rank,
                          GroundSymbol symbol) {
    const bool is_line = feature->line.count;
    const double width = is_line ? feature->sizes[SIZE_WIDTH] : feature->frame.width;
    layout_paint(
        layout,
        (Layer){rank, is_line ? width : -feature->frame.length * feature->frame.width,
                is_line ? widened(layout, feature) : polygons_of(layout->arena, feature->outline),
                label_new(layout,
                          (Label){symbol, feature, NULL, feature->key, feature->frame, width})});
}

static void paint_floors(Layout *layout) {
    const Label *floor = label_new(layout, (Label){GROUND_FLOOR});
    const Indices sites = layout_sites(layout, 0);
    for (size_t i = 0; i < sites.count; i++) {
        const Site *site = &layout->sites.district->sites[sites.items[i]];
        Layer layer = {RANK_FLOOR, .label = floor};
        for (size_t l = 0; l < site->lots.count; l++) {
            PUSH(layout->arena, layer.polygons,
                 polygon_moved(layout->arena, &site->lots.items[l].outline,
                               vec3_to_map(site->origin)));
        }
        layout_paint(layout, layer);
    }
}

void paint_areas(Layout *layout) {
    const Indices features = layout_features(layout, OVERLAP);
    for (size_t i = 0; i < features.count; i++) {
        const GroundFeature *feature = &layout->map->features.items[features.items[i]];
        if (feature->use == USE_AS_ZONE) {
            paint_feature(layout, feature, RANK_ZONE, GROUND_LAND);
        } else if (feature->use == USE_AS_AREA) {
            paint_feature(layout, feature, RANK_AREA, GROUND_AREA);
        } else if (feature->use == USE_AS_WATER) {
            paint_feature(layout, feature, RANK_WATER, GROUND_WATER);
        } else if (feature->use == USE_AS_PATH && !feature_is_bridge(feature)) {
            paint_feature(layout, feature, RANK_PATH, GROUND_PATH);
        } else if (feature->use == USE_AS_COAST) {
            const Lines near = lines_near(layout, &feature->line, 0);
            for (size_t k = 0; k < near.count; k++) {
                PUSH(layout->arena, layout->cuts, near.items[k]);
            }
        }
    }
    paint_floors(layout);
}
