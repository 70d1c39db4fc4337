// Tells OSM's encodings from each other and from other formats, whatever the file is called.
#include "osm/format.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { HEAD_SIZE = 8192 };

static bool is_pbf(const char *head, size_t size) {
    static const char FIRST_TYPE[] = "\x0a\x09OSMHeader";
    enum { LENGTH = sizeof FIRST_TYPE - 1 };
    for (size_t i = 4; i + LENGTH <= size && i < 64 && !head[0] && !head[1]; i++) {
        if (memcmp(head + i, FIRST_TYPE, LENGTH) == 0) {
            return true;
        }
    }
    return false;
}

// This leaves the markup readable in UTF-16 and UTF-32, and drops any byte-order mark.
static void keep_ascii(char *head, size_t size) {
    char *out = head;
    for (size_t i = 0; i < size; i++) {
        if (head[i] && !(head[i] & 0x80)) {
            *out++ = head[i];
        }
    }
    *out = '\0';
}

static OsmFormat xml_format(const char *head) {
    const char *at = head;
    while (at && (at[1] == '?' || at[1] == '!')) {
        at = text_starts_with(at, "<!--") ? strstr(at, "-->") : at + 1;
        at = at ? strchr(at, '<') : NULL;
    }
    if (at && (text_starts_with(at, "<osmChange") ||
               (text_starts_with(at, "<osm") && !char_is_letter(at[4]) && !strchr(":-", at[4])))) {
        return OSM_XML;
    }
    return at && text_starts_with(at, "<html") && strstr(at, "<title>OSM3S Response")
               ? OSM_ERROR_PAGE
               : OSM_UNKNOWN;
}

// `at` is a string's opening quote. Gives its closing one, or the end of the text.
static const char *end_of_string(const char *at) {
    for (at++; *at && *at != '"'; at++) {
        at += *at == '\\' && at[1];
    }
    return at;
}

// The outermost object has an array "elements", and no "type" before it as GeoJSON has.
static OsmFormat json_format(const char *head) {
    int depth = 0;
    for (const char *at = head; *at; at += *at != '\0') {
        depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
        if (*at != '"') {
            continue;
        }
        const char *key = at;
        at = end_of_string(at);
        const char *colon = text_skip_space(at + (*at != '\0'));
        if (depth == 1 && *colon == ':' && text_starts_with(key, "\"type\"")) {
            return OSM_UNKNOWN;
        }
        if (depth == 1 && *colon == ':' && text_starts_with(key, "\"elements\"")) {
            return *text_skip_space(colon + 1) == '[' ? OSM_JSON : OSM_UNKNOWN;
        }
    }
    return OSM_UNKNOWN;
}

OsmFormat osm_format_of(const char *file) {
    char head[HEAD_SIZE + 1] = {0};
    FILE *stream = fopen(file, "rb");
    if (!stream) {
        return OSM_UNKNOWN;
    }
    const size_t size = fread(head, 1, HEAD_SIZE, stream);
    (void)fclose(stream);
    if (is_pbf(head, size)) {
        return OSM_PBF;
    }
    if (text_starts_with(head, "\xff\xe0\x04o5")) {
        return OSM_O5M;
    }
    keep_ascii(head, size);
    const char *start = text_skip_space(head);
    if (*start == '<') {
        return xml_format(start);
    }
    return *start == '{' ? json_format(start) : OSM_UNKNOWN;
}
