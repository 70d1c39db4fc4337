#include "render/sun.h"

#include "render/number_list.h"

#include <string.h>

enum { FIRST_YEAR = 1800, LAST_YEAR = 2200, MINUTES_IN_A_DAY = 24 * 60 };

// One of `marks`, unless that is empty, and then exactly so many digits.
static bool scan_digits(const char **cursor, const char *marks, int digits, int most, int *number) {
    const char *at = *cursor;
    if (*marks && (!*at || !strchr(marks, *at++))) {
        return false;
    }
    int value = 0;
    for (int i = 0; i < digits; i++) {
        if (!char_is_digit(*at)) {
            return false;
        }
        value = 10 * value + (*at++ - '0');
    }
    *cursor = at;
    *number = value;
    return value <= most;
}

// Since 1 January 2000. A month of 13 is the next January.
static int day_number(int year, int month, int day) {
    // With years that start in March, the leap day comes last.
    const int years = month > 2 ? year : year - 1;
    const int months = month > 2 ? month - 3 : month + 9;
    return 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day -
           730426;
}

static bool scan_date(const char **cursor, int *days) {
    int year = 0;
    int month = 0;
    int day = 0;
    if (!scan_digits(cursor, "", 4, LAST_YEAR, &year) || !scan_digits(cursor, "-", 2, 12, &month) ||
        !scan_digits(cursor, "-", 2, 31, &day)) {
        return false;
    }
    *days = day_number(year, month, day);
    return year >= FIRST_YEAR && month && day && *days < day_number(year, month + 1, 1);
}

// HH:MM after one of `marks`.
static bool scan_clock(const char **cursor, const char *marks, int most_hours, int *minutes) {
    int hours = 0;
    const bool found = scan_digits(cursor, marks, 2, most_hours, &hours) &&
                       scan_digits(cursor, ":", 2, 59, minutes);
    *minutes += 60 * hours;
    return found;
}

static bool parse_time(const char *cursor, Sun *sun) {
    int days = 0;
    int minutes = 0;
    int seconds = 0;
    int offset = 0;
    if (!scan_date(&cursor, &days) || !scan_clock(&cursor, "T ", 23, &minutes) ||
        (*cursor == ':' && !scan_digits(&cursor, ":", 2, 59, &seconds))) {
        return false;
    }
    const char zone = *cursor;
    if (zone && !text_equal(cursor, "Z") && (!scan_clock(&cursor, "+-", 14, &offset) || *cursor)) {
        return false;
    }
    sun->has_time = true;
    sun->is_solar_time = !zone;
    sun->days = days - 0.5 +
                (minutes + seconds / 60.0 + (zone == '-' ? offset : -offset)) / MINUTES_IN_A_DAY;
    return true;
}

bool sun_parse(const char *text, Sun *sun, Diagnostics *diagnostics) {
    *sun = (Sun){0};
    if (text_equal(text, "auto")) {
        return true;
    }
    sun->text = text_copy(diagnostics->arena, text);
    double angles[] = {0, 0};
    const char *cursor = text;
    if (number_list_scan(&cursor, angles, 2) == 2 && !*cursor && fabs(angles[0]) <= 360 &&
        angles[1] <= 90) {
        sun->bearing = angles[0];
        sun->height = angles[1];
        return sun->height > 0 ||
               report_error(diagnostics, NOWHERE,
                            "`suns` %s is not above the horizon; in BEARING,HEIGHT, give a height "
                            "above 0 and up to 90 degrees",
                            text);
    }
    return parse_time(text, sun) ||
           report_error(diagnostics, NOWHERE,
                        "`suns` needs BEARING,HEIGHT in degrees, such as 210,35, or a date and "
                        "time, such as 2026-06-21T15:30 or 2026-06-21T15:30+02:00, not '%s'",
                        text);
}

// In radians.
typedef struct {
    double declination;
    double lead; // of the true sun's hour angle over the mean sun's: the equation of time
} SunPlace;

// The Astronomical Almanac's formulas of low precision, good to 0.01 degrees from 1950 to 2050.
static SunPlace sun_place(double days) {
    const double mean_longitude = radians(280.460 + 0.9856474 * days);
    const double anomaly = radians(357.528 + 0.9856003 * days);
    const double longitude =
        mean_longitude + radians(1.915 * sin(anomaly) + 0.020 * sin(2 * anomaly));
    const double obliquity = radians(23.439 - 4e-7 * days);
    const double right_ascension = atan2(cos(obliquity) * sin(longitude), cos(longitude));
    return (SunPlace){asin(sin(obliquity) * sin(longitude)), mean_longitude - right_ascension};
}

bool sun_locate(Sun *sun, const Origin *origin, Diagnostics *diagnostics) {
    if (!sun->has_time) {
        return true;
    }
    if (!origin->on_earth) {
        return report_error(diagnostics, NOWHERE,
                            "`suns` %s: these buildings have no place on the Earth; give "
                            "BEARING,HEIGHT in degrees, such as 210,35",
                            sun->text);
    }
    const SunPlace place =
        sun_place(sun->days - (sun->is_solar_time ? origin->longitude / 360 : 0));
    const double hour_angle =
        2 * PI * sun->days + (sun->is_solar_time ? 0 : radians(origin->longitude) + place.lead);
    const double latitude = radians(origin->latitude);
    const double polar = sin(place.declination);
    const double meridional = cos(place.declination) * cos(hour_angle);
    const Vec2 level = {-cos(place.declination) * sin(hour_angle),
                        cos(latitude) * polar - sin(latitude) * meridional};
    sun->bearing = degrees(atan2(level.x, level.y));
    sun->height =
        degrees(atan2(sin(latitude) * polar + cos(latitude) * meridional, vec2_length(level)));
    return sun->height > 0 ||
           report_error(diagnostics, NOWHERE,
                        "`suns` %s: the sun is then %d degrees below the horizon; give a time of "
                        "daylight",
                        sun->text, (int)ceil(-sun->height));
}
