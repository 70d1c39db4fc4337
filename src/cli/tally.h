// Adds up a run's buildings, and gathers their problems so that each is told once.
#pragma once

#include "cli/terminal.h"
#include "export/writer.h"

typedef struct {
    Diagnostic diagnostic;
    const char *first_id;
    size_t buildings;
} Complaint;

// `{arena, summary}` is a fresh one.
typedef struct {
    Arena *arena;
    Summary *summary;
    Names texts, report_keys;
    ARRAY(Complaint) complaints; // by text
} Tally;

// Notes the footprints that were skipped on reading.
void tally_start(Tally *tally);
// What the building has printed goes to the terminal.
void tally_add(Tally *tally, const Building *building, bool derived, Terminal *terminal);

// A rule that fails is an error if nothing was built, and otherwise a warning.
void tally_report(const Tally *tally, Terminal *terminal, bool nothing_was_built);
const char *summary_line(Arena *arena, const Summary *summary, double seconds);
