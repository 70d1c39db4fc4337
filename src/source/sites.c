// From footprints to sites: each is repaired, joined with its parts, and given its goals.
#include "source/footprint.h"

typedef struct {
    Arena *arena;
    const SourceOptions *source;
    FieldMapper *mapper;
    Geos *geos;
    Sites sites;
    Summary *summary;
} Loading;

typedef struct {
    double bulk; // negated, so that compare_numbers puts the greatest first
    Lot lot;
} RankedLot;

typedef ARRAY(RankedLot) RankedLots;

static void add_lots(Arena *arena, RankedLots *lots, const Polygons *polygons, GoalList goals,
                     double height) {
    for (size_t i = 0; i < polygons->count; i++) {
        // The small term keeps the order of equal lots, which is that of their ids.
        const double bulk = polygon_area(&polygons->items[i]) * greater(height, 1) *
                            (1 - 1e-6 * (double)lots->count);
        PUSH(arena, *lots, (RankedLot){-bulk, {.outline = polygons->items[i], .goals = goals}});
    }
}

// A goal that says how tall the whole is says nothing of a part, or of what lies beside the parts.
static GoalList without_heights(Loading *loading, const Footprint *building) {
    Fields kept = {0};
    const Fields *fields = &building->feature->fields;
    for (size_t i = 0; i < fields->count; i++) {
        if (rough_height(&(Fields){&fields->items[i], 1, 1}) == 0) {
            PUSH(loading->arena, kept, fields->items[i]);
        }
    }
    return field_mapper_goals(loading->mapper, &kept);
}

static RankedLots lots_of_parts(Loading *loading, const Footprint *building, Site *site) {
    RankedLots lots = {0};
    const GoalList whole = site->goals;
    const double whole_height = rough_height(&building->feature->fields);
    double tallest = 0;
    site->goals = without_heights(loading, building);
    for (size_t i = 0; i < building->parts.count; i++) {
        const Footprint *part = building->parts.items[i];
        const double height = rough_height(&part->feature->fields);
        GoalList goals =
            height > 0 ? (GoalList){0} : (GoalList){whole.items, whole.count, whole.count};
        const GoalList own = field_mapper_goals(loading->mapper, &part->feature->fields);
        for (size_t g = 0; g < own.count; g++) {
            PUSH(loading->arena, goals, own.items[g]);
        }
        const Polygons visible = part_beside_taller(loading->arena, loading->geos, part);
        add_lots(loading->arena, &lots, &visible, goals, height > 0 ? height : whole_height);
        tallest = greater(tallest, height);
    }
    const Polygons rest = outline_beside_parts(loading->arena, loading->geos, building);
    // The outline's height is the rest's own, unless it is only that of the tallest part again.
    const bool own_height = whole_height < 0.95 * tallest || whole_height > 1.05 * tallest;
    add_lots(loading->arena, &lots, &rest, own_height ? whole : (GoalList){0},
             own_height ? whole_height : 0);
    return lots;
}

static void add_site(Loading *loading, const Footprint *footprint) {
    const Feature *feature = footprint->feature;
    Site site = {.id = footprint->id,
                 .origin.y = loading->source->use_elevation && isfinite(feature->elevation)
                                 ? feature->elevation
                                 : 0,
                 .goals = field_mapper_goals(loading->mapper, &feature->fields),
                 .style = field_mapper_style(loading->mapper, &feature->fields)};
    RankedLots lots = {0};
    if (footprint->parts.count) {
        lots = lots_of_parts(loading, footprint, &site);
    }
    if (!lots.count) {
        add_lots(loading->arena, &lots, &footprint->shape.polygons, (GoalList){0}, 0);
    }
    SORT(lots, compare_numbers);
    for (size_t i = 0; i < lots.count; i++) {
        PUSH(loading->arena, site.lots, lots.items[i].lot);
    }
    site_place(loading->arena, &site);
    PUSH(loading->arena, loading->sites, site);
}

static void add_sites(Loading *loading, Footprints *footprints) {
    Summary *summary = loading->summary;
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *footprint = &footprints->items[i];
        const Feature *feature = footprint->feature;
        if (!is_underground(&feature->fields)) {
            footprint->shape = feature->problem ? (Repair){.problem = feature->problem}
                                                : repair_outline(loading->arena, loading->geos,
                                                                 &feature->polygons);
        }
    }
    assign_parts(loading->arena, footprints);
    for (size_t i = 0; i < footprints->count; i++) {
        const Footprint *footprint = &footprints->items[i];
        summary->repaired += footprint->shape.repaired && !footprint->shape.problem;
        if (footprint->whole) {
            PUSH(loading->arena, summary->joined, (Joined){footprint->id, footprint->whole->id});
            continue;
        }

        if (footprint->shape.polygons.count) {
            add_site(loading, footprint);
        } else {
            summary->underground += !footprint->shape.problem;
            PUSH(
                loading->arena, summary->skipped,
                (Skipped){footprint->id,
                          footprint->shape.problem ? footprint->shape.problem : "it is underground",
                          !footprint->shape.problem || footprint->feature->is_expected});
        }
    }
}

Sites sites_of_footprints(Arena *arena, const SourceOptions *source, FieldMapper *mapper,
                          Footprints *footprints, Summary *summary) {
    Loading loading = {arena, source, mapper, geos_start(), .summary = summary};
    add_sites(&loading, footprints);
    geos_finish(loading.geos);
    return loading.sites;
}
