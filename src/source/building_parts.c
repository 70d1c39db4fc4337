// Which building each part belongs to: the one that it names, or else the one that it lies in.
#include "source/footprint.h"

#include "source/shortlist.h"

// Shares of a part's area: a building that holds so much of it holds it all, and one that holds
// less than the least is only its neighbour.
static const double WHOLE_SHARE = 0.9;
static const double LEAST_SHARE = 0.2;
// In metres. A shard would not load a part that lies farther from its building.
static const double FARTHEST_PART = OCCLUDER_REACH;

// The smallest comes first.
typedef struct {
    FootprintList list;
    BoxTree tree;
    Indices found;
} Hosts;

// The footprints that go by each name.
typedef struct {
    Names names;
    ARRAY(FootprintList) bearers;
} Directory;

bool is_building_part(const Feature *feature) {
    const Fields *fields = &feature->fields;
    const bool is_own_outline =
        feature->id && feature->building_id && text_equal(feature->id, feature->building_id);
    return !is_own_outline && (feature->is_part || (field_is_set(fields, "building:part") &&
                                                    !field_is_set(fields, "building")));
}

static int compare_by_id(const void *left, const void *right) {
    return compare_strings(&(*(const Footprint *const *)left)->id,
                           &(*(const Footprint *const *)right)->id);
}

// Areas are rounded, since their last digits depend on where a ring starts.
static int compare_by_area(const void *left, const void *right) {
    const double areas[] = {round((*(const Footprint *const *)left)->area * 1e3),
                            round((*(const Footprint *const *)right)->area * 1e3)};
    return areas[0] != areas[1] ? compare_numbers(&areas[0], &areas[1])
                                : compare_by_id(left, right);
}

static Hosts hosts_index(Arena *arena, FootprintList list) {
    SORT(list, compare_by_area);
    Box *boxes = NEW_UNSET(arena, Box, list.count);
    for (size_t i = 0; i < list.count; i++) {
        boxes[i] = list.items[i]->bounds;
    }
    return (Hosts){list, box_tree_build(arena, boxes, list.count)};
}

// Among the hosts from `first` on: the smallest that holds the part, or else the one that holds
// most of it. NULL if none holds enough.
static Footprint *find_host(SiteWork *work, Hosts *hosts, size_t first, const Footprint *part) {
    box_tree_find_some(&work->scratch, &hosts->tree, &part->bounds, MOST_COMPARED, &hosts->found);
    const double all = WHOLE_SHARE * bounds_shared_area(&part->bounds, &part->bounds);
    Shortlist likely = {0};
    for (size_t f = 0; f < hosts->found.count; f++) {
        const uint32_t index = hosts->found.items[f];
        const double shared = bounds_shared_area(&part->bounds, &hosts->list.items[index]->bounds);
        if (index >= first && shared > LEAST_SHARE * part->area) {
            shortlist_offer(&likely, lesser(shared, all), index);
        }
    }
    Footprint *best = NULL;
    double most = LEAST_SHARE;
    for (size_t i = 0; i < likely.count && most < WHOLE_SHARE; i++) {
        Footprint *host = hosts->list.items[likely.entries[i].index];
        const double share =
            polygons_shared_area(work->geos, &part->shape.polygons, &host->shape.polygons) /
            part->area;
        if (share > most + 1e-6) {
            best = host;
            most = share;
        }
    }
    return best;
}

static void directory_add(Arena *arena, Directory *directory, const char *name, Footprint *bearer) {
    const uint32_t index = names_intern(arena, &directory->names, name);
    if (index == directory->bearers.count) {
        PUSH(arena, directory->bearers, (FootprintList){0});
    }
    PUSH(arena, directory->bearers.items[index], bearer);
}

// The nearest within reach that bears the name of the part's building; NULL if there is none.
static Footprint *find_named(const Directory *directory, const Footprint *part) {
    const char *name = part->feature->building_id;
    const uint32_t index = name ? names_find(&directory->names, name) : NO_INDEX;
    const Box reach = box_grown(part->bounds, FARTHEST_PART);
    Footprint *nearest = NULL;
    double least = INFINITY;
    for (size_t i = 0; index != NO_INDEX && i < directory->bearers.items[index].count; i++) {
        Footprint *bearer = directory->bearers.items[index].items[i];
        const double distance = vec3_distance(box_centre(bearer->bounds), box_centre(part->bounds));
        if (boxes_meet(&reach, &bearer->bounds) &&
            (!nearest || distance < least ||
             (distance == least && compare_by_id(&bearer, &nearest) < 0))) {
            nearest = bearer;
            least = distance;
        }
    }
    return nearest;
}

// Gives the parts that find no building. Those of a building that its reader has left out on
// purpose, such as a demolished one, go with it.
static FootprintList join_buildings(SiteWork *work, Footprints *footprints, FootprintList parts) {
    FootprintList buildings = {0};
    Directory directory = {0};
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *footprint = &footprints->items[i];
        const Feature *feature = footprint->feature;
        if (!is_building_part(feature) && !footprint->left_out.reason) {
            PUSH(&work->scratch, buildings, footprint);
        }
        if (!is_building_part(feature) && feature->id && feature->polygons.count) {
            directory_add(&work->scratch, &directory, feature->id, footprint);
        }
    }
    Hosts hosts = hosts_index(&work->scratch, buildings);
    FootprintList orphans = {0};
    for (size_t i = 0; i < parts.count && !progress_is_cancelled(work->progress); i++) {
        Footprint *part = parts.items[i];
        Footprint *named = find_named(&directory, part);
        named = named && named->original ? named->original : named;
        if (named && named->feature->problem && named->feature->is_expected) {
            part->left_out = (Skipped){part->id,
                                       text_format(work->arena, "its building is left out, as %s",
                                                   named->feature->problem),
                                       true};
            continue;
        }
        part->whole = named && !named->left_out.reason ? named : find_host(work, &hosts, 0, part);
        if (!part->whole) {
            PUSH(&work->scratch, orphans, part);
        }
    }
    return orphans;
}

// Parts without an outline make one building where they name the same one or stand on one another.
// The largest gives it its id.
static void join_one_another(SiteWork *work, FootprintList orphans) {
    Hosts hosts = hosts_index(&work->scratch, orphans);
    Directory directory = {0};
    for (size_t i = orphans.count; i-- > 0 && !progress_is_cancelled(work->progress);) {
        Footprint *part = hosts.list.items[i];
        Footprint *host = find_named(&directory, part);
        if (!host && part->feature->building_id) {
            directory_add(&work->scratch, &directory, part->feature->building_id, part);
        } else if (!host) {
            host = find_host(work, &hosts, i + 1, part);
        }
        Footprint *largest = host && host->whole ? host->whole : host;
        const Box reach = box_grown(part->bounds, FARTHEST_PART);
        part->whole = largest && boxes_meet(&reach, &largest->bounds) ? largest : NULL;
    }
}

void assign_parts(SiteWork *work, Footprints *footprints) {
    FootprintList parts = {0};
    for (size_t i = 0; i < footprints->count; i++) {
        Footprint *footprint = &footprints->items[i];
        if (is_building_part(footprint->feature) && !footprint->left_out.reason) {
            PUSH(&work->scratch, parts, footprint);
        }
    }
    if (!parts.count) {
        return;
    }
    SORT(parts, compare_by_id);
    join_one_another(work, join_buildings(work, footprints, parts));
    for (size_t i = 0; i < parts.count; i++) {
        if (parts.items[i]->whole) {
            PUSH(work->arena, parts.items[i]->whole->parts, parts.items[i]);
        }
    }
}
