#include "api/handle.h"
#include "api/shipped.h"

static void load(void *handle, const void *given) {
    MullionDatabase *database = handle;
    Arena *arena = &database->handle.arena;
    Diagnostics *diagnostics = &database->handle.diagnostics;
    MullionDatabaseOptions options = mullion_default_database_options();
    if (!options_take(given, &options, "MullionDatabaseOptions", diagnostics)) {
        return;
    }
    const RuleChoice choice = {strings_of_list(arena, options.rules),
                               strings_of_list(arena, options.added_rules),
                               strings_of_list(arena, options.asset_folders), options.data_folder};
    const DatabaseSources sources = shipped_sources(arena, &choice);
    database->rules = database_load(&sources, diagnostics);
}

MullionDatabase *mullion_database_load(const MullionDatabaseOptions *options) {
    return handle_make(sizeof(MullionDatabase), NULL, load, options);
}

const char *mullion_database_error(const MullionDatabase *database) {
    return handle_error(database);
}

const char *mullion_database_warnings(const MullionDatabase *database) {
    return handle_warnings(database);
}

const char *mullion_database_style(const MullionDatabase *database, size_t index) {
    return !handle_error(database) && index < database->rules->styles.count
               ? database->rules->styles.items[index].name
               : NULL;
}

void mullion_database_free(MullionDatabase *database) {
    if (database) {
        database_free(database->rules);
    }
    handle_free(database);
}
