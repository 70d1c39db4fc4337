// The input is the directory of an index, with a sound trailer, and also each kind of record.
#include "base/hash.h"
#include "osm/index.h"
#include "osm/index_records.h"
#include "osm_reading.h"

static void read_as_directory(Arena *arena, Contents bytes) {
    enum { KEY = 1, RECORDS_SIZE = 4096 };
    const IndexTrailer trailer = {KEY, RECORDS_SIZE, bytes.size,
                                  hash_bytes(bytes.bytes, bytes.size)};
    FILE *file = tmpfile();
    require(file && fseek(file, RECORDS_SIZE, SEEK_SET) == 0 &&
            fwrite(bytes.bytes, 1, bytes.size, file) == bytes.size &&
            fwrite(&trailer, sizeof trailer, 1, file) == 1 && fflush(file) == 0);
    const FeatureSource source = {"map.osm", .wanted = &(Indices){0}};
    Diagnostics diagnostics = {.arena = arena};
    FeatureSet set = {0};
    const bool is_read = index_read(arena, text_format(arena, "/dev/fd/%d", fileno(file)), KEY,
                                    &source, &set, &diagnostics);
    require(is_read || (!set.features.count && !diagnostics.list.count));
    fclose(file);
}

void fuzz(Arena *arena, const char *text) {
    const Contents bytes = bytes_from_text(arena, text);
    const uint8_t *start = (const uint8_t *)bytes.bytes;
    bool is_damaged[2] = {false, false};
    read_as_directory(arena, bytes);
    const Feature feature =
        record_feature(arena, &(Wire){start, start + bytes.size, &is_damaged[0]});
    for (size_t i = 0; !is_damaged[0] && i < feature.polygons.count; i++) {
        require(feature.polygons.items[i].rings.items[0].count);
    }
    const LineFeature line = record_line(arena, &(Wire){start, start + bytes.size, &is_damaged[1]});
    require(is_damaged[1] || line.points.count);
}
