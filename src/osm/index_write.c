#include "base/hash.h"
#include "base/staging.h"
#include "osm/index.h"
#include "osm/index_records.h"

typedef struct {
    uint64_t key;
    const FeatureSet *set;
    const Diagnostics *messages;
    StagedFile *file;
    Buffer record, directory;
    uint64_t offset;
} Writing;

// Writes the record, and adds its size to the directory.
static void finish_record(Writing *writing) {
    Buffer *record = &writing->record;
    const IndexChecksum checksum =
        (IndexChecksum)hash_bytes(record->bytes.items, record->bytes.count);
    wire_add_varint(&writing->directory, record->bytes.count);
    buffer_add_bytes(record, &checksum, sizeof checksum);
    writing->offset += record->bytes.count;
    staged_flush_buffer(writing->file, record);
}

static void write_features(Writing *writing, const Features *features, bool with_stubs) {
    StubCoding last = {0};
    wire_add_varint(&writing->directory, features->count);
    for (size_t i = 0; i < features->count; i++) {
        const Feature *feature = &features->items[i];
        const bool has_stub = with_stubs && feature->polygons.count;
        record_add_feature(&writing->record, feature);
        finish_record(writing);
        wire_add_varint(&writing->directory, has_stub);
        if (has_stub) {
            record_add_stub(&writing->directory, feature, &last);
        }
    }
}

static void write_line(Writing *writing, const LineFeature *line, Extent *last) {
    record_add_line(&writing->record, line);
    finish_record(writing);
    record_add_extent(&writing->directory, &line->points, last);
}

static void write_lines(Writing *writing, const LineFeatures *lines) {
    Extent last = {0};
    wire_add_varint(&writing->directory, lines->count);
    for (size_t i = 0; i < lines->count; i++) {
        write_line(writing, &lines->items[i], &last);
    }
}

static void write_points(Writing *writing, const PointFeatures *points) {
    Extent last = {0};
    wire_add_varint(&writing->directory, points->count);
    for (size_t i = 0; i < points->count; i++) {
        PointFeature *point = &points->items[i];
        write_line(writing, &(LineFeature){{&point->at, 1}, point->fields}, &last);
    }
}

static void write_all(void *context) {
    Writing *writing = context;
    const FeatureSet *set = writing->set;
    Buffer *directory = &writing->directory;
    wire_add_varint(directory, writing->messages->list.count);
    for (size_t i = 0; i < writing->messages->list.count; i++) {
        wire_add_varint(directory, writing->messages->list.items[i].severity == SEVERITY_WARNING);
        record_add_text(directory, writing->messages->list.items[i].message);
    }
    wire_add_varint(directory, set->all_names.list.count);
    for (size_t i = 0; i < set->all_names.list.count; i++) {
        record_add_text(directory, set->all_names.list.items[i]);
    }
    write_features(writing, &set->features, true);
    write_lines(writing, &set->streets);
    write_points(writing, &set->building_points);
    write_features(writing, &set->ground_areas, false);
    write_lines(writing, &set->ground_lines);
    write_points(writing, &set->ground_points);
    const IndexTrailer trailer = {writing->key, writing->offset, directory->bytes.count,
                                  hash_bytes(directory->bytes.items, directory->bytes.count)};
    staged_flush_buffer(writing->file, directory);
    staged_write(writing->file, &trailer, sizeof trailer);
}

bool index_write(Arena *scratch, const char *path, uint64_t key, const FeatureSet *set,
                 const Diagnostics *messages, Diagnostics *problems) {
    Staging staging = {scratch, problems};
    Writing writing = {key, set, messages, staging_open(&staging, path), {scratch}, {scratch}};
    const bool had_memory = !writing.file || memory_guard(write_all, &writing);
    const bool is_written = writing.file && had_memory && staging_commit(&staging);
    staging_discard(&staging);
    if (!had_memory) {
        memory_give_up();
    }
    return is_written;
}
