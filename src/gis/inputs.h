// What the user's paths hold: taken from pipes, unpacked and decoded once, to be read as often as
// needed.
#pragma once

#include "gis/files/pipes.h"
#include "gis/formats/data_file.h"

typedef struct {
    const char *name;    // in messages
    DataFiles files;     // one at least, and none with a refusal
    Strings passed_over; // what else an archive holds
} Input;

// A zeroed one is empty.
typedef struct Inputs {
    ARRAY(Input) list; // by name, whatever the order of the paths
    Spool spool;
} Inputs;

// Close them even if this fails. `pipes` must outlive them.
bool inputs_open(Arena *arena, Inputs *inputs, const Strings *paths, Pipes *pipes,
                 const Progress *progress, Diagnostics *diagnostics);
void inputs_close(Inputs *inputs);

// False, with an error, unless it is a file or a folder that can be read.
bool input_check_path(const Spool *spool, const char *path);

// The path of a file within an archive or folder, or else its name without folders.
const char *input_short_name(const Input *input, const char *name);
// The first few with commas between, for a message.
const char *first_few(Arena *arena, const Strings *names);
