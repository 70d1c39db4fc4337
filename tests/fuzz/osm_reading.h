// What the targets for OpenStreetMap's encodings share.
#pragma once

#include "base/file.h"
#include "fuzz.h"
#include "osm/osm.h"

#include <stdio.h>

// Targets get text, so other bytes are written as in a URL: %00 to %ff.
static inline Contents bytes_from_text(Arena *arena, const char *text) {
    Buffer bytes = {.arena = arena};
    for (; *text; text++) {
        if (*text == '%' && text[1] && text[2]) {
            buffer_add_char(&bytes, (char)strtol((char[]){text[1], text[2], '\0'}, NULL, 16));
            text += 2;
        } else {
            buffer_add_char(&bytes, *text);
        }
    }
    const char *all = buffer_text(&bytes);
    return (Contents){all, bytes.bytes.count};
}

static inline void require_outlines(const Features *features) {
    for (size_t i = 0; i < features->count; i++) {
        const Feature *feature = &features->items[i];
        require(feature->id && !feature->polygons.count != !feature->problem);
        for (size_t p = 0; p < feature->polygons.count; p++) {
            const Box box = polygon_bounds(&feature->polygons.items[p]);
            require(box.min.x >= -180 && box.max.x <= 180 && box.min.z >= -90 && box.max.z <= 90);
        }
    }
}

// Either there is one error, or each feature has an id, and a problem or an outline on the Earth.
static inline void read_as_osm(Arena *arena, Contents contents) {
    FILE *file = tmpfile();
    require(file && fwrite(contents.bytes, 1, contents.size, file) == contents.size &&
            fflush(file) == 0);
    const FeatureSource source = {text_format(arena, "/dev/fd/%d", fileno(file)),
                                  .with_ground = true};
    Diagnostics diagnostics = {.arena = arena};
    FeatureSet set = {0};
    if (osm_recognises(source.path)) {
        const bool is_read = osm_read(arena, source.path, &source, &set, &diagnostics);
        require(diagnostics.errors == !is_read);
        require_outlines(&set.features);
        require_outlines(&set.ground_areas);
    }
    fclose(file);
}
