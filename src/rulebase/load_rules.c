// <rule> and <function>: everything that holds CGA text.
#include "rulebase/loader.h"

enum { LAST_STAGE = 1000 };

typedef struct {
    Loader *loader;
    Environment environment;
    bool *function_asks_context;
    ARRAY(Place) first_calls; // for each symbol
} Compiler;

static uint32_t use_symbol(void *context, const char *name, size_t arity, Place place) {
    Compiler *compiler = context;
    Loader *loader = compiler->loader;
    Database *database = loader->database;
    const uint32_t index = names_intern(loader->arena, &database->symbol_keys,
                                        text_format(loader->scratch, "%s/%zu", name, arity));
    if (index == database->symbols.count) {
        PUSH(loader->arena, database->symbols,
             (Symbol){.name = text_copy(loader->arena, name), .arity = (uint32_t)arity});
        PUSH(loader->scratch, compiler->first_calls, NOWHERE);
    }
    if (!compiler->first_calls.items[index].file) {
        compiler->first_calls.items[index] = place;
    }
    return index;
}

static Strings parameters_of(Loader *loader, const XmlElement *element) {
    const char *list = xml_value(element, "params");
    return text_words(loader->scratch, list ? list : "");
}

static Compilation begin_compilation(Compiler *compiler, const XmlElement *element) {
    Loader *loader = compiler->loader;
    const Strings parameters = parameters_of(loader, element);
    for (uint32_t i = 0; i < parameters.count; i++) {
        if (!is_plain_name(parameters.items[i]) ||
            strings_find(&parameters, parameters.items[i]) != i) {
            report_error(loader->diagnostics, xml_place(element, "params"),
                         "'%s' cannot be a parameter's name here", parameters.items[i]);
        }
    }
    return (Compilation){loader->arena,          loader->scratch, loader->diagnostics,
                         &compiler->environment, parameters,      {0}};
}

static bool asks_context(const Compiler *compiler, const Uses *uses) {
    bool asks = uses->context;
    for (size_t i = 0; i < uses->functions.count; i++) {
        asks |= compiler->function_asks_context[uses->functions.items[i]];
    }
    return asks;
}

static void load_functions(Compiler *compiler) {
    Loader *loader = compiler->loader;
    const size_t count = loader->functions.list.count;
    Uses *uses = NEW_ARRAY(loader->scratch, Uses, count);
    for (size_t i = 0; i < count; i++) {
        const XmlElement *element = loader->functions.list.items[i].element;
        const char *name = xml_value(element, "name");
        if (load_check_name(loader, element, "name") &&
            names_find(&loader->database->attribute_names, name) != NO_INDEX) {
            report_error(loader->diagnostics, xml_place(element, "name"),
                         "'%s' is an attribute already", name);
        }
        Compilation compilation = begin_compilation(compiler, element);
        Function function = {0};
        compile_expression(&compilation, element->text, &function.body);
        uses[i] = compilation.uses;
        PUSH(loader->arena, loader->database->functions, function);
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < count; i++) {
            if (!compiler->function_asks_context[i] && asks_context(compiler, &uses[i])) {
                compiler->function_asks_context[i] = changed = true;
            }
        }
    }
}

static bool matches_on_context(const Database *database, const Candidate *candidate) {
    for (size_t i = 0; i < candidate->condition_count; i++) {
        const Builtin *computed =
            database->attributes.items[candidate->conditions[i].attribute].computed;
        if (computed && (computed->flags & BUILTIN_CONTEXT)) {
            return true;
        }
    }
    return false;
}

static uint32_t load_stage(Loader *loader, const XmlElement *element) {
    const double stage = load_number(loader, element, "stage", 0, MASS_STAGE);
    if (stage != floor(stage) || stage > LAST_STAGE) {
        report_error(loader->diagnostics, xml_place(element, "stage"),
                     "stage must be a whole number up to %d", LAST_STAGE);
        return MASS_STAGE;
    }
    return (uint32_t)stage;
}

static RuleKind load_kind(const XmlElement *element) {
    const char *kind = xml_value(element, "kind");
    if (!kind) {
        return KIND_FREE;
    }
    return text_equal(kind, "split") ? KIND_SPLIT : KIND_CONVERT;
}

