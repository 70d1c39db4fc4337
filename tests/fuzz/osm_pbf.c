// The input is read as a PBF file, and as the one block of a sound file, which gets further.
#include "osm/wire.h"
#include "osm_reading.h"

#include <string.h>

static void add_field(Buffer *message, unsigned number, const void *bytes, size_t size) {
    wire_add_varint(message, number << 3 | 2);
    wire_add_varint(message, size);
    buffer_add_bytes(message, bytes, size);
}

static void add_block(Buffer *file, const char *type, Contents block) {
    Buffer blob = {.arena = file->arena};
    Buffer header = {.arena = file->arena};
    add_field(&blob, 1, block.bytes, block.size);
    add_field(&header, 1, type, strlen(type));
    wire_add_varint(&header, 3 << 3);
    wire_add_varint(&header, blob.bytes.count);
    buffer_add_bytes(file, (char[]){0, 0, 0, (char)header.bytes.count}, 4);
    buffer_add_bytes(file, header.bytes.items, header.bytes.count);
    buffer_add_bytes(file, blob.bytes.items, blob.bytes.count);
}

void fuzz(Arena *arena, const char *text) {
    const Contents bytes = bytes_from_text(arena, text);
    Buffer file = {.arena = arena};
    add_block(&file, "OSMHeader", (Contents){"", 0});
    add_block(&file, "OSMData", bytes);
    read_as_osm(arena, bytes);
    read_as_osm(arena, (Contents){file.bytes.items, file.bytes.count});
}
