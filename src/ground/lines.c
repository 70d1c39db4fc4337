#include "ground/furnish.h"

#include "ground/clip.h"
#include "ground/start_shapes.h"

// What a line runs over is looked up so many metres apart.
static const double STEP = 0.5;

// In stretches that each lie on one kind of surface, so that a fence can stop at a drive.
static void add_stretches(Layout *layout, const GroundFeature *line, Vec2 from, Vec2 to) {
    const int steps = (int)ceil(vec2_distance(from, to) / STEP);
    const Label label = {GROUND_LINE, line, NULL, line->key, .width = line->sizes[SIZE_WIDTH]};
    GroundSymbol last = GROUND_LAND;
    for (int i = 0, first = 0; i <= steps; i++) {
        const GroundSymbol under =
            i < steps ? layout_label_at(layout, vec2_mix(from, to, (i + 0.5) / steps))->symbol
                      : last;
        if (i &&
            (i == steps || !text_equal(ground_surface_word(under), ground_surface_word(last)))) {
            GroundShape *shape =
                start_edge(layout, GROUND_LINE, &label, vec2_mix(from, to, (double)first / steps),
                           vec2_mix(from, to, (double)i / steps));
            shape_give_surface(layout, shape, GIVEN_ON, last);
            first = i;
        }
        last = under;
    }
}

// A path is a line too if its row gives it a height, as rails on their bed are.
static bool is_line(const GroundFeature *feature) {
    return feature->use == USE_AS_LINE || (feature_is_way(feature) && !feature_is_bridge(feature) &&
                                           feature->sizes[SIZE_HEIGHT] > 0);
}

void add_lines(Layout *layout) {
    const Box cell = box_grown(layout->reach, -LAYOUT_MARGIN);
    const Indices features = layout_features(layout, 0);
    for (size_t f = 0; f < features.count; f++) {
        const GroundFeature *line = &layout->map->features.items[features.items[f]];
        for (size_t i = 1; is_line(line) && i < line->line.count; i++) {
            const Vec2 *ends = &line->line.items[i - 1];
            double shares[] = {0, 1};
            if (segment_within_box(ends[0], ends[1], cell, shares) &&
                (shares[1] - shares[0]) * vec2_distance(ends[0], ends[1]) > 0.01 &&
                layout_owns(layout, vec2_mix(ends[0], ends[1], (shares[0] + shares[1]) / 2))) {
                add_stretches(layout, line, vec2_mix(ends[0], ends[1], shares[0]),
                              vec2_mix(ends[0], ends[1], shares[1]));
            }
        }
    }
}
