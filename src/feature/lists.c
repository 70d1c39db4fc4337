#include "feature/lists.h"

#include <string.h>

// Where the items start; NULL if the text is no list. The text's last byte closes the list.
static const char *first_item(const char *text, size_t size) {
    const char last = text[size ? size - 1 : 0];
    if ((*text == '[' && last == ']') || (*text == '{' && last == '}')) {
        return text + 1;
    }
    const size_t digits = *text == '(' && last == ')' ? strspn(text + 1, "0123456789") : 0;
    return digits && text[1 + digits] == ':' ? text + digits + 2 : NULL;
}

const char *list_unwrapped(Arena *arena, const char *text) {
    text = text_trimmed(arena, text, strlen(text));
    const size_t size = strlen(text);
    const char *at = first_item(text, size);
    if (!at) {
        return text;
    }
    Buffer items = {.arena = arena};
    char quote = 0;
    bool starts_item = true;
    for (; at < text + size - 1; at++) {
        if (starts_item && char_is_space(*at)) {
            continue;
        }
        const bool parts_items = *at == ',' && !quote;
        if (*at == quote || (starts_item && (*at == '"' || *at == '\''))) {
            quote = (char)(quote ? 0 : *at);
        } else {
            buffer_add_char(&items, (char)(parts_items ? ';' : *at));
        }
        starts_item = parts_items;
    }
    return text_trimmed(arena, buffer_text(&items), items.bytes.count);
}

Strings list_choices(Arena *arena, const char *text) {
    const Strings items = text_split(arena, text, ";");
    Strings choices = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *item = items.items[i];
        PUSH(arena, choices, item);
        const Strings pieces = strchr(item, ',') && !strpbrk(item, "0123456789")
                                   ? text_split(arena, item, ",")
                                   : (Strings){0};
        for (size_t p = 0; p < pieces.count; p++) {
            PUSH(arena, choices, pieces.items[p]);
        }
    }
    return choices;
}
