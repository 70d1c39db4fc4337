// mullion merge
#include "base/threads.h"
#include "cli/commands.h"
#include "cli/results.h"
#include "io/output_paths.h"

static const char USAGE[] =
    "Usage: mullion merge FOLDER/tileset.json\n"
    "\n"
    "Writes the root of a tileset that was built in shards, or names the shards that are missing.\n"
    "\n"
    "Example:\n"
    "  mullion build city.gpkg --shard 1/2 -o city/tileset.json\n"
    "  mullion build city.gpkg --shard 2/2 -o city/tileset.json\n"
    "  mullion merge city/tileset.json\n";

Status command_merge(Terminal *terminal, int count, char **words) {
    const double start = seconds_now();
    Diagnostics *diagnostics = &terminal->diagnostics;
    OptionGroups groups = {0};
    options_add(terminal->arena, &groups, "Output",
                &(Option){"--quiet", "-q", NULL, "no summary", .is_set = &terminal->quiet}, 1);
    Strings operands = {0};
    Status status;
    if (!options_read(terminal, USAGE, groups, count, words, &operands, &status) ||
        ((operands.count != 1 || !is_tileset(operands.items[0])) &&
         !report_error(diagnostics, NOWHERE, "give one path that ends in /tileset.json"))) {
        return status;
    }
    MullionOutput *output = mullion_merge_shards(operands.items[0], terminal_callbacks(terminal));
    const bool done = !mullion_output_error(output);
    if (done) {
        say_what_tileset_holds(terminal, output, operands.items[0], seconds_now() - start);
    }
    mullion_output_free(output);
    return terminal_status(terminal, done);
}
