// The one finding of `check` that `build` gives too.
#pragma once

#include "cli/design_flags.h"

// Notes the added rules that nothing leads to, which is mostly a slip in a symbol's name.
void note_unreached_rules(Terminal *terminal, const MullionDatabase *database,
                          const DesignFlags *flags);
