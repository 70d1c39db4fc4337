// Where the pieces of a split begin and end.
#pragma once

#include "base/array.h"

#include <stdbool.h>

typedef struct SizeList SizeList;

// A size in metres, or a nested repeat.
typedef struct {
    double size;
    bool floating;
    const SizeList *repeat;
    const void *label; // handed on to the pieces
} Size;

struct SizeList {
    const Size *sizes;
    size_t count;
    bool repeats;
};

typedef struct {
    double from, to;
    const void *label;
} Piece;

typedef ARRAY(Piece) Pieces;

enum { MOST_PIECES = 1000000 };

// Appends the pieces for a length. `snaps` are rising positions (Mueller 2006, figure 9): a repeat
// is laid out between them one stretch at a time, and elsewhere each moves the nearest boundary.
// False if there would be more than MOST_PIECES.
bool layout_split(Arena *arena, const SizeList *list, double length, const Numbers *snaps,
                  Pieces *pieces);
