// The rules and footprints that the studio shows, kept in step with their files.
#pragma once

#include "studio/studio.h"

typedef struct {
    const char *path;
    bool writable;
} RuleFile;

// What one reading of the files gave.
typedef struct {
    Arena arena;
    ARRAY(RuleFile) files; // the only ones that a page may read
    Diagnostics diagnostics;
    Database *database;
    City city;
} Edition;

typedef struct {
    const StudioOptions *options;
    Edition *good;   // the last without errors
    Edition *latest; // may be the same
    uint64_t stamp;  // of the files that the latest saw
    uint64_t good_stamp;
    Pipes pipes; // which can be read only once, and serve every edition
    Arena saved_arena;
    SettingsEntries saved;      // the settings as they were last saved
    const char *saved_revision; // of their file
} Project;

// Differs whenever what the file holds does.
const char *file_revision(Arena *arena, const char *path);

// Reads the files again if any has changed.
void project_refresh(Project *project);
void project_free(Project *project);
