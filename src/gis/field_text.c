#include "gis/field_text.h"

#include "base/encoding.h"
#include "base/number.h"

#include <math.h>
#include <string.h>
#include <time.h>

const char *field_text_cleaned(Arena *arena, const char *text) {
    text = text_is_utf8(text)
               ? text
               : text_to_utf8(arena, (Contents){text, strlen(text)}, ENCODING_GUESSED);
    return text_trimmed(arena, text, strlen(text));
}

static void add_field(Arena *arena, Fields *fields, const char *name, const char *value) {
    value = field_text_cleaned(arena, value);
    if (*value) {
        PUSH(arena, *fields, (Field){field_text_cleaned(arena, name), value});
    }
}

// Reads the next "quoted" string of an hstore, in which \ escapes. NULL at the end.
static const char *next_quoted(Arena *arena, const char **cursor) {
    const char *at = strchr(*cursor, '"');
    if (!at) {
        return NULL;
    }
    Buffer text = {.arena = arena};
    for (at++; *at && *at != '"'; at++) {
        at += *at == '\\' && at[1];
        buffer_add_char(&text, *at);
    }
    *cursor = at + (*at != '\0');
    return buffer_text(&text);
}

// "key"=>"value","key"=>"value", as GDAL gives OSM's tags and keeps them in files made from OSM.
static void add_tags(Arena *arena, Fields *fields, const char *tags) {
    for (const char *key = next_quoted(arena, &tags); key; key = next_quoted(arena, &tags)) {
        const char *value = next_quoted(arena, &tags);
        add_field(arena, fields, key, value ? value : "");
    }
}

// Fifteen digits hide the noise of arithmetic, but a long number may be an id and needs them all.
static const char *real_text(Arena *arena, double number, bool is_single) {
    Buffer text = {.arena = arena};
    if (is_single || !(fabs(number) >= 1e12)) {
        buffer_add_significant(&text, number, is_single ? 7 : 15);
    } else if (number == trunc(number) && fabs(number) < 0x1p64) {
        buffer_add(&text, number < 0 ? "-" : "");
        buffer_add_whole(&text, (uint64_t)fabs(number));
    } else {
        double read = 0;
        for (int digits = 15; digits <= 17 && read != number; digits++) {
            text.bytes.count = 0;
            buffer_add_significant(&text, number, digits);
            number_parse(buffer_text(&text), &read);
        }
    }
    return buffer_text(&text);
}

static const char *whole_text(Arena *arena, long long number, bool is_boolean) {
    return !is_boolean ? text_format(arena, "%lld", number) : number ? "true" : "false";
}

// With semicolons between, as OpenStreetMap lists values.
static const char *list_text(Arena *arena, OGRFeatureH feature, int field) {
    OGRFieldDefnH definition = OGR_F_GetFieldDefnRef(feature, field);
    const OGRFieldSubType subtype = OGR_Fld_GetSubType(definition);
    int counts[3] = {0};
    const int *smalls = OGR_F_GetFieldAsIntegerList(feature, field, &counts[0]);
    const GIntBig *wholes = OGR_F_GetFieldAsInteger64List(feature, field, &counts[1]);
    const double *reals = OGR_F_GetFieldAsDoubleList(feature, field, &counts[2]);
    Strings values = {0};
    for (int i = 0; i < counts[0] + counts[1]; i++) {
        PUSH(arena, values,
             whole_text(arena, smalls ? smalls[i] : wholes[i], subtype == OFSTBoolean));
    }
    for (int i = 0; i < counts[2]; i++) {
        PUSH(arena, values, real_text(arena, reals[i], subtype == OFSTFloat32));
    }
    for (char **text = OGR_F_GetFieldAsStringList(feature, field); text && *text; text++) {
        PUSH(arena, values, *text);
    }
    return text_join(arena, &values, ";");
}

static const char *day_text(Arena *arena, const struct tm *day) {
    return text_format(arena, "%04d-%02d-%02d", day->tm_year + 1900, day->tm_mon + 1, day->tm_mday);
}

