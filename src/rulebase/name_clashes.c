#include "rulebase/name_clashes.h"

#include "base/encoding.h"
#include "rulebase/rule_files.h"

#include <string.h>

static const char NEWER_NAMES[] = "newer-names.txt";

// 0 if no word starts there.
static size_t word_length(const char *text) {
    size_t length = 0;
    while (char_is_letter(text[length]) || char_is_digit(text[length]) || text[length] == '_') {
        length++;
    }
    return length;
}

// Empty if it cannot be read; loading says why.
static const char *text_of(Arena *arena, const char *path) {
    const char *text = NULL;
    return file_read_text(arena, path, &text, &(Diagnostics){.arena = arena}) ? text : "";
}

// Under a user's own base, only a subfolder of the shipped rules is a source.
static void add_newer_names(Arena *arena, const char *folder, Names *names) {
    const char *const folders[] = {folder, path_folder(arena, folder)};
    for (size_t f = 0; f < COUNT_OF(folders); f++) {
        const char *text = text_of(arena, path_join(arena, folders[f], NEWER_NAMES));
        const char *after_heading = strchr(text, '\n');
        const Strings words = text_split(arena, after_heading ? after_heading : "", " \n");
        for (size_t i = 0; i < words.count; i++) {
            names_intern(arena, names, words.items[i]);
        }
    }
}

// A file that only reads or sets a newer attribute means the shipped one.
static bool claims(const char *text, const char *word) {
    const size_t before = strlen("name=\"");
    return (*word >= 'A' && *word <= 'Z') ||
           ((size_t)(word - text) >= before && text_starts_with(word - before, "name="));
}

static void add_claimed(Arena *arena, const char *text, const Names *newer, Names *claimed) {
    for (const char *at = text; *at;) {
        const size_t length = word_length(at);
        if (length && claims(text, at)) {
            const char *word = text_format(arena, "%.*s", (int)length, at);
            if (names_find(newer, word) != NO_INDEX) {
                names_intern(arena, claimed, word);
            }
        }
        at += length ? length : 1;
    }
}

Names clashing_names(Arena *arena, const DatabaseSources *sources) {
    const RuleSource *end = sources->sources + sources->source_count;
    Names newer = {0};
    for (const RuleSource *it = sources->sources; it < end; it++) {
        if (it->is_shipped) {
            add_newer_names(arena, it->path, &newer);
        }
    }
    Names claimed = {0};
    for (const RuleSource *it = sources->sources; it < end; it++) {
        const Strings paths = it->is_shipped ? (Strings){0} : rule_files_of(arena, it->path);
        for (size_t i = 0; i < paths.count; i++) {
            if (!is_cga_file(paths.items[i])) {
                add_claimed(arena, text_of(arena, paths.items[i]), &newer, &claimed);
            }
        }
    }
    return claimed;
}

const char *with_names_given_way(Arena *arena, const char *text, const Names *names) {
    Buffer result = {.arena = arena};
    for (const char *at = text; *at;) {
        const size_t length = word_length(at) ? word_length(at) : 1;
        const char *piece = text_format(arena, "%.*s", (int)length, at);
        buffer_add(&result, piece);
        buffer_add(&result, names_find(names, piece) == NO_INDEX ? "" : GIVEN_WAY_SUFFIX);
        at += length;
    }
    return buffer_text(&result);
}
