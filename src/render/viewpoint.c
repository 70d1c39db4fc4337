#include "render/viewpoint.h"

#include "gis/crs.h"
#include "gis/gdal_run.h"
#include "render/number_list.h"

// In degrees.
static const double USUAL_FIELD = 65, NARROWEST_FIELD = 1, WIDEST_FIELD = 150;
enum { HIGHEST_POINT = 50000 }; // metres

static bool skip(const char **cursor, char mark) {
    const bool is_there = **cursor == mark;
    *cursor += is_there;
    return is_there;
}

static bool scan_point(const char **cursor, MapPoint *point) {
    double numbers[] = {0, 0, EYE_HEIGHT};
    const size_t count = number_list_scan(cursor, numbers, COUNT_OF(numbers));
    *point = (MapPoint){{numbers[0], numbers[1]}, numbers[2]};
    return count >= 2;
}

static bool scan_aim(const char **cursor, Viewpoint *viewpoint) {
    viewpoint->has_target = skip(cursor, ':');
    if (viewpoint->has_target) {
        return scan_point(cursor, &viewpoint->target);
    }
    double angles[] = {0, 0};
    const bool found = skip(cursor, '@') && number_list_scan(cursor, angles, COUNT_OF(angles));
    viewpoint->bearing = angles[0];
    viewpoint->tilt = angles[1];
    viewpoint->target = viewpoint->eye;
    return found;
}

// NULL if it has none.
static const char *problem_of(Arena *arena, const Viewpoint *it) {
    if (it->eye.height <= 0 || it->target.height < 0 ||
        greater(it->eye.height, it->target.height) > HIGHEST_POINT) {
        return text_format(arena, "heights are up to %d m above the ground, and the eye's is not 0",
                           HIGHEST_POINT);
    }
    if (it->has_target && vec2_distance(it->eye.at, it->target.at) == 0 &&
        it->eye.height == it->target.height) {
        return "the eye and the target must differ";
    }
    if (fabs(it->bearing) > 360 || fabs(it->tilt) > 90) {
        return "a bearing is up to 360 degrees, and a tilt from -90 to 90";
    }
    return it->field_of_view < NARROWEST_FIELD || it->field_of_view > WIDEST_FIELD
               ? "the field of view is from 1 to 150 degrees"
               : NULL;
}

bool viewpoint_parse(const char *text, Viewpoint *viewpoint, Diagnostics *diagnostics) {
    *viewpoint = (Viewpoint){.field_of_view = USUAL_FIELD};
    if (text_equal(text, "auto")) {
        return true;
    }
    viewpoint->text = text_copy(diagnostics->arena, text);
    const char *cursor = text;
    const bool has_form =
        scan_point(&cursor, &viewpoint->eye) && scan_aim(&cursor, viewpoint) &&
        (!skip(&cursor, ':') || number_list_scan(&cursor, &viewpoint->field_of_view, 1)) &&
        !*cursor;
    const char *problem = has_form ? problem_of(diagnostics->arena, viewpoint) : "";
    return !problem || report_error(diagnostics, NOWHERE,
                                    "`cameras` needs LON,LAT[,HEIGHT]:LON,LAT[,HEIGHT][:FOV] or "
                                    "LON,LAT[,HEIGHT]@BEARING[,TILT][:FOV], not '%s'%s%s",
                                    text, *problem ? "; " : "", problem);
}

typedef struct {
    const char *projection;
    Points *points;
} InDegrees;

static bool turn_to_metres(void *context) {
    InDegrees *it = context;
    return crs_transform(&(PointLists){&it->points, 1, 1}, "EPSG:4326", it->projection, NULL);
}

bool viewpoint_project(Viewpoint *viewpoint, const Origin *origin, Diagnostics *diagnostics) {
    if (!viewpoint->text || !origin->on_earth) {
        return true;
    }
    Vec2 places[] = {viewpoint->eye.at, viewpoint->target.at};
    const bool turned =
        gdal_run(&(GdalLog){0}, turn_to_metres, NULL,
                 &(InDegrees){origin->projection, &(Points){places, 2, 2}}, diagnostics);
    viewpoint->eye.at = places[0];
    viewpoint->target.at = places[1];
    return (turned && isfinite(places[0].x + places[1].x)) ||
           report_error(diagnostics, NOWHERE,
                        "`cameras` %s: give longitudes and latitudes near those of the buildings, "
                        "which are at %s,%s",
                        viewpoint->text, number_text(diagnostics->arena, origin->longitude),
                        number_text(diagnostics->arena, origin->latitude));
}
