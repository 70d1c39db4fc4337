#include "cli/shipped.h"

#include "base/file.h"

#include <stdlib.h>

// NULL if there is no such thing.
static const char *from_program(Arena *arena, const char *relative) {
    const char *program = path_real(arena, "/proc/self/exe");
    return program ? path_real(arena,
                               text_format(arena, "%s/%s", path_folder(arena, program), relative))
                   : NULL;
}

const char *shipped_rules_folder(Arena *arena) {
    const char *named = getenv("MULLION_DATA");
    const char *folder = named && *named ? named : from_program(arena, "../share/mullion");
    return folder ? folder : MULLION_SOURCE_FOLDER;
}

const char *shipped_pages_folder(Arena *arena) {
    const char *folder = from_program(arena, "../share/mullion/studio");
    return folder ? folder : from_program(arena, "studio");
}
