// Buildings as a GLB, with the bytes that `build` would write.
#include "export/writer.h"
#include "pipeline/lod.h"
#include "studio/design_request.h"

#include <unistd.h>

typedef struct {
    Exchange *exchange;
    Writer *writer;
    Diagnostics problems;
    Names seen; // of those
    size_t built;
} Export;

static bool receive(void *context, const Building *building, bool derived) {
    Export *export = context;
    Arena *arena = export->exchange->arena;
    for (size_t i = 0; i < building->problems.list.count; i++) {
        const Diagnostic *problem = &building->problems.list.items[i];
        if (names_add_new(arena, &export->seen, diagnostic_text(arena, problem))) {
            diagnostics_append(&export->problems,
                               &(Diagnostics){.list = {(Diagnostic *)problem, 1}});
        }
    }
    export->built += derived;
    return !derived || export->writer->add(export->writer, building);
}

// Without `lod`, the level is chosen as by --lod auto.
bool route_model(Exchange *exchange) {
    DesignRequest request;
    if (!design_request_read(exchange, &request)) {
        return false;
    }
    Staging staging = {exchange->arena, &exchange->diagnostics, .in_memory = true};
    Export export = {exchange, glb_open(&staging, "the model"), {.arena = exchange->arena}};
    const Stream stream = {request.database,
                           &request.city.district,
                           &request.wishes,
                           request.city.chosen,
                           exchange->project->options->threads,
                           receive,
                           &export};
    if (export.writer) {
        export.writer->expected = request.city.chosen.count;
    }
    if (!exchange_argument(exchange, "lod")) {
        request.wishes.lod = lod_choose(&stream);
    }
    if (export.writer && stream_run(&stream) && export.built &&
        export.writer->finish(export.writer, &request.city.summary) && staging_is_sound(&staging) &&
        fflush(staging.files.items[0]->stream) == 0) {
        exchange->type = "model/gltf-binary";
        exchange->file = dup(fileno(staging.files.items[0]->stream));
    }
    staging_discard(&staging);
    diagnostics_append(&exchange->diagnostics, &export.problems);
    return exchange->file >= 0;
}
