// Ways through the building: the holes that they make in walls.
#include "operations/block.h"
#include "operations/passage_lining.h"
#include "operations/wall_openings.h"

static double opening_height(const Call *call, const WallPassage *passage) {
    return passage_height_within(call, passage->least_height, passage->most_height);
}

static Value passage_count(const Call *call) {
    return value_of_number((double)wall_passages(call).count);
}

static Value passage_top(const Call *call) {
    const WallPassages passages = wall_passages(call);
    double top = 0;
    for (size_t i = 0; i < passages.count; i++) {
        top = greater(top, opening_height(call, &passages.items[i]));
    }
    return value_of_number(top);
}

static Value lot_passages(const Call *call) {
    return value_of_number((double)call->run->derivation->site->passages.count);
}

enum { BESIDE, ABOVE, GATE, GAP, FLANK };

static void add_part(const Call *call, BlockPieces *pieces, uint32_t selector, Stretch along,
                     Stretch up) {
    if (along.to - along.from < TINY || up.to - up.from < TINY) {
        return;
    }
    Shape *piece = block_add(call, pieces, selector);
    pieces->count -=
        piece && !(shape_slice(call->arena, piece, 0, (Piece){along.from, along.to, NULL}, false) &&
                   shape_slice(call->arena, piece, 1, (Piece){up.from, up.to, NULL}, false));
}

static void split_passages(const Call *call) {
    const Vec3 size = call->shape->scope.size;
    const WallPassages passages = wall_passages(call);
    BlockPieces pieces = {0};
    double reached = 0;
    for (size_t i = 0; i < passages.count; i++) {
        const WallPassage *passage = &passages.items[i];
        const Stretch along = passage->stretch;
        const double top =
            clamped(opening_height(call, passage) - call->shape->scope.frame.origin.y, 0, size.y);
        const uint32_t opening = along.from > TINY && along.to < size.x - TINY ? GATE : GAP;
        add_part(call, &pieces, BESIDE, (Stretch){reached, along.from}, (Stretch){0, size.y});
        add_part(call, &pieces, passage->is_flank ? FLANK : opening, along, (Stretch){0, top});
        add_part(call, &pieces, ABOVE, along, (Stretch){top, size.y});
        reached = along.to;
    }
    add_part(call, &pieces, BESIDE, (Stretch){reached, size.x}, (Stretch){0, size.y});
    block_run(call, &pieces);
}

static const Builtin ROWS[] = {
    {"splitPassages", "height, highest",
     "Cuts a wall round the passages. Each is as near to `height` as its way allows, up to "
     "`highest`. An opening is a `gate` within the wall, a `gap` at its end, or a `flank` along "
     "the way.",
     split_passages, .block = BLOCK_SELECTORS, .words = "beside|above|gate|gap|flank"},
    {"linePassages", "height, highest",
     "Gives the insides of the passages over a level plan, and the `rest` of that plan.",
     line_passages, .block = BLOCK_SELECTORS, .words = "wall|ceiling|floor|rest"},
    {"wall.passages", "", "How many openings passages make in the wall, or under it.", NULL,
     passage_count, TYPE_NUMBER, .flags = BUILTIN_MATCHABLE},
    {"wall.passageTop", "height, highest",
     "The height of the highest of them above the footprint; 0 if there is none.", NULL,
     passage_top, TYPE_NUMBER},
    {"lot.passages", "", "How many straight lengths of passage run through the building.", NULL,
     lot_passages, TYPE_NUMBER, .flags = BUILTIN_MATCHABLE},
};

FAMILY(PASSAGE_FAMILY, "Passages", ROWS, BUILTIN_PLACED);
