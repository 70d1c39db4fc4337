// The subcommands. Each takes the words that follow its name.
#pragma once

#include "cli/options.h"
#include "cli/terminal.h"

Status command_build(Terminal *terminal, int count, char **words);
Status command_list(Terminal *terminal, int count, char **words);
Status command_explain(Terminal *terminal, int count, char **words);
Status command_merge(Terminal *terminal, int count, char **words);
Status command_check(Terminal *terminal, int count, char **words);
Status command_variants(Terminal *terminal, int count, char **words);
Status command_serve(Terminal *terminal, int count, char **words);
