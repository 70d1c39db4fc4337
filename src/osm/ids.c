// An id is the element's bare number. A way, a relation and a node may share one; then all but the
// first of them get their type's letter before it, as in "r12".
#include "osm/drafts.h"
#include "osm/tags.h"

// Lower is better: what can be built, then buildings before parts, then ways, relations and nodes.
static int claim_of(const Draft *draft) {
    const bool is_part = draft->whole || !tag_is_set(&draft->feature.fields, "building");
    const int by_type = draft->type == OSM_NODE ? OSM_TYPES : (int)draft->type;
    return 8 * !draft->feature.polygons.count + 4 * is_part + by_type;
}

// For each number, the draft that has the best claim to it.
static Map find_owners(const Drafts *drafts) {
    Map owners = {0};
    for (uint32_t i = 0; i < drafts->list.count; i++) {
        const Draft *draft = &drafts->list.items[i];
        const uint32_t rival = map_get(&owners, (uint64_t)draft->id);
        if (rival == NO_INDEX || claim_of(draft) < claim_of(&drafts->list.items[rival])) {
            map_put(drafts->assembly->work, &owners, (uint64_t)draft->id, i);
        }
    }
    return owners;
}

Features drafts_finish(const Drafts *drafts, const char *id_field) {
    Arena *arena = drafts->assembly->arena;
    const Map owners = find_owners(drafts);
    Features features = {0};
    RESERVE(arena, features, drafts->list.count);
    for (uint32_t i = 0; i < drafts->list.count; i++) {
        const Draft *draft = &drafts->list.items[i];
        Feature feature = draft->feature;
        feature.fields = fields_of_element(arena, draft->type == OSM_WAY ? "osm_way_id" : "osm_id",
                                           draft->id, &feature.fields);
        feature.id = id_field ? field_value(&feature.fields, id_field) : field_id(&feature.fields);
        if (feature.id == feature.fields.items[0].value &&
            map_get(&owners, (uint64_t)draft->id) != i) {
            feature.id = text_format(arena, "%c%s", *osm_type_name(draft->type), feature.id);
        }
        feature_check_outline(arena, &feature);
        PUSH(arena, features, feature);
    }
    for (size_t i = 0; i < drafts->list.count; i++) {
        const Draft *whole = drafts->list.items[i].whole;
        // An outline may itself be a part of a larger building.
        whole = whole && whole->whole ? whole->whole : whole;
        if (whole && !whole->whole) {
            features.items[i].is_part = true;
            features.items[i].building_id = features.items[whole - drafts->list.items].id;
        }
    }
    return features;
}
