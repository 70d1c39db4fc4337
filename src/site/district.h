// Sites and streets together, and where on Earth they lie.
#pragma once

#include "geom/box_tree.h"
#include "site/site.h"
#include "terrain/terrain.h"

#define WIDEST_STREET 30.0

typedef struct {
    Vec2 from, to; // in the output's metres east and north
    double width;
    bool minor; // a path or a driveway
} StreetSegment;

typedef ARRAY(StreetSegment) StreetSegments;

// Where (0, 0, 0) of the output lies.
typedef struct {
    bool on_earth;              // else the input was in plain metres, and keeps its own origin
    double longitude, latitude; // WGS 84
    const char *projection;     // a PROJ string for the output's x and -z
    double geoid;               // metres from the ellipsoid up to the output's height 0
} Origin;

// Of the sites that are of about one size and lie on one spot, only so many are seen by others.
enum { MOST_PILED_SITES = 16 };

// The lots of one site, indexed by place relative to its origin.
typedef struct {
    BoxTree lots;
    const BoxTree *edges; // for each lot; only until the survey has turned its rings
    bool is_buried;       // in a pile of sites, so it is not in the district's tree
} SiteIndex;

// Sites and streets, indexed by place.
typedef struct {
    const Site *sites;
    size_t site_count;
    BoxTree site_tree;
    const StreetSegment *streets;
    size_t street_count;
    BoxTree street_tree;
    const SiteIndex *site_indexes; // for each site
    const Terrain *terrain;        // NULL for the plane at height 0
} District;

// Boxes in the trees lie at height 0.
District district_index(Arena *arena, const Site *sites, size_t site_count,
                        const StreetSegment *streets, size_t street_count);

// Fills `found` with the indices, in rising order, of what comes within `reach` of a box on the
// map.
void district_find(Arena *arena, const BoxTree *tree, Box box, double reach, Indices *found);

// True if the site is one of the district's, and lies so deep in a pile that no other sees it.
bool district_buries(const District *district, const Site *site);
