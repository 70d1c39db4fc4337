// A caller's footprints, streets and wishes, checked and surveyed.
#include "api/handle.h"

#include "site/assemble.h"

typedef struct {
    const MullionDatabase *database;
    const MullionDistrictOptions *options;
} Arguments;

static bool read_points(const double *coordinates, size_t count, Points *points,
                        Diagnostics *diagnostics) {
    for (size_t i = 0; coordinates && i < count; i++) {
        const Vec2 point = {coordinates[2 * i], coordinates[2 * i + 1]};
        if (!(vec2_length(point) <= FARTHEST_FOOTPRINT)) {
            return report_error(diagnostics, NOWHERE,
                                "point %zu is not a number, or lies past the limit of 10^9 m", i);
        }
        if (!points->count || vec2_distance(point, LAST(*points)) > 0) {
            PUSH(diagnostics->arena, *points, point);
        }
    }
    return true;
}

// Turns the ring the right way, and keeps its first edge first.
static bool add_ring(Polygon *outline, Points points, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    points.count -= points.count > 1 && vec2_distance(points.items[0], LAST(points)) == 0;
    if (points.count < 3 || fabs(ring_area(points.items, points.count)) < SMALLEST_RING) {
        return report_error(diagnostics, NOWHERE, "ring %zu has no area", outline->rings.count);
    }
    Polygon ring = {0};
    polygon_add_ring(arena, &ring, points.items, points.count);
    if ((polygon_area(&ring) > 0) != (outline->rings.count == 0)) {
        ring = polygon_reversed(arena, &ring);
    }
    ring = polygon_simplified(arena, &ring, STRAIGHT_ENOUGH);
    polygon_add_ring(arena, outline, ring.points.items, ring.points.count);
    return true;
}

static bool read_outline(const MullionFootprint *footprint, Polygon *outline,
                         Diagnostics *diagnostics) {
    if (!footprint->coordinates || !footprint->ring_sizes || !footprint->ring_count) {
        return report_error(diagnostics, NOWHERE, "it has no rings");
    }
    for (size_t ring = 0, first = 0; ring < footprint->ring_count; ring++) {
        const size_t count = footprint->ring_sizes[ring];
        Points points = {0};
        if (count > MOST_FOOTPRINT_VERTICES - first) {
            return report_error(diagnostics, NOWHERE, "it has more than the limit of %d vertices",
                                MOST_FOOTPRINT_VERTICES);
        }
        if (!read_points(footprint->coordinates + 2 * first, count, &points, diagnostics) ||
            !add_ring(outline, points, diagnostics)) {
            return false;
        }
        first += count;
    }
    if (vec3_length(box_size(polygon_bounds(outline))) > LARGEST_FOOTPRINT) {
        return report_error(diagnostics, NOWHERE, "it is wider than the limit of 20 km");
    }
    return polygon_is_sound(outline) ||
           report_error(diagnostics, NOWHERE, "its rings cross, or a courtyard lies outside");
}

static SettingsEntry entry_of(Arena *arena, const char *id, const char *style,
                              const char *const *goals) {
    const Strings pairs = strings_of_list(arena, goals);
    return (SettingsEntry){.id = id, .style = style, .goals = settings_of_pairs(arena, &pairs)};
}

static bool add_site(MullionDistrict *district, const void *given, Sites *sites,
                     Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    MullionFootprint footprint = mullion_default_footprint();
    if (!options_take(given, &footprint, "MullionFootprint", diagnostics)) {
        return false;
    }
    if (!footprint.id || names_find(&district->wishes.exception_ids, footprint.id) != NO_INDEX) {
        return report_error(diagnostics, NOWHERE, "it needs an id of its own");
    }
    if (!(fabs(footprint.elevation) <= FARTHEST_FOOTPRINT)) {
        return report_error(diagnostics, NOWHERE, "its elevation is not a number of metres");
    }
    Site site = {text_copy(arena, footprint.id), xyz(0, footprint.elevation, 0), .style = NO_INDEX};
    Lot lot = {.has_given_front = footprint.first_edge_is_front};
    const SettingsEntry entry = entry_of(arena, site.id, footprint.style, footprint.goals);
    const SettingList facts = entry_of(arena, NULL, NULL, footprint.facts).goals;
    if (!read_outline(&footprint, &lot.outline, diagnostics) ||
        !goals_read(district->rules, &facts, SOURCE_FIELD, &site.goals, diagnostics) ||
        !wishes_add(&district->wishes, district->rules, &entry, diagnostics)) {
        return false;
    }
    PUSH(arena, site.lots, lot);
    site_place(arena, &site);
    PUSH(arena, *sites, site);
    return true;
}

