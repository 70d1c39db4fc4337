#include "api/handle.h"
#include "api/shipped.h"
#include "rulebase/describe.h"

_Static_assert((int)MULLION_TYPE_TEXT == (int)DOMAIN_TEXT, "types are handed out as they are");

static void list_attributes(MullionDatabase *database) {
    Arena *arena = &database->handle.arena;
    const Database *rules = database->rules;
    for (size_t i = 0; i < database_declared_count(rules); i++) {
        const Attribute *it = &rules->attributes.items[i];
        if (!it->is_variable && !it->is_hidden) {
            const MullionAttribute listed = {
                it->name,
                it->doc,
                it->holds_color ? MULLION_TYPE_COLOR : (MullionType)it->domain.kind,
                it->domain.min,
                it->domain.max,
                list_of_strings(arena, it->domain.values),
                describe_default(arena, it),
                it->aspect == ASPECT_NONE ? NULL : rules->aspects.list.items[it->aspect]};
            PUSH(arena, database->attributes, listed);
        }
    }
}

static void list_styles(MullionDatabase *database) {
    Arena *arena = &database->handle.arena;
    const Database *rules = database->rules;
    for (size_t i = 0; i < rules->styles.count; i++) {
        const Style *it = &rules->styles.items[i];
        const Strings conditions =
            describe_conditions(arena, rules, &rules->style_candidates.items[i]);
        const Strings goals = describe_goals(arena, rules, &it->goals);
        PUSH(arena, database->styles,
             (MullionStyle){it->name, it->doc, list_of_strings(arena, conditions),
                            list_of_strings(arena, goals)});
    }
}

static bool load(void *handle, const void *given) {
    MullionDatabase *database = handle;
    Arena *arena = &database->handle.arena;
    Diagnostics *diagnostics = &database->handle.diagnostics;
    MullionDatabaseOptions options = mullion_default_database_options();
    if (!options_take(given, &options, "MullionDatabaseOptions", diagnostics) ||
        !handle_listen(handle, options.callbacks)) {
        return false;
    }
    const RuleChoice choice = {strings_of_list(arena, options.rules),
                               strings_of_list(arena, options.added_rules),
                               strings_of_list(arena, options.asset_folders), options.data_folder};
    const DatabaseSources sources = shipped_sources(arena, &choice);
    for (size_t i = 0; i < sources.source_count; i++) {
        if (!sources.sources[i].is_shipped) {
            PUSH(arena, database->paths, sources.sources[i].path);
        }
    }
    database->rules = database_load(&sources, diagnostics);
    if (!database->rules || progress_is_cancelled(&database->handle.progress)) {
        return false;
    }
    list_attributes(database);
    list_styles(database);
    return true;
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

const MullionAttribute *mullion_database_attribute(const MullionDatabase *database, size_t index) {
    return !handle_error(database) && index < database->attributes.count
               ? &database->attributes.items[index]
               : NULL;
}

const MullionStyle *mullion_database_style_info(const MullionDatabase *database, size_t index) {
    return !handle_error(database) && index < database->styles.count
               ? &database->styles.items[index]
               : NULL;
}

const char *mullion_database_style(const MullionDatabase *database, size_t index) {
    const MullionStyle *style = mullion_database_style_info(database, index);
    return style ? style->name : NULL;
}

const char *mullion_database_aspect(const MullionDatabase *database, size_t index) {
    const Strings aspects =
        handle_error(database) ? (Strings){0} : database_aspects(database->rules);
    return index < aspects.count ? aspects.items[index] : NULL;
}

void mullion_database_free(MullionDatabase *database) {
    if (database) {
        database_free(database->rules);
    }
    handle_free(database);
}
