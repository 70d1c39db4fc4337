#include "rulebase/asset_search.h"

#include <fnmatch.h>
#include <regex.h>
#include <string.h>

static bool is_allowed(Arena *arena, const Strings *roots, const char *path) {
    for (size_t i = 0; i < roots->count; i++) {
        if (path_is_within(text_format(arena, "%s/", path), roots->items[i])) {
            return true;
        }
    }
    return false;
}

static Strings folders_to_try(Arena *arena, const Strings *roots, AssetPlace from) {
    Strings folders = {0};
    PUSH(arena, folders, from.folder);
    while (strlen(LAST(folders)) > strlen(from.root)) {
        const char *above = path_folder(arena, LAST(folders));
        PUSH(arena, folders, above);
    }
    for (size_t i = 0; i < roots->count; i++) {
        PUSH(arena, folders, roots->items[i]);
    }
    Strings all = {0};
    for (size_t i = 0; i < folders.count; i++) {
        PUSH(arena, all, folders.items[i]);
        PUSH(arena, all, text_format(arena, "%s/assets", folders.items[i]));
    }
    return all;
}

// In CityEngine a path may start with a project's name, mostly after a /. That may be a folder in a
// root, or this project under another name.
static Strings find_all(Arena *arena, const Strings *roots, AssetPlace from, const char *name) {
    Strings found = {0};
    if (*name == '/' && path_real(arena, name)) {
        PUSH(arena, found, path_real(arena, name));
    }
    const Strings folders = folders_to_try(arena, roots, from);
    for (size_t i = 0; i <= folders.count; i++) {
        const char *within = *name && *name != '.' ? strchr(name + 1, '/') : NULL;
        const char *path = i < folders.count
                               ? path_real_loosely(arena, folders.items[i], name)
                               : (within ? path_real_loosely(arena, from.root, within) : NULL);
        if (path) {
            PUSH(arena, found, path);
        }
    }
    return found;
}

const char *asset_find(const Strings *roots, AssetPlace from, const char *name,
                       Diagnostics *diagnostics) {
    const Strings found = find_all(diagnostics->arena, roots, from, name);
    for (size_t i = 0; i < found.count; i++) {
        if (is_allowed(diagnostics->arena, roots, found.items[i]) &&
            !file_is_folder(found.items[i])) {
            return found.items[i];
        }
    }
    if (found.count && !is_allowed(diagnostics->arena, roots, found.items[0])) {
        report_error(diagnostics, NOWHERE,
                     "'%s' lies outside the rule folders; name its folder with `asset_folders`",
                     name);
    } else {
        report_error(diagnostics, NOWHERE, "cannot find '%s'", name);
    }
    return NULL;
}

// The files at any depth in the folder, each with `start` in place of that.
static Strings list_as(Arena *arena, const char *folder, const char *start) {
    Strings paths = {0};
    folder_list(arena, folder, "", &paths, &(Diagnostics){.arena = arena});
    for (size_t i = 0; i < paths.count; i++) {
        paths.items[i] = text_format(arena, "%s%s", start, paths.items[i] + strlen(folder) + 1);
    }
    return paths;
}

static Strings search_by_expression(Arena *arena, const char *root, const char *text) {
    Strings matches = {0};
    const Strings paths = list_as(arena, root, "");
    const char *whole = text_format(arena, "^(assets/)?(%s)$", text);
    RESERVE(arena, matches, paths.count);
    regex_t expression;
    if (regcomp(&expression, whole, REG_EXTENDED | REG_NOSUB) == 0) {
        for (size_t i = 0; i < paths.count; i++) {
            if (regexec(&expression, paths.items[i], 0, NULL, 0) == 0) {
                PUSH(arena, matches, paths.items[i]);
            }
        }
        regfree(&expression);
    }
    return matches;
}

Strings asset_search(Arena *arena, const Strings *roots, AssetPlace from, const char *query) {
    if (*query == '$') {
        return is_allowed(arena, roots, from.root)
                   ? search_by_expression(arena, from.root, query + 1)
                   : (Strings){0};
    }
    // Quotes only keep spaces from meaning "and", which they never do here.
    const Strings pieces = text_split(arena, query, "'\"");
    query = text_join(arena, &pieces, "");
    const char *fixed = text_slice(arena, query, strcspn(query, "*?"));
    const char *start = text_slice(arena, fixed, (size_t)(path_name(fixed) - fixed));
    const char *pattern = text_lower(arena, query);
    const Strings folders = find_all(arena, roots, from, start);
    Strings matches = {0};
    for (size_t f = 0; !matches.count && f < folders.count; f++) {
        const Strings paths = is_allowed(arena, roots, folders.items[f])
                                  ? list_as(arena, folders.items[f], start)
                                  : (Strings){0};
        for (size_t i = 0; i < paths.count; i++) {
            if (fnmatch(pattern, text_lower(arena, paths.items[i]), FNM_NOESCAPE) == 0) {
                PUSH(arena, matches, paths.items[i]);
            }
        }
    }
    return matches;
}
