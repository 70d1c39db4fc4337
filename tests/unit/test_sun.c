#include "render/sun.h"
#include "testing.h"

static Sun sun_at(const char *text, double longitude, double latitude) {
    Sun sun;
    CHECK(sun_parse(text, &sun, &(Diagnostics){.arena = arena}) &&
          sun_locate(&sun, &(Origin){true, longitude, latitude}, &(Diagnostics){.arena = arena}));
    sun.bearing = fmod(sun.bearing + 360, 360);
    return sun;
}

// The worked example of Reda and Andreas, NREL/TP-560-34302, before refraction.
static void it_stands_where_the_almanac_has_it(void) {
    const char *const times[] = {"2003-10-17T12:30:30-07:00", "2003-10-17T19:30:30Z",
                                 "2003-10-18 01:00:30+05:30"};
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        const Sun sun = sun_at(times[i], -105.1786, 39.742476);
        CHECK_NEAR(sun.bearing, 194.340241, 0.02);
        CHECK_NEAR(sun.height, 39.872046, 0.02);
    }
}

// At the solstice in June it is over the latitude of 23.44 degrees.
static void at_solar_noon_it_is_on_the_meridian(void) {
    const Sun northern = sun_at("2026-06-21T12:00", 25, 60);
    CHECK_NEAR(northern.bearing, 180, 1e-6);
    CHECK_NEAR(northern.height, 90 - 60 + 23.44, 0.02);
    const Sun southern = sun_at("2026-06-21T12:00", -43, -23);
    CHECK_NEAR(cos(radians(southern.bearing)), 1, 1e-9);
    CHECK_NEAR(southern.height, 90 - 23 - 23.44, 0.02);
    CHECK_NEAR(sun_at("2026-06-21T00:00", 19, 70).height, 70 + 23.44 - 90, 0.02);
}

static void only_real_dates_and_times_are_taken(void) {
    Sun sun;
    Diagnostics errors = {.arena = arena};
    CHECK(sun_parse("2024-02-29T12:00", &sun, &errors));
    CHECK(sun_parse("2000-01-01T12:00Z", &sun, &errors) && sun.days == 0);
    const char *const wrong[] = {"",
                                 "210",
                                 "210,91",
                                 "210,35,",
                                 "2100-02-29T12:00",
                                 "2026-04-31T12:00",
                                 "2026-00-10T12:00",
                                 "2026-06-21",
                                 "2026-06-21T24:00",
                                 "2026-06-21T12:60",
                                 "2026-06-21T12:00+2",
                                 "2026-06-21T12:00Zulu"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        CHECK(!sun_parse(wrong[i], &sun, &errors));
    }
}

SUITE(sun, false, TEST(it_stands_where_the_almanac_has_it),
      TEST(at_solar_noon_it_is_on_the_meridian), TEST(only_real_dates_and_times_are_taken));
