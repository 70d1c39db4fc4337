#include "api/rings.h"

#include "api/ring_terrain.h"
#include "base/hash.h"
#include "site/assemble.h"
#include "site/floor_levels.h"

typedef struct {
    const Database *database;
    RingSource *source;
    Sites sites;
    Names ids;
} RingReader;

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

static bool read_outline(const MullionPart *rings, Polygon *outline, Diagnostics *diagnostics) {
    if (!rings->coordinates || !rings->ring_sizes || !rings->ring_count) {
        return report_error(diagnostics, NOWHERE, "it has no rings");
    }
    for (size_t ring = 0, first = 0; ring < rings->ring_count; ring++) {
        const size_t count = rings->ring_sizes[ring];
        Points points = {0};
        if (count > MOST_FOOTPRINT_VERTICES - first) {
            return report_error(diagnostics, NOWHERE, "it has more than the limit of %d vertices",
                                MOST_FOOTPRINT_VERTICES);
        }
        if (!read_points(rings->coordinates + 2 * first, count, &points, diagnostics) ||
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

static SettingList settings_of_list(Arena *arena, const char *const *list) {
    const Strings pairs = strings_of_list(arena, list);
    return settings_of_pairs(arena, &pairs);
}

static bool read_facts(RingReader *reader, const char *const *facts, GoalList *goals,
                       Diagnostics *diagnostics) {
    uint64_t *fingerprint = &reader->source->fingerprint;
    for (const char *const *fact = facts; fact && *fact; fact++) {
        *fingerprint = hash_pair(*fingerprint, hash_text(*fact));
    }
    const SettingList list = settings_of_list(diagnostics->arena, facts);
    return goals_read(reader->database, &list, SOURCE_FIELD, goals, diagnostics);
}

static bool add_lot(RingReader *reader, const MullionPart *part, Site *site,
                    Diagnostics *diagnostics) {
    Lot lot = {0};
    if (!read_outline(part, &lot.outline, diagnostics) ||
        !read_facts(reader, part->facts, &lot.goals, diagnostics)) {
        return false;
    }
    const Points *points = &lot.outline.points;
    reader->source->fingerprint = hash_pair(
        reader->source->fingerprint, hash_bytes(points->items, points->count * sizeof(Vec2)));
    PUSH(diagnostics->arena, site->lots, lot);
    return true;
}

static bool add_lots(RingReader *reader, const MullionFootprint *footprint, Site *site,
                     Diagnostics *diagnostics) {
    MullionPart part = mullion_default_part();
    if (!footprint->part_count) {
        part.coordinates = footprint->coordinates;
        part.ring_sizes = footprint->ring_sizes;
        part.ring_count = footprint->ring_count;
        return add_lot(reader, &part, site, diagnostics);
    }
    if (!options_are_array(footprint->parts, footprint->part_count, &part, "MullionPart",
                           diagnostics)) {
        return false;
    }
    for (size_t i = 0; i < footprint->part_count; i++) {
        Diagnostics own = {.arena = diagnostics->arena};
        part = mullion_default_part();
        if (!options_take(options_at(footprint->parts, i), &part, "MullionPart", &own) ||
            !add_lot(reader, &part, site, &own)) {
            return report_error(diagnostics, NOWHERE, "part %zu: %s", i, own.list.items[0].message);
        }
    }
    return true;
}

// The wishes are tried out here, so that a wrong one spoils only its own building.
static bool add_entry(RingReader *reader, const MullionFootprint *footprint, const char *id,
                      Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    SettingsEntry entry = {.style = text_copy_or_null(arena, footprint->style),
                           .goals = settings_of_list(arena, footprint->goals)};
    if (!wishes_add(&(Wishes){0}, reader->database, &entry, diagnostics)) {
        return false;
    }
    entry.id = id;
    if (entry.style || entry.goals.count) {
        PUSH(arena, reader->source->entries, entry);
    }
    return true;
}

static bool add_site(RingReader *reader, const MullionFootprint *footprint, const char *id,
                     Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    if (!footprint->id || names_find(&reader->ids, id) != NO_INDEX) {
        return report_error(diagnostics, NOWHERE, "it needs an id of its own");
    }
    if (!(fabs(footprint->elevation) <= FARTHEST_FOOTPRINT)) {
        return report_error(diagnostics, NOWHERE, "its elevation is not a number of metres");
    }
    Site site = {id, xyz(0, footprint->elevation, 0), .style = NO_INDEX};
    if (!add_lots(reader, footprint, &site, diagnostics) ||
        !read_facts(reader, footprint->facts, &site.goals, diagnostics) ||
        !add_entry(reader, footprint, id, diagnostics)) {
        return false;
    }
    site.lots.items[0].has_given_front = footprint->first_edge_is_front;
    site_place(arena, &site);
    names_intern(arena, &reader->ids, id);
    PUSH(arena, reader->sites, site);
    uint64_t *fingerprint = &reader->source->fingerprint;
    *fingerprint =
        hash_number(hash_pair(*fingerprint, hash_text(id) + footprint->first_edge_is_front),
                    footprint->elevation);
    return true;
}

static void add_footprint(RingReader *reader, const void *given, Arena *arena) {
    City *city = &reader->source->city;
    Diagnostics own = {.arena = arena};
    MullionFootprint footprint = mullion_default_footprint();
    const bool taken = options_take(given, &footprint, "MullionFootprint", &own);
    ListedFootprint listed = {text_copy(arena, footprint.id ? footprint.id : ""),
                              (uint32_t)reader->sites.count};
    if (taken && add_site(reader, &footprint, listed.id, &own)) {
        PUSH(arena, city->chosen, listed.site);
    } else {
        listed.error = own.list.items[0].message;
        PUSH(arena, city->summary.skipped, (Skipped){listed.id, listed.error});
    }
    city->summary.features++;
    PUSH(arena, reader->source->footprints, listed);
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

bool rings_read(const Database *database, const MullionDistrictOptions *options,
                const Progress *progress, RingSource *source, Diagnostics *diagnostics) {
    StreetSegments streets = {0};
    if (!check_arrays(options, diagnostics) || !read_streets(options, &streets, diagnostics)) {
        return false;
    }
    *source = (RingSource){0};
    for (const StreetSegment *it = streets.items; it && it < streets.items + streets.count; it++) {
        const double numbers[] = {it->from.x, it->from.y, it->to.x, it->to.y, it->minor};
        source->fingerprint = hash_pair(source->fingerprint, hash_bytes(numbers, sizeof numbers));
    }
    RingReader reader = {database, source};
    for (size_t i = 0; i < options->footprint_count; i++) {
        add_footprint(&reader, options_at(options->footprints, i), diagnostics->arena);
    }
    const Terrain *terrain = options->terrain ? ring_terrain_read(options->terrain, progress,
                                                                  &source->fingerprint, diagnostics)
                                              : NULL;
    District *district = &source->city.district;
    if ((options->terrain && !terrain) ||
        !district_assemble(diagnostics->arena, reader.sites, streets, 1, progress, district)) {
        return false;
    }
    if (terrain) {
        district_stand_on(district, reader.sites, terrain);
    }
    return true;
}
