// A text compiles, or gets exactly one error.
#include "base/names.h"
#include "cga/outline.h"
#include "fuzz.h"
#include "operations/vocabulary.h"

#include <string.h>

static uint32_t use_symbol(void *context, const char *name, size_t arity, Place place) {
    (void)context;
    (void)place;
    require(*name);
    return (uint32_t)arity;
}

static const Environment *environment(void) {
    static const Type TYPES[] = {TYPE_NUMBER, TYPE_TEXT, TYPE_BOOL};
    static Arena arena;
    static Dictionary dictionary;
    static Names attributes;
    static UserFunctions functions;
    static const Environment ENVIRONMENT = {&dictionary, &attributes, TYPES, &functions,
                                            use_symbol};
    if (!attributes.list.count) {
        dictionary = dictionary_make(&arena, &VOCABULARY);
        names_intern(&arena, &attributes, "height");
        names_intern(&arena, &attributes, "use");
        names_intern(&arena, &attributes, "shop");
        user_function_add(&arena, &functions, "run", (UserFunction){0, 0, true});
        user_function_add(&arena, &functions, "level", (UserFunction){2, 1});
    }
    return &ENVIRONMENT;
}

static void compile_as_file(Arena *arena, const char *text) {
    Diagnostics diagnostics = {.arena = arena};
    CgaOutline outline;
    const bool read = cga_outline(arena, "file", text, &outline, &diagnostics);
    require(diagnostics.errors == (read ? 0 : 1));
    Environment in_file = *environment();
    in_file.rules = &(Names){0};
    for (size_t i = 0; read && i < outline.definitions.count; i++) {
        const CgaDefinition *it = &outline.definitions.items[i];
        Compilation compilation = {arena, arena, &diagnostics, &in_file, it->parameters};
        diagnostics.errors = 0;
        const bool compiled = it->kind == DEFINE_RULE
                                  ? compile_rule(&compilation, it->body, &(Successor){0})
                                  : compile_function(&compilation, it->body, &(const Expr *){NULL});
        require(diagnostics.errors == (compiled ? 0 : 1));
    }
}

void fuzz(Arena *arena, const char *text) {
    compile_as_file(arena, text);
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
