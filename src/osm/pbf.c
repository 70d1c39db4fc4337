// A PBF file's blocks, unpacked one at a time. The fields are those of fileformat.proto.
#include "osm/pbf_block.h"

#include <inttypes.h>
#include <zlib.h>

// The format's own limits, in bytes.
enum { LARGEST_HEADER = 64 << 10, LARGEST_BLOB = 32 << 20 };

enum { HEADER_TYPE = 1, HEADER_BLOB_SIZE = 3 };
enum { BLOB_RAW = 1, BLOB_RAW_SIZE = 2, BLOB_ZLIB = 3, BLOB_LZMA = 4, BLOB_ZSTD = 7 };
enum { REQUIRED_FEATURE = 4 };

static const char REWRITE[] = "rewrite it with: osmium cat FILE -o map.osm.pbf";

static Wire read_bytes(OsmScan *scan, uint64_t size, uint64_t limit, bool *is_damaged) {
    *is_damaged |= size > limit;
    size = *is_damaged ? 0 : size;
    uint8_t *bytes = NEW_UNSET(&scan->scratch, uint8_t, size);
    *is_damaged |= fread(bytes, 1, size, scan->stream) != size;
    return (Wire){bytes, bytes + (*is_damaged ? 0 : size), is_damaged};
}

// Gives the next blob, still packed, and its type.
static Wire read_blob(OsmScan *scan, Wire *type, bool *is_damaged) {
    uint64_t size = 0;
    for (Wire length = read_bytes(scan, 4, 4, is_damaged); wire_has_more(&length); length.at++) {
        size = size << 8 | *length.at;
    }
    Wire header = read_bytes(scan, size, LARGEST_HEADER, is_damaged);
    *type = wire_empty(header);
    size = 0;
    for (WireField field; wire_field(&header, &field);) {
        *type = field.number == HEADER_TYPE ? field.bytes : *type;
        size = field.number == HEADER_BLOB_SIZE ? field.value : size;
    }
    *is_damaged |= !wire_size(*type);
    return read_bytes(scan, size, LARGEST_BLOB, is_damaged);
}

static Wire inflated(OsmScan *scan, Wire packed, uint64_t size) {
    if (size > LARGEST_BLOB) {
        *packed.is_damaged = true;
        return wire_empty(packed);
    }
    uint8_t *bytes = NEW_UNSET(&scan->scratch, uint8_t, size);
    uLongf written = size;
    const int result = uncompress(bytes, &written, packed.at, wire_size(packed));
    if (result == Z_MEM_ERROR) {
        memory_give_up();
    }
    *packed.is_damaged |= result != Z_OK || written != size;
    return (Wire){bytes, bytes + written, packed.is_damaged};
}

static bool unpack(OsmScan *scan, Wire blob, Wire *block) {
    static const char *const METHODS[] = {"LZMA", "bzip2", "LZ4", "Zstandard"};
    WireField data = {0};
    uint64_t size = 0;
    for (WireField field; wire_field(&blob, &field);) {
        if (field.number == BLOB_RAW_SIZE) {
            size = field.value;
        } else if (!data.number || field.number < data.number) {
            data = field;
        }
    }
    if (!data.number || *blob.is_damaged) {
        *blob.is_damaged = true;
        *block = wire_empty(blob);
        return true;
    }
    *block = data.number == BLOB_ZLIB ? inflated(scan, data.bytes, size) : data.bytes;
    return data.number < BLOB_LZMA ||
           report_error(scan->diagnostics, place_of_file(scan->name),
                        "is packed with %s, and only zlib is read; %s",
                        data.number <= BLOB_ZSTD ? METHODS[data.number - BLOB_LZMA]
                                                 : "an unknown method",
                        REWRITE);
}

static bool check_features(OsmScan *scan, Wire header) {
    for (WireField field; wire_field(&header, &field);) {
        const Wire name = field.bytes;
        if (field.number != REQUIRED_FEATURE || wire_equals(name, "OsmSchema-V0.6") ||
            wire_equals(name, "DenseNodes") || wire_equals(name, "LocationsOnWays")) {
            continue;
        }
        if (wire_equals(name, "HistoricalInformation")) {
            return osm_scan_refuse_history(scan, 0);
        }
        return report_error(scan->diagnostics, place_of_file(scan->name),
                            "needs the PBF feature '%.60s', which is not read; %s",
                            osm_text(&scan->scratch, name.at, wire_size(name)), REWRITE);
    }
    return true;
}

// The stream stands at the block's offset. Blocks of unknown types are passed over.
static bool read_block(OsmScan *scan, PbfBlock *block) {
    bool is_damaged = false;
    Wire type;
    Wire data;
    arena_reset(&scan->scratch);
    const Wire blob = read_blob(scan, &type, &is_damaged);
    bool read = !progress_is_cancelled(scan->progress);
    if (read && wire_equals(type, "OSMHeader")) {
        read = unpack(scan, blob, &data) && check_features(scan, data);
    } else if (read && wire_equals(type, "OSMData")) {
        read = unpack(scan, blob, &data) && pbf_read_block(scan, data, &block->types);
    }
    return read && (!is_damaged || osm_scan_refuse_damage(
                                       scan, 0,
                                       text_format(&scan->scratch, "in the block at byte %" PRIu64,
                                                   block->offset)));
}

static bool read_all_blocks(OsmScan *scan) {
    while (ungetc(fgetc(scan->stream), scan->stream) != EOF) {
        PUSH(scan->arena, scan->blocks, (PbfBlock){(uint64_t)ftello(scan->stream)});
        if (!read_block(scan, &LAST(scan->blocks))) {
            return false;
        }
    }
    return !ferror(scan->stream) || osm_scan_refuse_damage(scan, 0, "reading it failed");
}

bool osm_scan_pbf(OsmScan *scan) {
    if (!scan->blocks.count) {
        return read_all_blocks(scan);
    }
    for (size_t i = 0; i < scan->blocks.count; i++) {
        PbfBlock *block = &scan->blocks.items[i];
        if (!(block->types & 1U << scan->type)) {
            continue;
        }
        if (fseeko(scan->stream, (off_t)block->offset, SEEK_SET) != 0) {
            return osm_scan_refuse_damage(scan, 0, "reading it failed");
        }
        if (!read_block(scan, block)) {
            return false;
        }
    }
    return true;
}
