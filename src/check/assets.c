// Only names that stand in the call itself are tried; one that is computed shows in a build.
#include "check/check.h"
#include "check/walk.h"

typedef struct {
    const Checker *checker;
    const Rule *rule;
} Visit;

static void check_call(void *context, const Step *step) {
    const Visit *visit = context;
    const Checker *checker = visit->checker;
    if (step->kind != STEP_OPERATION ||
        !(step->builtin->flags & (BUILTIN_MODEL | BUILTIN_TEXTURE))) {
        return;
    }
    const AssetKind kind = step->builtin->flags & BUILTIN_MODEL ? ASSET_MODEL : ASSET_TEXTURE;
    Outcomes names = {0};
    add_outcomes(checker->arena, step->arguments.items[0], &names);
    for (size_t i = 0; i < names.count; i++) {
        const Expr *name = names.items[i];
        const Asset *asset =
            is_constant_text(name) && *name->value.text
                ? assets_get(checker->database->assets, visit->rule->assets, name->value.text, kind)
                : NULL;
        if (asset && asset->problem) {
            report_warning(checker->diagnostics, name->place, "%s", asset->problem);
        }
    }
}

void check_assets(const Checker *checker) {
    for (size_t s = 0; s < checker->database->symbols.count; s++) {
        const Symbol *symbol = &checker->database->symbols.items[s];
        for (size_t i = 0; i < symbol->rules.count; i++) {
            Visit visit = {checker, &symbol->rules.items[i]};
            walk_successor(&visit.rule->successor, &(Visitor){check_call, NULL, &visit});
        }
    }
}
