#include "cli/results.h"

#include "base/number.h"
#include "io/output_paths.h"

static const char *seconds_text(Arena *arena, double seconds) {
    return number_text(arena, round(100 * seconds) / 100);
}

static void add_count(Buffer *line, size_t count, const char *what) {
    if (count) {
        buffer_format(line, ", %zu %s", count, what);
    }
}

static void say_summary(Terminal *terminal, const MullionSummary *summary, bool is_auto,
                        double seconds) {
    Buffer line = {.arena = terminal->arena};
    buffer_format(&line, "built %zu of %zu at LOD %d%s: %zu leaves, %zu triangles", summary->built,
                  summary->features, summary->lod, is_auto ? " (auto)" : "", summary->leaves,
                  summary->triangles);
    add_count(&line, summary->skipped_count, "skipped");
    add_count(&line, summary->repaired, "repaired");
    add_count(&line, summary->unmatched, "unmatched");
    add_count(&line, summary->fallbacks, "fallbacks");
    add_count(&line, summary->ground_triangles, "triangles of ground");
    buffer_format(&line, ", %s s", seconds_text(terminal->arena, seconds));
    terminal_say(terminal, buffer_text(&line));
}

void say_what_tileset_holds(Terminal *terminal, const MullionOutput *output, const char *path,
                            double seconds) {
    const MullionTilesetSummary *tiles = mullion_output_tileset(output);
    terminal_say(terminal, text_format(terminal->arena,
                                       "%s holds %zu buildings, with %zu triangles at the finest "
                                       "level; rules failed on %zu; %s s",
                                       path, tiles->built, tiles->triangles, tiles->failed,
                                       seconds_text(terminal->arena, seconds)));
}

void say_what_was_built(Terminal *terminal, const MullionOutput *output,
                        const BuildOptions *options, double seconds) {
    Arena *arena = terminal->arena;
    const MullionSummary *summary = mullion_output_summary(output, 0);
    const MullionTilesetSummary *tiles = mullion_output_tileset(output);
    OutputPaths paths = {.report = options->output.report, .tree = options->output.tree};
    output_paths_sort(strings_of_list(arena, options->output.paths), &paths,
                      &terminal->diagnostics);
    if (tiles && tiles->kept_blocks) {
        terminal_say(terminal, text_format(arena, "%zu finished %s kept from an earlier run",
                                           tiles->kept_blocks,
                                           tiles->kept_blocks > 1 ? "blocks were" : "block was"));
    }
    if (tiles && options->source.shard_count) {
        terminal_say(terminal,
                     text_format(arena, "shard %u/%u built %zu of the %zu buildings that it loaded",
                                 options->source.shard_index, options->source.shard_count,
                                 summary->built, tiles->loaded));
    } else if (tiles) {
        say_what_tileset_holds(terminal, output, paths.tileset, seconds);
    } else if (!output_paths_have_files(&paths)) {
        report_note(&terminal->diagnostics, NOWHERE, "nothing was written; name a file with -o");
    }
    if (!tiles || output_paths_have_files(&paths)) {
        say_summary(terminal, summary, options->output.lod == MULLION_LOD_AUTO, seconds);
    }
}
