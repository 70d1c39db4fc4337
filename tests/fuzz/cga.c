// A text compiles, or gets exactly one error.
#include "base/names.h"
#include "cga/compile.h"
#include "derive/building.h"
#include "fuzz.h"

#include <string.h>

static uint32_t use_symbol(void *context, const char *name, size_t arity, Place place) {
    (void)context;
    require(*name && place.line <= 1);
    return (uint32_t)arity;
}

static const Environment *environment(void) {
    static const Type TYPES[] = {TYPE_NUMBER, TYPE_TEXT, TYPE_BOOL};
    static const uint32_t ARITIES[] = {0, 2};
    static Arena arena;
    static Dictionary dictionary;
    static Names attributes;
    static Names functions;
    static const Environment ENVIRONMENT = {&dictionary, &attributes, TYPES,
                                            &functions,  ARITIES,     use_symbol};
    if (!attributes.list.count) {
        dictionary = dictionary_make(&arena, &VOCABULARY);
        names_intern(&arena, &attributes, "height");
        names_intern(&arena, &attributes, "use");
        names_intern(&arena, &attributes, "shop");
        names_intern(&arena, &functions, "run");
        names_intern(&arena, &functions, "level");
    }
    return &ENVIRONMENT;
}

void fuzz(Arena *arena, const char *text) {
    const size_t length = strlen(text);
    Place *places = NEW_UNSET(arena, Place, length + 1);
    for (size_t i = 0; i <= length; i++) {
        places[i] = (Place){"text", 1, (uint32_t)i + 1};
    }
    for (int as_successor = 0; as_successor < 2; as_successor++) {
        Diagnostics diagnostics = {.arena = arena};
        Compilation compilation = {arena, arena, &diagnostics, environment(),
                                   text_words(arena, "w h")};
        Successor successor;
        const Expr *expression = NULL;
        const bool compiled =
            as_successor
                ? compile_successor(&compilation, (SourceText){text, places}, &successor)
                : compile_expression(&compilation, (SourceText){text, places}, &expression);
        require(diagnostics.errors == (compiled ? 0 : 1));
    }
}
