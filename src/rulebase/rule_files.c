#include "rulebase/rule_files.h"

#include "base/file.h"

bool is_cga_file(const char *path) {
    return text_ends_with_nocase(path, ".cga");
}

bool list_rule_files(Arena *arena, const char *path, Strings *paths, Diagnostics *diagnostics) {
    if (file_is_folder(path)) {
        Strings all = {0};
        const bool listed = folder_list(arena, path, "", &all, diagnostics);
        for (size_t i = 0; i < all.count; i++) {
            if (is_cga_file(all.items[i]) || text_ends_with_nocase(all.items[i], ".xml")) {
                PUSH(arena, *paths, all.items[i]);
            }
        }
        return listed;
    }
    PUSH(arena, *paths, path);
    return true;
}

Strings rule_files_of(Arena *arena, const char *path) {
    Strings paths = {0};
    list_rule_files(arena, path, &paths, &(Diagnostics){.arena = arena});
    return paths;
}