static Sites read_sites(MullionDistrict *district, const MullionDistrictOptions *options) {
    Arena *arena = &district->handle.arena;
    Sites sites = {0};
    for (size_t i = 0; i < options->footprint_count; i++) {
        Diagnostics own = {.arena = arena};
        Placed placed = {(uint32_t)sites.count};
        if (!add_site(district, options_at(options->footprints, i), &sites, &own)) {
            placed.error = text_format(arena, "footprint %zu: %s", i, own.list.items[0].message);
        }
        PUSH(arena, district->footprints, placed);
    }
    return sites;
}

static bool add_street(const void *given, StreetSegments *segments, Diagnostics *diagnostics) {
    MullionStreet street = mullion_default_street();
    Points points = {0};
    if (!options_take(given, &street, "MullionStreet", diagnostics) ||
        !read_points(street.coordinates, street.point_count, &points, diagnostics)) {
        return false;
    }
    for (size_t i = 1; i < points.count; i++) {
        PUSH(diagnostics->arena, *segments,
             (StreetSegment){points.items[i - 1], points.items[i],
                             .minor = street.flags & MULLION_STREET_MINOR});
    }
    return true;
}

static bool read_streets(const MullionDistrictOptions *options, StreetSegments *segments,
                         Diagnostics *diagnostics) {
    for (size_t i = 0; i < options->street_count; i++) {
        Diagnostics own = {.arena = diagnostics->arena};
        if (!add_street(options_at(options->streets, i), segments, &own)) {
            return report_error(diagnostics, NOWHERE, "street %zu: %s", i,
                                own.list.items[0].message);
        }
    }
    return true;
}

static bool read_wishes(MullionDistrict *district, const MullionDistrictOptions *options) {
    Diagnostics *diagnostics = &district->handle.diagnostics;
    const char *start = options->start ? options->start : district->rules->start;
    if (!wishes_start(&district->wishes, district->rules, start, diagnostics)) {
        return false;
    }
    district->wishes.seed = options->seed;
    SettingsEntry entry = entry_of(diagnostics->arena, NULL, options->style, options->goals);
    const Strings seeds = strings_of_list(diagnostics->arena, options->aspect_seeds);
    entry.seeds = settings_of_pairs(diagnostics->arena, &seeds);
    return wishes_add(&district->wishes, district->rules, &entry, diagnostics);
}

static bool check_arrays(const MullionDistrictOptions *options, Diagnostics *diagnostics) {
    MullionFootprint footprint = mullion_default_footprint();
    MullionStreet street = mullion_default_street();
    return (options->footprint_count ||
            report_error(diagnostics, NOWHERE, "a district needs footprints")) &&
           options_are_array(options->footprints, options->footprint_count, &footprint,
                             "MullionFootprint", diagnostics) &&
           options_are_array(options->streets, options->street_count, &street, "MullionStreet",
                             diagnostics);
}

static void create(void *handle, const void *context) {
    MullionDistrict *district = handle;
    const Arguments *arguments = context;
    Diagnostics *diagnostics = &district->handle.diagnostics;
    MullionDistrictOptions options = mullion_default_district_options();
    StreetSegments streets = {0};
    district->rules = arguments->database->rules;
    if (!options_take(arguments->options, &options, "MullionDistrictOptions", diagnostics) ||
        !check_arrays(&options, diagnostics) || !read_wishes(district, &options) ||
        !read_streets(&options, &streets, diagnostics)) {
        return;
    }
    district_assemble(diagnostics->arena, read_sites(district, &options), streets, 1, NULL,
                      &district->sites);
}

MullionDistrict *mullion_district_create(const MullionDatabase *database,
                                         const MullionDistrictOptions *options) {
    return handle_make(sizeof(MullionDistrict), handle_error(database), create,
                       &(Arguments){database, options});
}

const char *mullion_district_error(const MullionDistrict *district) {
    return handle_error(district);
}

void mullion_district_free(MullionDistrict *district) {
    handle_free(district);
}
