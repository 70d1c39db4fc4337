#include "rulebase/loader.h"

#include <stdlib.h>

static void run_stages(Loader *loader, const DatabaseSources *sources) {
    const size_t errors = loader->diagnostics->errors;
    names_intern(loader->arena, &loader->database->aspects, "");
    names_intern(loader->arena, &loader->database->aspects, "style");
    loader->dictionary = dictionary_make(loader->scratch, sources->vocabulary);
    loader->database->start = "Lot";
    load_files(loader, sources);
    // After a broken file or attribute, further errors would only be its echoes.
    if (loader->diagnostics->errors == errors) {
        load_attributes(loader);
        load_cga_files(loader);
        load_computed_attributes(loader);
    }
    if (loader->diagnostics->errors == errors) {
        load_controls(loader);
        load_styles(loader);
        load_rules(loader);
        load_check_calls(loader);
        load_dependencies(loader);
        load_fields(loader);
    }
}

static bool run_while_memory_lasts(Loader *loader, const DatabaseSources *sources) {
    jmp_buf on_full;
    if (setjmp(on_full)) {
        return false;
    }
    loader->arena->on_full = loader->scratch->on_full = &on_full;
    loader->database->assets = assets_create(&loader->database->asset_roots);
    if (!loader->database->assets) {
        return false;
    }
    run_stages(loader, sources);
    loader->arena->on_full = loader->scratch->on_full = NULL;
    return true;
}

Database *database_load(const DatabaseSources *sources, Diagnostics *diagnostics) {
    const size_t errors = diagnostics->errors;
    Database *database = calloc(1, sizeof *database);
    Arena scratch = {0};
    if (!database || !run_while_memory_lasts(
                         &(Loader){database, &database->arena, &scratch, diagnostics}, sources)) {
        report_error(diagnostics, NOWHERE, "out of memory while loading the rules");
    }
    arena_free(&scratch);
    if (diagnostics->errors > errors) {
        database_free(database);
        return NULL;
    }
    return database;
}
