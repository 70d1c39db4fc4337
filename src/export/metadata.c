#include "export/metadata.h"

void json_origin(Buffer *json, const Origin *origin) {
    json_open(json, "origin", '{');
    json_string(json, "crs", origin->on_earth ? origin->projection : "local");
    if (origin->on_earth) {
        json_fixed(json, "longitude", origin->longitude, 9);
        json_fixed(json, "latitude", origin->latitude, 9);
    }
    if (origin->geoid != 0) {
        json_fixed(json, "geoid", origin->geoid, 3);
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
