#include "cga/compilation.h"

const UserFunction *user_function_find(const UserFunctions *functions, const char *name,
                                       size_t arity) {
    const uint32_t index = names_find(&functions->names, name);
    const UserFunction *function = index == NO_INDEX ? NULL : functions->first.items[index];
    while (function && function->arity != arity) {
        function = function->next;
    }
    return function;
}

const UserFunction *user_function_add(Arena *arena, UserFunctions *functions, const char *name,
                                      UserFunction function) {
    const uint32_t index = names_intern(arena, &functions->names, name);
    if (index == functions->first.count) {
        PUSH(arena, functions->first, NULL);
    }
    function.next = functions->first.items[index];
    return functions->first.items[index] = CLONE(arena, UserFunction, &function, 1);
}
