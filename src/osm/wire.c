#include "osm/wire.h"

#include <string.h>

enum { VARINT = 0, EIGHT_BYTES = 1, DELIMITED = 2, FOUR_BYTES = 5 };

static void give_up(Wire *wire) {
    *wire->is_damaged = true;
    wire->at = wire->end;
}

uint64_t wire_varint(Wire *wire) {
    uint64_t value = 0;
    for (int shift = 0; shift < 64 && wire->at != wire->end; shift += 7) {
        const uint8_t byte = *wire->at++;
        value |= (uint64_t)(byte & 0x7f) << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    give_up(wire);
    return 0;
}

int64_t wire_signed(Wire *wire) {
    const uint64_t value = wire_varint(wire);
    return (int64_t)((value >> 1) ^ (0 - (value & 1)));
}

int64_t wire_delta(Wire *wire, int64_t *sum) {
    // Without a sign, it may wrap round.
    *sum = (int64_t)((uint64_t)*sum + (uint64_t)wire_signed(wire));
    return *sum;
}

static Wire take(Wire *wire, uint64_t size) {
    if (size > wire_size(*wire)) {
        give_up(wire);
        return *wire;
    }
    wire->at += size;
    return (Wire){wire->at - size, wire->at, wire->is_damaged};
}

Wire wire_bytes(Wire *wire) {
    return take(wire, wire_varint(wire));
}

bool wire_field(Wire *wire, WireField *field) {
    if (!wire_has_more(wire)) {
        return false;
    }
    const uint64_t key = wire_varint(wire);
    *field = (WireField){.number = key >> 3, .bytes = *wire};
    switch (key & 7) {
    case VARINT:
        field->value = wire_varint(wire);
        field->bytes.end = wire->at;
        break;
    case DELIMITED:
        field->bytes = wire_bytes(wire);
        break;
    case EIGHT_BYTES:
        field->bytes = take(wire, 8);
        break;
    case FOUR_BYTES:
        field->bytes = take(wire, 4);
        break;
    default:
        give_up(wire);
    }
    return !*wire->is_damaged;
}

bool wire_equals(Wire wire, const char *text) {
    return wire_size(wire) == strlen(text) && memcmp(wire.at, text, wire_size(wire)) == 0;
}

void wire_add_varint(Buffer *buffer, uint64_t value) {
    for (; value >= 0x80; value >>= 7) {
        buffer_add_char(buffer, (char)(value | 0x80));
    }
    buffer_add_char(buffer, (char)value);
}

void wire_add_signed(Buffer *buffer, int64_t value) {
    wire_add_varint(buffer, ((uint64_t)value << 1) ^ (value < 0 ? UINT64_MAX : 0));
}
