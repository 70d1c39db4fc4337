// Buildings or ground as a GLB, with the bytes that `build` would write.
#include "export/openers.h"
#include "pipeline/lod.h"
#include "studio/design_request.h"
#include "studio/ground_cells.h"

#include <unistd.h>

// A sink that gathers the buildings' problems, each once.
typedef struct {
    Sink sink;
    Diagnostics problems;
    Names seen; // of those
    size_t built;
} Gatherer;

static bool gather(Sink *sink, const Building *building) {
    Gatherer *gatherer = (Gatherer *)sink;
    Arena *arena = gatherer->problems.arena;
    for (size_t i = 0; i < building->problems.list.count; i++) {
        const Diagnostic *problem = &building->problems.list.items[i];
        if (names_add_new(arena, &gatherer->seen, diagnostic_text(arena, problem))) {
            diagnostics_add(&gatherer->problems, problem);
        }
    }
    gatherer->built += !building->failed;
    return true;
}

static bool run_buildings(Exchange *exchange, const Pipeline *pipeline, Sinks sinks) {
    (void)exchange;
    return pipeline_run(pipeline, NULL, sinks);
}

// Without `lod`, the level is chosen as by --lod auto.
static bool answer_with_glb(Exchange *exchange,
                            bool (*run)(Exchange *exchange, const Pipeline *pipeline,
                                        Sinks sinks)) {
    Pipeline pipeline;
    if (!design_request_read(exchange, &pipeline)) {
        return false;
    }
    if (!exchange_argument(exchange, "lod")) {
        pipeline.wishes.lod = lod_choose(&pipeline);
    }
    Staging staging = {exchange->arena, &exchange->diagnostics, .in_memory = true};
    Gatherer gatherer = {{gather, .takes_failed = true}, {.arena = exchange->arena}};
    Sink *glb = glb_open(&staging, "the model");
    const Sinks sinks = {(Sink *[]){&gatherer.sink, glb}, 2};
    if (glb && run(exchange, &pipeline, sinks) && gatherer.built &&
        sinks_finish(sinks, &pipeline.city.summary) && staging_is_sound(&staging) &&
        fflush(staging.files.items[0]->stream) == 0) {
        exchange->type = "model/gltf-binary";
        exchange->file = dup(fileno(staging.files.items[0]->stream));
    }
    staging_discard(&staging);
    diagnostics_append(&exchange->diagnostics, &gatherer.problems);
    return exchange->file >= 0;
}

bool route_model(Exchange *exchange) {
    return answer_with_glb(exchange, run_buildings);
}

bool route_ground(Exchange *exchange) {
    return answer_with_glb(exchange, ground_cells_run);
}
