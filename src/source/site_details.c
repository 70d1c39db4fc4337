#include "source/site_details.h"

void sites_add_details(Arena *arena, const Database *database, FieldMapper *mapper,
                       const FeatureSet *set, Sites sites) {
    (void)arena, (void)database, (void)mapper, (void)set, (void)sites;
}
