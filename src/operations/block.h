// Hands the pieces that an operation has made to the branches of its block.
#pragma once

#include "geom/layout.h"
#include "operations/operation.h"

typedef struct {
    Shape shape;
    uint32_t branch;
} BlockPiece;

typedef ARRAY(BlockPiece) BlockPieces;

// Adds a copy of the call's shape for the first branch that has this selector, and returns it for
// the caller to change. NULL if the block has no such branch.
Shape *block_add(const Call *call, BlockPieces *pieces, uint32_t selector);
// The same for a branch by its index.
Shape *block_add_for_branch(const Call *call, BlockPieces *pieces, uint32_t branch);

// Runs them branch by branch. They are numbered as columns, and the control grammar sees them so.
void block_run(const Call *call, BlockPieces *pieces);

// Evaluates a pattern's sizes and lays them out. Each piece's label is its PatternPart.
Pieces block_lay_out(const Call *call, const Pattern *pattern, double length, const Numbers *snaps);

// Narrows a shape to a stretch of one of its scope's axes, measured from the origin. Unless
// `keep_scope`, the scope then shrinks to what is left. False if nothing is.
bool shape_slice(Arena *arena, Shape *shape, int axis, Piece stretch, bool keep_scope);
