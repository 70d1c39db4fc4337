#include "io/output_paths.h"

#include "export/formats.h"

#include <string.h>

bool is_picture(const char *path) {
    return text_ends_with_nocase(path, ".png");
}

bool is_tileset(const char *path) {
    return text_equal(path_name(path), "tileset.json");
}

bool output_paths_sort(Strings paths, OutputPaths *sorted, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        if (is_picture(path)) {
            PUSH(arena, sorted->pictures, path);
        } else if (model_format_for(path)) {
            PUSH(arena, sorted->models, path);
        } else if (!is_tileset(path)) {
            return report_error(diagnostics, place_of_file(path),
                                "the name must end in %s or .png, or be FOLDER/tileset.json",
                                model_format_list(arena));
        } else if (sorted->tileset) {
            return report_error(diagnostics, place_of_file(path), "a run writes only one tileset");
        } else {
            sorted->tileset = path;
        }
    }
    return true;
}

bool output_paths_have_files(const OutputPaths *paths) {
    return paths->models.count || paths->pictures.count || paths->report || paths->tree;
}

static bool spare_inputs(const char *const *outputs, size_t count, Strings inputs,
                         Diagnostics *diagnostics) {
    for (size_t o = 0; o < count; o++) {
        for (size_t i = 0; outputs[o] && i < inputs.count; i++) {
            if (inputs.items[i] && is_same_file(diagnostics->arena, outputs[o], inputs.items[i])) {
                return report_error(diagnostics, place_of_file(outputs[o]),
                                    "is an input of this run; give the output another name");
            }
        }
    }
    return true;
}

bool output_paths_spare(const OutputPaths *paths, Strings inputs, Diagnostics *diagnostics) {
    const char *const others[] = {paths->tileset, paths->report, paths->tree};
    return spare_inputs(paths->models.items, paths->models.count, inputs, diagnostics) &&
           spare_inputs(paths->pictures.items, paths->pictures.count, inputs, diagnostics) &&
           spare_inputs(others, COUNT_OF(others), inputs, diagnostics);
}

const char *path_of_variant(Arena *arena, const char *path, size_t index, size_t count) {
    const char *stem = path ? path_without_extension(arena, path) : NULL;
    return path ? text_format(arena, "%s-%0*zu%s", stem, count < 100 ? 2 : 3, index + 1,
                              path + strlen(stem))
                : NULL;
}