// A local midnight is the evening before in UTC, east of Greenwich. The nearest day is meant.
static const char *date_text(Arena *arena, const char *text) {
    enum { SECONDS_PER_DAY = 86400 };
    double milliseconds = 0;
    if (!number_parse(text, &milliseconds) || fabs(milliseconds) > 1e14) {
        return text;
    }
    const time_t seconds = (time_t)round(milliseconds / 1000 / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    struct tm day;
    gmtime_r(&seconds, &day);
    return day_text(arena, &day);
}

// The same, where GDAL has made a date and time of the milliseconds, as newer releases do.
static const char *nearest_day_text(Arena *arena, OGRFeatureH feature, int field) {
    struct tm day = {0};
    int zone = 0;
    OGR_F_GetFieldAsDateTime(feature, field, &day.tm_year, &day.tm_mon, &day.tm_mday, &day.tm_hour,
                             &day.tm_min, &day.tm_sec, &zone);
    day = (struct tm){.tm_year = day.tm_year - 1900,
                      .tm_mon = day.tm_mon - 1,
                      .tm_mday = day.tm_mday + (day.tm_hour >= 12),
                      .tm_hour = 12};
    (void)mktime(&day); // it carries the day over into the month and the year
    return day_text(arena, &day);
}

static const char *value_text(Arena *arena, OGRFeatureH feature, int field) {
    OGRFieldDefnH definition = OGR_F_GetFieldDefnRef(feature, field);
    const OGRFieldSubType subtype = OGR_Fld_GetSubType(definition);
    switch (OGR_Fld_GetType(definition)) {
    case OFTReal:
        return real_text(arena, OGR_F_GetFieldAsDouble(feature, field), subtype == OFSTFloat32);
    case OFTInteger:
        return whole_text(arena, OGR_F_GetFieldAsInteger(feature, field), subtype == OFSTBoolean);
    case OFTIntegerList:
    case OFTInteger64List:
    case OFTRealList:
    case OFTStringList:
        return list_text(arena, feature, field);
    default:
        return OGR_F_GetFieldAsString(feature, field);
    }
}

Fields fields_of_feature(Arena *arena, OGRFeatureH feature, const Strings *dates) {
    Fields fields = {0};
    for (int i = 0; i < OGR_F_GetFieldCount(feature); i++) {
        if (!OGR_F_IsFieldSetAndNotNull(feature, i)) {
            continue;
        }
        const char *name = OGR_Fld_GetNameRef(OGR_F_GetFieldDefnRef(feature, i));
        const char *value = value_text(arena, feature, i);
        if (text_equal(name, "other_tags") || text_equal(name, "all_tags")) {
            add_tags(arena, &fields, value);
        } else if (strings_find(dates, name) == NO_INDEX) {
            add_field(arena, &fields, name, value);
        } else {
            const bool is_parsed =
                OGR_Fld_GetType(OGR_F_GetFieldDefnRef(feature, i)) == OFTDateTime;
            add_field(arena, &fields, name,
                      is_parsed ? nearest_day_text(arena, feature, i) : date_text(arena, value));
        }
    }
    return fields;
}

// GDAL turns a GeoJSON feature's whole-number "id" into its FID, which is otherwise only its
// position in the file. The feature's own text tells the two apart.
const char *native_id(Arena *arena, OGRFeatureH feature) {
    const char *at = OGR_F_GetNativeData(feature);
    for (int depth = 0; at && *at;) {
        if (*at != '"') {
            depth += (*at == '{' || *at == '[') - (*at == '}' || *at == ']');
            at++;
        } else if (text_equal(next_quoted(arena, &at), "id") && depth == 1 &&
                   *text_skip_space(at) == ':') {
            const char *value = text_skip_space(text_skip_space(at) + 1);
            const size_t digits = strspn(value, "-0123456789");
            return digits ? text_slice(arena, value, digits) : NULL;
        }
    }
    return NULL;
}
