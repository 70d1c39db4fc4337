// Buildings and parts while relations may still change them, before they have ids.
#pragma once

#include "osm/outline.h"

typedef struct Draft Draft;

struct Draft {
    OsmType type;
    int64_t id;
    Feature feature;    // its fields are only the tags
    const Draft *whole; // the building that a relation makes it a part of
    bool is_gathered;   // some relation has it as a part
};

typedef ARRAY(Draft *) DraftList;

typedef struct {
    const Assembly *assembly;
    ARRAY(Draft) list;             // has room for every element, so drafts do not move
    Draft **of_way, **of_relation; // in the order of the extract; NULL for those that have none
} Drafts;

// drafts.c

// One for each element that is tagged as a building or a part, but for type=building relations.
// False if it was cancelled.
bool drafts_make(const Assembly *assembly, Drafts *drafts);

// Both make it if there is none yet. That of a relation starts without an outline.
Draft *draft_of_way(Drafts *drafts, const OsmWay *way);
Draft *draft_of_relation(Drafts *drafts, const OsmRelation *relation);
// Lists it with the note that `other` is built for it.
void draft_give_way(const Drafts *drafts, Draft *draft, const Draft *other);

// building_relations.c

bool drafts_apply_building_relations(Drafts *drafts);

// ids.c

// The drafts as features with their fields and ids. `id_field` may be NULL.
Features drafts_finish(const Drafts *drafts, const char *id_field);
