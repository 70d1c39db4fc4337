// The numbers in the value of a camera or a sun.
#pragma once

#include "base/number.h"

// Reads up to `most` numbers with commas between them, moves past them, and gives their count.
static inline size_t number_list_scan(const char **cursor, double *numbers, size_t most) {
    size_t count = 0;
    const char *next = text_skip_space(*cursor);
    while (count < most && number_scan(&next, &numbers[count])) {
        count++;
        *cursor = text_skip_space(next);
        if (**cursor != ',') {
            break;
        }
        next = text_skip_space(*cursor + 1);
    }
    return count;
}
