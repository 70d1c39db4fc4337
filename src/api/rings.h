// The source of a caller who has footprints and streets in memory.
#pragma once

#include "api/handle.h"

typedef struct {
    City city;
    ListedFootprints footprints;
    SettingsEntries entries; // for those with a style or goals of their own
    uint64_t fingerprint;
} RingSource;

// A bad footprint is no error: it is listed with its reason.
bool rings_read(const Database *database, const MullionDistrictOptions *options,
                const Progress *progress, RingSource *source, Diagnostics *diagnostics);
