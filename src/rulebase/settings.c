#include "rulebase/settings.h"

#include "base/hash.h"
#include "base/number.h"
#include "rulebase/schema.h"

#include <string.h>

static const double FARTHEST_CORNER = 1e5;

static Vec2 read_point(const XmlElement *element, const char *name, Diagnostics *diagnostics) {
    const Strings words = text_words(diagnostics->arena, xml_value(element, name));
    Vec2 point = {0};
    if (words.count != 2 || !number_parse(words.items[0], &point.x) ||
        !number_parse(words.items[1], &point.y) || vec2_length(point) > FARTHEST_CORNER) {
        report_error(diagnostics, xml_place(element, name),
                     "%s needs metres east and north, such as '12.5 3'", name);
    }
    return point;
}

static SettingsEntry read_entry(const XmlElement *element, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    SettingsEntry entry = {xml_value(element, "id"), element->place, xml_value(element, "style")};
    for (size_t i = 0; i < element->children.count; i++) {
        const XmlElement *child = &element->children.items[i];
        const char *value = xml_value(child, "is");
        if (xml_is(child, "set")) {
            PUSH(arena, entry.goals, (Setting){xml_value(child, "attr"), value, child->place});
        } else if (xml_is(child, "seed")) {
            PUSH(arena, entry.seeds, (Setting){xml_value(child, "aspect"), value, child->place});
        } else if (xml_is(child, "corner")) {
            PUSH(arena, entry.moves,
                 (CornerMove){read_point(child, "at", diagnostics),
                              read_point(child, "by", diagnostics), child->place});
        }
    }
    return entry;
}

static void read_entries(const XmlElement *root, SettingsEntries *entries,
                         Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Names ids = {0};
    PUSH(arena, *entries, read_entry(root, diagnostics));
    for (size_t i = 0; i < root->children.count; i++) {
        const XmlElement *child = &root->children.items[i];
        if (!xml_is(child, "building")) {
            continue;
        }
        PUSH(arena, *entries, read_entry(child, diagnostics));
        if (names_find(&ids, LAST(*entries).id) != NO_INDEX) {
            report_error(diagnostics, child->place,
                         "the building '%s' is named twice; join the two", LAST(*entries).id);
        }
        names_intern(arena, &ids, LAST(*entries).id);
    }
}

bool settings_parse(const char *path, const char *text, SettingsEntries *entries,
                    Diagnostics *diagnostics) {
    const size_t errors = diagnostics->errors;
    XmlFile file;
    if (!xml_parse(diagnostics->arena, path, text, &file, diagnostics)) {
        return false;
    }
    Schema *schema = schema_open(diagnostics->arena, diagnostics);
    if (!xml_is(&file.root, "settings")) {
        report_error(
            diagnostics, file.root.place,
            "a settings file starts with <settings>; rules and styles go with `added_rules`");
    } else if (schema && schema_validate(schema, &file, diagnostics)) {
        read_entries(&file.root, entries, diagnostics);
    }
    schema_close(schema);
    xmlFreeDoc(file.document);
    return diagnostics->errors == errors;
}

SettingList settings_of_pairs(Arena *arena, const Strings *pairs) {
    SettingList list = {0};
    for (size_t i = 0; i < pairs->count; i++) {
        const char *pair = pairs->items[i];
        const char *equals = strchr(pair, '=');
        PUSH(arena, list,
             equals ? (Setting){text_trimmed(arena, pair, (size_t)(equals - pair)), equals + 1}
                    : (Setting){NULL, pair});
    }
    return list;
}

static uint64_t hash_text_or_null(uint64_t hash, const char *text) {
    return hash_pair(hash, text ? hash_text(text) : 0);
}

static uint64_t hash_list(uint64_t hash, const SettingList *list) {
    for (size_t i = 0; i < list->count; i++) {
        hash =
            hash_text_or_null(hash_text_or_null(hash, list->items[i].name), list->items[i].value);
    }
    return hash_pair(hash, list->count);
}

uint64_t settings_hash(const SettingsEntries *entries) {
    uint64_t hash = 0;
    for (size_t i = 0; i < entries->count; i++) {
        const SettingsEntry *entry = &entries->items[i];
        hash = hash_text_or_null(hash_text_or_null(hash, entry->id), entry->style);
        hash = hash_list(hash_list(hash, &entry->goals), &entry->seeds);
        for (size_t m = 0; m < entry->moves.count; m++) {
            const Vec2 move[] = {entry->moves.items[m].at, entry->moves.items[m].by};
            hash = hash_pair(hash, hash_bytes(move, sizeof move));
        }
    }
    return hash;
}
