// The one way through the engine: a source gives a city, its district is derived site by site, and
// sinks take the buildings. Every command and both libraries go this way.
#pragma once

#include "pipeline/city.h"
#include "pipeline/sink.h"
#include "site/ground_cell.h"

// pipeline_open (design.h) makes one. For other sites or wishes, change a copy.
typedef struct {
    const Database *database;
    City city; // its `chosen` sites are derived, in that order
    Wishes wishes;
    unsigned threads;
    // building_derive. libmullion-io reaches it through this pointer, and so holds no second
    // engine.
    bool (*derive)(Arena *arena, const Database *database, const District *district,
                   const Site *site, const Wishes *wishes, Building *building);
    // ground_derive, likewise.
    void (*derive_ground)(Arena *arena, const Database *database, const District *district,
                          const GroundCell *cell, const Wishes *wishes, Building *result);
} Pipeline;

// Derives the chosen sites on many threads, and hands each building to the sinks. The caller
// finishes those. Progress is reported under the name `stage`, unless that is NULL. False if a sink
// stopped the run, or if it was cancelled.
bool pipeline_run(const Pipeline *pipeline, const char *stage, Sinks sinks);

// Derives one site on the calling thread, into an arena of the caller's.
Building pipeline_build(const Pipeline *pipeline, uint32_t site, Arena *arena);

typedef struct GroundSupply GroundSupply;

// Cells of the ground, which are laid out only when a thread comes to them. The first member of its
// maker's own struct.
struct GroundSupply {
    CellKeys cells;
    const GroundCell *(*lay_out)(const GroundSupply *supply, CellKey key, Arena *arena);
};

// The same two for the ground. Each cell reaches the sinks as one building does.
bool pipeline_run_ground(const Pipeline *pipeline, const GroundSupply *ground, CellKeys cells,
                         const char *stage, Sinks sinks);
Building pipeline_build_ground(const Pipeline *pipeline, const GroundSupply *ground, CellKey key,
                               Arena *arena);
