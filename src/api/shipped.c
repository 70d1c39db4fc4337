#include "api/shipped.h"

#include "operations/vocabulary.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// From a build folder, PREFIX/bin, PREFIX/lib or PREFIX/lib/ARCHITECTURE.
enum { MOST_FOLDERS_UP = 2, LONGEST_MAPPING = 4200 };

// The program or library that holds this code. Unlike dladdr's, this path is absolute for both.
static const char *own_file(Arena *arena) {
    const uintptr_t here = (uintptr_t)own_file;
    char *line = NEW_ARRAY(arena, char, LONGEST_MAPPING);
    FILE *mappings = fopen("/proc/self/maps", "re");
    bool found = false;
    while (mappings && !found && fgets(line, LONGEST_MAPPING, mappings)) {
        char *rest = NULL;
        found = strtoumax(line, &rest, 16) <= here && here < strtoumax(rest + 1, NULL, 16);
    }
    if (mappings) {
        (void)fclose(mappings);
    }
    return found ? strchr(line, '/') : NULL;
}

const char *shipped_path(Arena *arena, const char *name) {
    const char *folder = own_file(arena);
    for (int up = 0; folder && up <= MOST_FOLDERS_UP; up++) {
        folder = path_folder(arena, folder);
        const char *share = text_format(arena, "%s/share/mullion", folder);
        if (file_is_folder(share)) {
            return path_real(arena, path_join(arena, share, name));
        }
    }
    return NULL;
}

// If it is nowhere, the path still tells the reader of the error what to do.
static const char *rule_folder(Arena *arena, const RuleChoice *choice, const char *name) {
    const char *named = choice->data_folder ? choice->data_folder : getenv("MULLION_DATA");
    if (named && *named) {
        return path_join(arena, named, name);
    }
    const char *installed = shipped_path(arena, name);
    return installed ? installed : text_format(arena, "$MULLION_DATA/%s", name);
}

DatabaseSources shipped_sources(Arena *arena, const RuleChoice *choice) {
    static const char *const SHIPPED[] = {"rulebase", "controlgrammar", "styles"};
    ARRAY(RuleSource) sources = {0};
    unsigned layer = 0;
    // The tables of field names serve any rules.
    const char *fields = rule_folder(arena, choice, "rulebase/fields");
    if (choice->rules.count && file_exists(fields)) {
        PUSH(arena, sources, (RuleSource){fields, layer++, true});
    }
    for (size_t i = 0; !choice->rules.count && i < COUNT_OF(SHIPPED); i++) {
        PUSH(arena, sources, (RuleSource){rule_folder(arena, choice, SHIPPED[i]), layer, true});
    }
    for (size_t i = 0; i < choice->rules.count; i++) {
        PUSH(arena, sources, (RuleSource){choice->rules.items[i], layer});
    }
    for (size_t i = 0; i < choice->added_rules.count; i++) {
        PUSH(arena, sources,
             (RuleSource){choice->added_rules.items[i], ++layer, .is_addition = true});
    }
    return (DatabaseSources){sources.items, sources.count, choice->assets, &VOCABULARY};
}
