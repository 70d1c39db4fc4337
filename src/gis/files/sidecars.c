#include "gis/files/sidecars.h"

#include "gis/files/pipes.h"
#include "gis/files/unpack.h"

typedef struct {
    const char *ending;
    const char *sidecars[8];
} Family;

// A folder may hold outputs too, so only its files of the first of these kinds count.
static const Family FAMILIES[] = {
    {".gdbtable", {".gdbtablx", ".gdbindexes", ".atx", ".spx"}},
    {".shp", {".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix"}},
    {".tab", {".dat", ".map", ".id", ".ind", ".dbf"}},
    {".mif", {".mid"}},
    {".fgb"},
    {".gml"},
    {".csv", {".prj", ".csvt"}},
};

enum { SHAPEFILE = 1, TABLE = COUNT_OF(FAMILIES) - 1 };

static bool accompanies(const Family *family, const char *name) {
    const char *const *ending = family->sidecars;
    while (*ending && !text_ends_with_nocase(name, *ending)) {
        ending++;
    }
    return *ending;
}

bool is_sidecar(const char *name) {
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        if (accompanies(&FAMILIES[i], name)) {
            return true;
        }
    }
    return false;
}

// With a `stem`, only those that have it.
static Strings family_in(Arena *arena, const char *prefix, const Strings *names,
                         const Family *family, const char *stem, bool with_main) {
    Strings paths = {0};
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        const bool is_member =
            accompanies(family, name) || (with_main && text_ends_with_nocase(name, family->ending));
        if (is_member && *name != '.' &&
            (!stem || text_equal_nocase(path_without_extension(arena, name), stem))) {
            const char *path = text_format(arena, "%s%s", prefix, name);
            if (file_size(path) && !file_is_folder(path)) {
                PUSH(arena, paths, path);
            }
        }
    }
    return paths;
}

static Strings files_of_folder(Arena *arena, const char *folder) {
    Strings names = {0};
    folder_entries(arena, folder, &names);
    const char *prefix = text_ends_with_nocase(folder, "/") ? folder : path_join(arena, folder, "");
    for (const Family *family = FAMILIES; family < FAMILIES + COUNT_OF(FAMILIES); family++) {
        if (family_in(arena, prefix, &names, &(Family){family->ending}, NULL, true).count) {
            return family_in(arena, prefix, &names, family, NULL, true);
        }
    }
    return (Strings){0};
}

// People also name a Shapefile's .dbf or .shx. What has no known ending may be a table.
static const Family *family_of(const char *name) {
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        if (text_ends_with_nocase(name, FAMILIES[i].ending)) {
            return &FAMILIES[i];
        }
    }
    return &FAMILIES[accompanies(&FAMILIES[SHAPEFILE], name) ? SHAPEFILE : TABLE];
}

Strings files_of_path(Arena *arena, const char *path) {
    if (is_pipe(path) || !file_exists(path)) {
        return (Strings){0};
    }
    if (file_is_folder(path)) {
        return files_of_folder(arena, path);
    }
    const char *name = name_when_unpacked(arena, path_name(path));
    const char *prefix = text_slice(arena, path, (size_t)(path_name(path) - path));
    Strings names = {0};
    folder_entries(arena, path_folder(arena, path), &names);
    Strings paths = family_in(arena, prefix, &names, family_of(name),
                              path_without_extension(arena, name), is_sidecar(name));
    if (strings_find(&paths, path) == NO_INDEX) {
        PUSH(arena, paths, path);
    }
    return paths;
}
