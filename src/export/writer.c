#include "export/writer.h"

#include "base/json.h"

static const ModelFormat FORMATS[] = {
    {".glb", glb_open, .takes_batches = true},
    {".obj", obj_open},
};

const ModelFormat *model_format_for(const char *path) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (text_ends_with_nocase(path, FORMATS[i].extension)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

const char *model_format_list(Arena *arena) {
    Strings extensions = {0};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        PUSH(arena, extensions, FORMATS[i].extension);
    }
    return text_join(arena, &extensions, ", ");
}

void json_origin(Buffer *json, const Origin *origin) {
    json_open(json, "origin", '{');
    json_string(json, "crs", origin->on_earth ? origin->projection : "local");
    if (origin->on_earth) {
        json_fixed(json, "longitude", origin->longitude, 9);
        json_fixed(json, "latitude", origin->latitude, 9);
    }
    json_close(json, '}');
}

void json_goals(Buffer *json, const Building *building) {
    json_open(json, "attributes", '{');
    for (size_t i = 0; i < building->goals.count; i++) {
        json_string(json, building->goals.items[i].name, building->goals.items[i].range);
    }
    json_close(json, '}');
}
