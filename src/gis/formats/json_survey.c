#include "gis/formats/json_survey.h"

#include "base/number.h"
#include "gis/release.h"

#include <math.h>
#include <string.h>
#include <yajl/yajl_parse.h>

// Nothing deeper than this matters: the members of an element of Esri's list of fields.
enum { DEEPEST = 3, WORD = 200, MOST_DATE_FIELDS = 32 };

// The room is fixed because an arena may jump when memory is spent, which must not happen in yajl.
typedef struct {
    Spool *spool;
    DataFile *json;
    yajl_handle parser;
    size_t depth;
    char keys[DEEPEST + 1][WORD]; // the latest at each depth
    char field_name[WORD], date_fields[MOST_DATE_FIELDS][WORD], server_error[WORD];
    size_t date_field_count;
    bool field_is_date, has_ended, is_city_json, has_type, has_features, has_more_pages;
    double matched, returned;
    Place place; // of what is being parsed
} Survey;

static void keep(char room[WORD], const unsigned char *text, size_t size) {
    size = size < WORD ? size : WORD - 1;
    memcpy(room, text, size);
    room[size] = '\0';
}

static bool is_under(const Survey *survey, const char *outermost) {
    return survey->depth >= 1 && text_equal(survey->keys[1], outermost);
}

static bool is_at(const Survey *survey, size_t depth, const char *key) {
    return survey->depth == depth && text_equal(survey->keys[depth], key);
}

static int on_open(void *context) {
    Survey *survey = context;
    survey->json->is_sequence |= survey->has_ended;
    survey->has_ended = false;
    if (++survey->depth <= DEEPEST) {
        survey->keys[survey->depth][0] = '\0';
    }
    return true;
}

static int on_close(void *context) {
    Survey *survey = context;
    if (survey->depth == DEEPEST && survey->field_is_date &&
        survey->date_field_count < MOST_DATE_FIELDS) {
        memcpy(survey->date_fields[survey->date_field_count++], survey->field_name, WORD);
    }
    survey->field_is_date &= survey->depth > DEEPEST;
    survey->has_ended = --survey->depth == 0;
    survey->json->records += survey->has_ended;
    return true;
}

static int on_key(void *context, const unsigned char *key, size_t size) {
    Survey *survey = context;
    if (survey->depth <= DEEPEST) {
        keep(survey->keys[survey->depth], key, size);
        survey->has_features |= is_at(survey, 1, "features");
        survey->has_type |= is_at(survey, 1, "type");
    }
    return true;
}

static int on_string(void *context, const unsigned char *bytes, size_t size) {
    Survey *survey = context;
    if (survey->depth > DEEPEST) {
        return true;
    }
    char text[WORD];
    keep(text, bytes, size);
    if (is_under(survey, "fields") && is_at(survey, DEEPEST, "name")) {
        keep(survey->field_name, bytes, size);
    } else if (is_under(survey, "fields") && is_at(survey, DEEPEST, "type")) {
        survey->field_is_date = text_equal(text, "esriFieldTypeDate");
    } else if (is_at(survey, 1, "error") || is_at(survey, 1, "message") ||
               (is_under(survey, "error") && is_at(survey, 2, "message"))) {
        keep(survey->server_error, bytes, size);
    }
    survey->is_city_json |= is_at(survey, 1, "type") && text_starts_with(text, "CityJSON");
    return !survey->is_city_json;
}

// ArcGIS puts it at the top of its own JSON, and among the collection's properties in GeoJSON.
static int on_boolean(void *context, int value) {
    Survey *survey = context;
    survey->has_more_pages |= value && (is_at(survey, 1, "exceededTransferLimit") ||
                                        is_at(survey, 2, "exceededTransferLimit"));
    return true;
}

