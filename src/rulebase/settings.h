// Settings: what a user asks of all buildings or of one, in words that no database has checked yet.
// They come from options and from settings files.
#pragma once

#include "base/diagnostics.h"
#include "geom/vec.h"

typedef struct {
    const char *name, *value;
    Place place;
} Setting;

typedef ARRAY(Setting) SettingList;

// In metres east and north. `at` counts from the south-west corner of the footprint's bounds, so it
// does not depend on the output's origin or on where a ring starts.
typedef struct {
    Vec2 at, by;
    Place place;
} CornerMove;

typedef struct {
    const char *id; // NULL for all buildings
    Place place;
    const char *style; // may be NULL
    SettingList goals;
    SettingList seeds; // by aspect; one without a name is for all
    ARRAY(CornerMove) moves;
} SettingsEntry;

// Those for all buildings come first. A later one beats an earlier one.
typedef ARRAY(SettingsEntry) SettingsEntries;

// Adds a settings file's entries: first the one for all buildings. They last as long as the
// diagnostics' arena.
bool settings_parse(const char *path, const char *text, SettingsEntries *entries,
                    Diagnostics *diagnostics);

// Each is "NAME=VALUE", or a bare value.
SettingList settings_of_pairs(Arena *arena, const Strings *pairs);

// Of what they ask, wherever they came from.
uint64_t settings_hash(const SettingsEntries *entries);
