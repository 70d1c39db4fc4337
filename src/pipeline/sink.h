// The last step of the pipeline: whatever takes the buildings, such as a file or a picture.
#pragma once

#include "pipeline/summary.h"

typedef struct Sink Sink;

// The first member of each sink's own struct. Its functions never run on two threads at once. They
// report why they fail, and false stops the run.
struct Sink {
    // Gets each building in order. The building lasts until it returns.
    bool (*add)(Sink *sink, const Building *building);
    bool (*finish)(Sink *sink, const Summary *summary); // may be NULL
    bool takes_failed; // so `add` also gets those whose rules failed
    size_t expected;   // buildings; the pipeline fills it in
};

typedef ARRAY(Sink *) Sinks;

// A list of one, which lasts as long as the enclosing block.
#define ONE_SINK(sink) ((Sinks){(Sink *[]){sink}, 1, 0})

bool sinks_finish(Sinks sinks, const Summary *summary);