// As WFS and OGC API Features count.
static int on_number(void *context, const char *digits, size_t size) {
    Survey *survey = context;
    double *number = is_at(survey, 1, "numberMatched")    ? &survey->matched
                     : is_at(survey, 1, "numberReturned") ? &survey->returned
                                                          : NULL;
    if (number) {
        char text[WORD];
        keep(text, (const unsigned char *)digits, size);
        number_parse(text, number);
    }
    return true;
}

static void advance(Place *place, const char *text, size_t size) {
    for (size_t i = 0; i < size; i++) {
        place->line += text[i] == '\n';
        place->column = text[i] == '\n' ? 1 : place->column + ((text[i] & 0xc0) != 0x80);
    }
}

// GDAL forgives some of what yajl does not, so an error only ends the survey.
static size_t parse_piece(void *context, Arena *scratch, Contents piece, bool is_last) {
    (void)scratch;
    Survey *survey = context;
    const yajl_status status =
        yajl_parse(survey->parser, (const unsigned char *)piece.bytes, piece.size);
    const size_t used = yajl_get_bytes_consumed(survey->parser);
    advance(&survey->place, piece.bytes,
            status == yajl_status_ok || used > piece.size ? piece.size : used - (used > 0));
    const char *problem = status == yajl_status_error ? "is not valid JSON here"
                          : status == yajl_status_ok && is_last && !survey->has_ended
                              ? "is cut short; copy or download it again"
                              : NULL;
    survey->json->syntax_error = (Diagnostic){
        SEVERITY_ERROR,
        status == yajl_status_error ? survey->place : place_of_file(survey->place.file), problem};
    return status == yajl_status_ok ? piece.size : END_OF_SCAN;
}

static bool parse(void *context) {
    static const yajl_callbacks CALLBACKS = {.yajl_boolean = on_boolean,
                                             .yajl_number = on_number,
                                             .yajl_string = on_string,
                                             .yajl_start_map = on_open,
                                             .yajl_map_key = on_key,
                                             .yajl_end_map = on_close,
                                             .yajl_start_array = on_open,
                                             .yajl_end_array = on_close};
    Survey *survey = context;
    survey->parser = yajl_alloc(&CALLBACKS, NULL, survey);
    yajl_config(survey->parser, yajl_allow_multiple_values, 1);
    yajl_config(survey->parser, yajl_dont_validate_strings, 1);
    return spool_scan(survey->spool, &survey->json->file, parse_piece, survey);
}

static void release_parser(void *survey) {
    yajl_free(((Survey *)survey)->parser);
}

bool json_survey(Spool *spool, DataFile *json) {
    Arena *arena = spool->arena;
    json->is_sequence = *stored_piece(&spool->scratch, &json->file, 0, 1).bytes == '\x1e';
    Survey survey = {spool, json, .returned = NAN, .place = {json->name, 1, 1}};
    if (!json->is_sequence && !work_then_release(parse, release_parser, &survey)) {
        return false;
    }
    for (size_t i = 0; i < survey.date_field_count; i++) {
        PUSH(arena, json->date_fields, text_copy(arena, survey.date_fields[i]));
    }
    if (survey.has_more_pages || survey.matched > survey.returned) {
        PUSH(arena, json->warnings,
             "is one page of a server's answer, and other pages are missing; download them all and "
             "name them together");
    }
    const bool is_foreign = survey.has_ended && !survey.has_features && !survey.has_type;
    if (survey.is_city_json) {
        json->refusal = "is CityJSON; convert it to CityGML with: citygml-tools from-cityjson FILE";
    } else if (json->is_sequence && survey.has_features) {
        json->is_damaged = true;
        json->refusal = "is several collections, one after another; name each file as an input";
    } else if (is_foreign && *survey.server_error) {
        json->refusal =
            text_format(arena, "is a server's error message, not data (%s); download it again",
                        survey.server_error);
    } else if (is_foreign) {
        json->refusal =
            "is JSON, but not GeoJSON, TopoJSON or Esri JSON; export it as one of these";
    }
    return true;
}
