// The start shapes that need no file: a rectangle and a facade.
#include "source/footprint.h"

#include "base/number.h"
#include "site/assemble.h"

// A facade gets a lot behind it, in metres, for the styles and rules that ask about one.
static const double NOTIONAL_DEPTH = 12;
static const double SMALLEST_FACADE = 0.01, LARGEST_FACADE = 10000;

bool facade_is_sound(const Facade *facade) {
    const double numbers[] = {facade->start.x, facade->start.y, facade->end.x, facade->end.y,
                              facade->height};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (!(fabs(numbers[i]) <= LARGEST_FACADE)) {
            return false;
        }
    }
    return lesser(facade->height, vec2_distance(facade->start, facade->end)) >= SMALLEST_FACADE;
}

bool facade_parse(const char *text, Facade *facade, Diagnostics *diagnostics) {
    const Strings words = text_words(diagnostics->arena, text);
    double *const numbers[] = {&facade->start.x, &facade->start.y, &facade->end.x, &facade->end.y,
                               &facade->height};
    bool valid = words.count == COUNT_OF(numbers);
    for (size_t i = 0; valid && i < COUNT_OF(numbers); i++) {
        valid = number_parse(words.items[i], numbers[i]);
    }
    return (valid && facade_is_sound(facade)) ||
           report_error(diagnostics, NOWHERE,
                        "`facade` needs a start, another point as its end, and a height, in metres "
                        "up to the limit of 10000, such as 0,0,18,0,14; not '%s'",
                        text);
}

static Lot lot_behind(Arena *arena, const Database *database, const Facade *facade) {
    const Vec2 back =
        vec2_scale(vec2_left(vec2_unit(vec2_sub(facade->end, facade->start))), NOTIONAL_DEPTH);
    const Vec2 points[] = {facade->start, facade->end, vec2_add(facade->end, back),
                           vec2_add(facade->start, back)};
    Lot lot = {.facade_height = facade->height};
    polygon_add_ring(arena, &lot.outline, points, COUNT_OF(points));
    Goal height;
    if (!database_parse_goal(arena, database, "height", number_text(arena, facade->height),
                             SOURCE_FIELD, &height)) {
        PUSH(arena, lot.goals, height);
    }
    return lot;
}

District drawn_district(Arena *arena, const Database *database, const SourceOptions *source) {
    if (source->facade.height > 0) {
        return district_of_lot(arena, "facade", lot_behind(arena, database, &source->facade));
    }
    return district_of_lot(
        arena, "rect", (Lot){polygon_rectangle(arena, source->rectangle.x, source->rectangle.y)});
}
