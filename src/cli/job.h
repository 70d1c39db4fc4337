// One run over a city: from wishes to staged files.
#pragma once

#include "cli/design_flags.h"
#include "cli/input_flags.h"
#include "cli/pictures.h"
#include "export/writer.h"

typedef struct {
    InputFlags input;
    DesignFlags design;
    PictureFlags picture;
    Strings outputs;
    const char *report, *tree, *lod_name, *jobs;
    bool strict, instancing, without_caches;
    uint32_t lod;     // once it is checked
    uint64_t threads; // likewise
} JobFlags;

// All but those that name outputs.
void job_flags_add(Arena *arena, OptionGroups *groups, JobFlags *flags);
bool job_flags_check(JobFlags *flags, const Strings *operands, Diagnostics *diagnostics);
// The `build` command that does this job.
Strings job_command(const Terminal *terminal, JobFlags flags);

typedef struct {
    Terminal *terminal;
    const JobFlags *flags;
    const Database *database;
    City city; // its summary gets the totals
    Staging *staging;
    Image *picture; // if not NULL, it gets the first picture, and no picture is written
} Job;

// Reads the wishes, and revises the city by them.
bool job_prepare(Job *job, Wishes *wishes);
// False, with an error, if --strict has met a warning.
bool job_is_strict_enough(const Job *job);
// The caller commits the files.
bool job_run(Job *job);

// What a command that ran jobs exits with.
Status job_status(Terminal *terminal, bool done);
