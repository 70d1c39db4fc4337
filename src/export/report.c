// The --report file: totals first, then one line for each building.
#include "base/json.h"
#include "export/metadata.h"
#include "export/openers.h"

typedef struct {
    Sink sink;
    StagedFile *file, *buildings;
    Buffer json;
    bool has_buildings;
} Report;

static void json_reports(Buffer *json, const Reports *reports) {
    json_open(json, "reports", '{');
    for (size_t i = 0; i < reports->count; i++) {
        json_open(json, reports->items[i].key, '{');
        json_whole(json, "count", reports->items[i].count);
        json_fixed(json, "sum", reports->items[i].sum, 6);
        json_close(json, '}');
    }
    json_close(json, '}');
}

static bool add(Sink *sink, const Building *building) {
    Report *report = (Report *)sink;
    Buffer *json = &report->json;
    buffer_add(json, report->has_buildings ? ",\n" : "\n");
    report->has_buildings = true;
    json_open(json, NULL, '{');
    json_string(json, "id", building->site->id);
    json_string(json, "style", building->style);
    json_fixed(json, "height", building->height, 3);
    json_whole(json, "leaves", building->leaves);
    json_whole(json, "triangles", building->triangles);
    json_whole(json, "unmatched", building->unmatched);
    json_whole(json, "fallbacks", building->fallbacks);
    json_goals(json, building);
    json_reports(json, &building->reports);
    json_strings(json, "rules", &building->rules);
    json_close(json, '}');
    staged_flush_buffer(report->buildings, json);
    return true;
}

static bool finish(Sink *sink, const Summary *summary) {
    Report *report = (Report *)sink;
    Buffer *json = &report->json;
    json_open(json, NULL, '{');
    json_whole(json, "features", summary->features);
    json_whole(json, "built", summary->built);
    json_open(json, "skipped", '[');
    for (size_t i = 0; i < summary->skipped.count; i++) {
        json_open(json, NULL, '{');
        json_string(json, "id", summary->skipped.items[i].id);
        json_string(json, "reason", summary->skipped.items[i].reason);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_whole(json, "repaired", summary->repaired);
    json_whole(json, "underground", summary->underground);
    json_whole(json, "unmatched", summary->unmatched);
    json_whole(json, "fallbacks", summary->fallbacks);
    json_whole(json, "leaves", summary->leaves);
    json_whole(json, "triangles", summary->triangles);
    json_whole(json, "seed", summary->seed);
    json_whole(json, "lod", (uint64_t)summary->lod);
    json_reports(json, &summary->reports);
    json_origin(json, &summary->origin);
    json_open(json, "buildings", '[');
    staged_flush_buffer(report->file, json);
    staged_append_file(report->file, report->buildings, 0);
    buffer_add(json, "\n]}\n");
    staged_flush_buffer(report->file, json);
    return true;
}

Sink *report_open(Staging *staging, const char *path) {
    StagedFile *file = staging_open(staging, path);
    StagedFile *buildings = file ? staging_open_scratch(staging, file) : NULL;
    if (!buildings) {
        return NULL;
    }
    Report *report = NEW(staging->arena, Report);
    *report = (Report){{add, finish}, file, buildings, {.arena = staging->arena}, false};
    return &report->sink;
}
