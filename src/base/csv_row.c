#include "base/csv_row.h"

#include <string.h>

Strings csv_read_row(Arena *arena, const char **cursor, char separator,
                     bool (*has_parentheses)(const char *cell)) {
    Strings cells = {0};
    const char *at = *cursor;
    do {
        Buffer cell = {.arena = arena};
        at += cells.count > 0;
        at += strspn(at, " ");
        bool quoted = *at == '"';
        const bool nests = separator == ',' && has_parentheses && has_parentheses(at);
        int parentheses = 0;
        for (at += quoted;
             *at && (quoted || (*at != '\n' && (*at != separator || parentheses > 0))); at++) {
            if (quoted && *at == '"' && at[1] != '"') {
                quoted = false;
                continue;
            }
            at += quoted && *at == '"';
            parentheses += nests ? (*at == '(') - (*at == ')') : 0;
            buffer_add_char(&cell, *at);
        }
        PUSH(arena, cells, text_trimmed(arena, buffer_text(&cell), cell.bytes.count));
    } while (*at == separator);
    *cursor = at + (*at != '\0');
    return cells;
}
