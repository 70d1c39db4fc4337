#include "rulebase/loader.h"

#include <string.h>

uint32_t load_use_symbol(Loader *loader, const char *name, size_t arity, FirstCall call) {
    Database *database = loader->database;
    const uint32_t index = names_intern(loader->arena, &database->symbol_keys,
                                        symbol_key(loader->scratch, name, arity));
    if (index == database->symbols.count) {
        PUSH(loader->arena, database->symbols,
             (Symbol){.name = text_copy(loader->arena, name), .arity = (uint32_t)arity});
        PUSH(loader->scratch, loader->first_calls, call);
    }
    if (!loader->first_calls.items[index].place.file) {
        loader->first_calls.items[index] = call;
    }
    return index;
}

uint32_t load_reserve_function(Loader *loader, const char *name) {
    PUSH(loader->arena, loader->database->functions,
         (Function){text_copy(loader->arena, name), .attribute = NO_INDEX});
    PUSH(loader->scratch, loader->function_uses, (Uses){0});
    return (uint32_t)loader->function_uses.count - 1;
}

void load_add_rule(Loader *loader, uint32_t symbol, Rule rule, Candidate candidate, Uses uses) {
    Database *database = loader->database;
    rule.id = text_copy(loader->arena, rule.id);
    rule.serial = (uint32_t)database->rule_ids.count;
    PUSH(loader->arena, database->rule_ids, rule.id);
    while (loader->rule_uses.count <= rule.serial) {
        PUSH(loader->scratch, loader->rule_uses, uses);
    }
    PUSH(loader->arena, database->symbols.items[symbol].candidates, candidate);
    PUSH(loader->arena, database->symbols.items[symbol].rules, rule);
}

// NULL for a bare symbol without rules, which is meant as a leaf. With arguments or a prefix, or
// with rules that want other arguments, it is a slip.
static const char *slip_in_call(const Loader *loader, const Symbol *symbol, bool in_cga) {
    const Database *database = loader->database;
    const bool is_suspect = symbol->arity || (!in_cga && strchr(symbol->name, '.'));
    Nearest nearest = {.word = symbol->name};
    for (size_t i = 0; i < database->symbols.count; i++) {
        const Symbol *other = &database->symbols.items[i];
        if (other->rules.count && text_equal(other->name, symbol->name)) {
            const char *parameters = other->rules.items[0].parameters;
            return text_format(loader->scratch, "the rules for '%s' take %u arguments, not %u%s%s",
                               symbol->name, other->arity, symbol->arity, parameters ? ": " : "",
                               parameters ? parameters : "");
        }
        if (other->rules.count && is_suspect) {
            nearest_offer(&nearest, other->name);
        }
    }
    if (!is_suspect) {
        return NULL;
    }
    nearest_offer_all(&nearest, &loader->dictionary.operations.names.list);
    return text_format(loader->scratch, "unknown operation or rule '%s'%s", symbol->name,
                       nearest_hint(loader->scratch, &nearest));
}

void load_check_calls(Loader *loader) {
    for (size_t i = 0; i < loader->database->symbols.count; i++) {
        const Symbol *symbol = &loader->database->symbols.items[i];
        const FirstCall call = loader->first_calls.items[i];
        const char *slip = !symbol->rules.count && call.place.file
                               ? slip_in_call(loader, symbol, call.in_cga)
                               : NULL;
        if (slip && call.in_cga) {
            report_warning(loader->diagnostics, call.place, "%s; it is left as a leaf", slip);
        } else if (slip) {
            report_error(loader->diagnostics, call.place, "%s", slip);
        }
    }
}
