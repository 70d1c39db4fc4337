// mullion build
#include "base/threads.h"
#include "cli/build_flags.h"
#include "cli/commands.h"
#include "cli/results.h"
#include "cli/rule_notes.h"

static const char USAGE[] =
    "Usage: mullion build FOOTPRINTS... [flags]\n"
    "       mullion build --rect WxD | --facade X,Y,X,Y,H [flags]\n"
    "\n"
    "Turns footprints (GeoJSON, Shapefile, GeoPackage, OSM, KML, CSV) into buildings.\n"
    "\n"
    "Examples:\n"
    "  mullion build --rect 24x14 --style classical -o house.glb -o house.png --view street\n"
    "  mullion build city.osm.pbf --set ornament=0.6..1 --seed 7 -o city.glb -o city.png\n"
    "  mullion build lots.shp --field height=HEIGHT_FT:ft -o lots.obj --report lots.json\n"
    "  mullion build country.gpkg --shard 3/40 -o country/tileset.json\n";

static bool build(Terminal *terminal, const BuildFlags *flags, BuildOptions *options) {
    const double start = seconds_now();
    MullionDatabase *database = mullion_database_load(&options->database);
    MullionSource *source = mullion_source_read(database, &options->source);
    options->district.source = source;
    MullionDistrict *district = mullion_district_create(database, &options->district);
    note_unreached_rules(terminal, database, &flags->design);
    MullionOutput *output = mullion_write(district, &options->output);

    const bool done = !mullion_output_error(output);
    if (done) {
        say_what_was_built(terminal, output, options, seconds_now() - start);
    }
    mullion_output_free(output);
    mullion_district_free(district);
    mullion_source_free(source);
    mullion_database_free(database);
    return done;
}

Status command_build(Terminal *terminal, int count, char **words) {
    BuildFlags flags = {0};
    OptionGroups groups = {0};
    build_flags_add_outputs(terminal, &groups, &flags);
    build_flags_add(terminal->arena, &groups, &flags);
    Strings operands = {0};
    BuildOptions options;
    Status status;
    if (!options_read(terminal, USAGE, groups, count, words, &operands, &status) ||
        !build_flags_read(terminal, &flags, &operands, &options)) {
        return status;
    }
    return terminal_status(terminal, build(terminal, &flags, &options));
}
