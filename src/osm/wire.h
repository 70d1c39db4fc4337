// The wire format of Protocol Buffers, as far as PBF files and the index use it.
#pragma once

#include "base/text.h"

// Bytes that are still to be read. Reading what is malformed sets `*is_damaged`, which the pieces
// of one message share, gives zeros, and ends the piece. So callers check once, at the end.
typedef struct {
    const uint8_t *at, *end;
    bool *is_damaged;
} Wire;

typedef struct {
    uint64_t number;
    uint64_t value; // of a varint
    // What a length delimits, or else the varint itself, so that it reads as a packed list of one.
    Wire bytes;
} WireField;

static inline size_t wire_size(Wire wire) {
    return (size_t)(wire.end - wire.at);
}

static inline bool wire_has_more(const Wire *wire) {
    return wire->at != wire->end && !*wire->is_damaged;
}

// No bytes, as a part of that message.
static inline Wire wire_empty(Wire whole) {
    return (Wire){whole.end, whole.end, whole.is_damaged};
}

uint64_t wire_varint(Wire *wire);
// In zigzag coding.
int64_t wire_signed(Wire *wire);
// Adds the next signed number to `*sum`, and gives that.
int64_t wire_delta(Wire *wire, int64_t *sum);
// A length, and so many bytes.
Wire wire_bytes(Wire *wire);
// False at the end of the message.
bool wire_field(Wire *wire, WireField *field);
bool wire_equals(Wire wire, const char *text);

void wire_add_varint(Buffer *buffer, uint64_t value);
void wire_add_signed(Buffer *buffer, int64_t value);
