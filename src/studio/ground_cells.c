#include "studio/ground_cells.h"

#include "ground/ground.h"

void ground_cells_list(Exchange *exchange, Buffer *json) {
    const Edition *edition = exchange->project->good;
    const Pipeline pipeline = {edition->database, edition->city};
    Ground ground = {0};
    // A wall that stands alone has no plot.
    if (!exchange->project->options->footprints.without_ground && !edition->city.start) {
        ground_open(&ground, exchange->arena, &pipeline);
    }
    json_open(json, "ground", '{');
    json_fixed(json, "cell_size", CELL_METRES, 3);
    json_open(json, "cells", '[');
    for (size_t i = 0; i < ground.supply.cells.count; i++) {
        const CellKey key = ground.supply.cells.items[i];
        json_fixed_array(json, NULL, (double[]){key.column, key.row}, 2, 0);
    }
    buffer_add(json, "]}");
}

static bool choose_cells(Exchange *exchange, CellKeys *cells) {
    Arena *arena = exchange->arena;
    Names known = {0};
    for (size_t i = 0; i < cells->count; i++) {
        names_intern(arena, &known,
                     text_format(arena, "%d_%d", cells->items[i].column, cells->items[i].row));
    }
    CellKeys named = {0};
    for (const Setting *it = exchange->arguments.items;
         it < exchange->arguments.items + exchange->arguments.count; it++) {
        if (!text_equal(it->name, "cell")) {
            continue;
        }
        const uint32_t index = names_find(&known, it->value);
        if (index == NO_INDEX) {
            return report_error(&exchange->diagnostics, NOWHERE, "the ground has no cell '%s'",
                                it->value);
        }
        PUSH(arena, named, cells->items[index]);
    }
    *cells = named.count ? named : *cells;
    return true;
}

bool ground_cells_run(Exchange *exchange, const Pipeline *pipeline, Sinks sinks) {
    Ground ground;
    if (!ground_open(&ground, exchange->arena, pipeline)) {
        return report_error(&exchange->diagnostics, NOWHERE, "these rules have no ground");
    }
    return choose_cells(exchange, &ground.supply.cells) &&
           ground_find_doors(&ground, exchange->arena, NULL) &&
           pipeline_run_ground(pipeline, &ground.supply, ground.supply.cells, NULL, sinks);
}
