// The closing lines of a run that has succeeded.
#pragma once

#include "cli/build_flags.h"

void say_what_was_built(Terminal *terminal, const MullionOutput *output,
                        const BuildOptions *options, double seconds);
void say_what_tileset_holds(Terminal *terminal, const MullionOutput *output, const char *path,
                            double seconds);
