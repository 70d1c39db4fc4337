#include "base/hash.h"

#include <string.h>

uint64_t hash_bytes(const void *bytes, size_t size) {
    const unsigned char *next = bytes;
    uint64_t hash = size;
    uint64_t word = 0;
    for (size_t i = 0; i < size; i++) {
        word = word << 8 | next[i];
        if (i % 8 == 7) {
            hash = hash_pair(hash, word);
        }
    }
    return hash_pair(hash, word);
}

uint64_t hash_text(const char *text) {
    return hash_bytes(text, strlen(text));
}

uint64_t hash_number(uint64_t seed, double number) {
    const double without_negative_zero = number + 0.0;
    uint64_t bits = 0;
    memcpy(&bits, &without_negative_zero, sizeof bits);
    return hash_pair(seed, bits);
}