static uint32_t later(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

static void load_rule(Compiler *compiler, const Definition *definition) {
    Loader *loader = compiler->loader;
    Database *database = loader->database;
    const XmlElement *element = definition->element;
    Rule rule = {.doc = load_text(loader, element, "doc"),
                 .place = element->place,
                 .assets = definition->assets,
                 .control = load_control_symbol(loader, element, "control"),
                 .stage = load_stage(loader, element),
                 .role = role_named(xml_value(element, "role")),
                 .kind = load_kind(element)};
    rule.id = load_rule_id(loader, element, &rule.serial);
    const Candidate candidate = load_candidate(loader, element, rule.id);
    rule.aspect = candidate.aspect;

    Compilation compilation = begin_compilation(compiler, element);
    for (size_t i = 0; i < element->children.count; i++) {
        if (xml_is(&element->children.items[i], "do")) {
            compile_successor(&compilation, element->children.items[i].text, &rule.successor);
        }
    }
    if (asks_context(compiler, &compilation.uses) || matches_on_context(database, &candidate)) {
        rule.stage = later(rule.stage, MASS_STAGE + 1);
        database->asks_context = true;
    }

    load_check_name(loader, element, "symbol");
    const uint32_t index =
        use_symbol(compiler, xml_value(element, "symbol"), compilation.parameters.count, NOWHERE);
    PUSH(loader->arena, database->symbols.items[index].candidates, candidate);
    PUSH(loader->arena, database->symbols.items[index].rules, rule);
}

// A symbol can be matched in the stage of its earliest rule, unless the match needs the context.
static void find_stage(const Database *database, Symbol *symbol) {
    symbol->stage = LAST_STAGE;
    for (size_t i = 0; i < symbol->rules.count; i++) {
        symbol->stage = symbol->rules.items[i].stage < symbol->stage ? symbol->rules.items[i].stage
                                                                     : symbol->stage;
    }
    for (size_t i = 0; i < symbol->rules.count; i++) {
        if (matches_on_context(database, &symbol->candidates.items[i])) {
            symbol->stage = later(symbol->stage, symbol->rules.items[i].stage);
        }
    }
}

// A bare symbol without rules is a leaf. With arguments, or with rules that want some, it is a
// slip.
static void check_ruleless_symbol(Compiler *compiler, const Symbol *symbol, Place place) {
    Loader *loader = compiler->loader;
    const Database *database = loader->database;
    Nearest nearest = {.word = symbol->name};
    nearest_offer_all(&nearest, &loader->dictionary.operations.names.list);
    for (size_t i = 0; i < database->symbols.count; i++) {
        const Symbol *other = &database->symbols.items[i];
        if (other->rules.count && text_equal(other->name, symbol->name)) {
            report_error(loader->diagnostics, place, "the rules for '%s' take %u arguments, not %u",
                         symbol->name, other->arity, symbol->arity);
            return;
        }
        if (other->rules.count && symbol->arity) {
            nearest_offer(&nearest, other->name);
        }
    }
    if (symbol->arity) {
        report_error(loader->diagnostics, place, "unknown operation or rule '%s'%s", symbol->name,
                     nearest_hint(loader->scratch, &nearest));
    }
}

static Environment make_environment(Compiler *compiler) {
    Loader *loader = compiler->loader;
    const Database *database = loader->database;
    static const Type TYPES[] = {[DOMAIN_NUMBER] = TYPE_NUMBER,
                                 [DOMAIN_INT] = TYPE_NUMBER,
                                 [DOMAIN_ENUM] = TYPE_TEXT,
                                 [DOMAIN_BOOL] = TYPE_BOOL,
                                 [DOMAIN_COLOR] = TYPE_TEXT};
    Type *types = NEW_UNSET(loader->scratch, Type, database->attributes.count);
    for (size_t i = 0; i < database->attributes.count; i++) {
        types[i] = TYPES[database->attributes.items[i].domain.kind];
    }
    uint32_t *arities = NEW_UNSET(loader->scratch, uint32_t, loader->functions.list.count);
    for (size_t i = 0; i < loader->functions.list.count; i++) {
        arities[i] = (uint32_t)parameters_of(loader, loader->functions.list.items[i].element).count;
    }
    return (Environment){&loader->dictionary,
                         &database->attribute_names,
                         types,
                         &loader->functions.keys,
                         arities,
                         use_symbol,
                         compiler};
}

void load_rules(Loader *loader) {
    Database *database = loader->database;
    Compiler compiler = {.loader = loader,
                         .function_asks_context =
                             NEW_ARRAY(loader->scratch, bool, loader->functions.list.count)};
    compiler.environment = make_environment(&compiler);
    load_functions(&compiler);
    for (size_t i = 0; i < loader->rules.list.count; i++) {
        load_rule(&compiler, &loader->rules.list.items[i]);
    }
    for (size_t i = 0; i < database->controls.count; i++) {
        for (size_t r = 0; r < database->controls.items[i].rules.count; r++) {
            database->asks_context |=
                matches_on_context(database, &database->controls.items[i].candidates.items[r]);
        }
    }
    for (size_t i = 0; i < compiler.first_calls.count; i++) {
        Symbol *symbol = &database->symbols.items[i];
        if (symbol->rules.count) {
            find_stage(database, symbol);
        } else if (compiler.first_calls.items[i].file) {
            check_ruleless_symbol(&compiler, symbol, compiler.first_calls.items[i]);
        }
    }
}
