#include "cli/input_flags.h"

static const double LARGEST_RECTANGLE = 10000;

void input_flags_add(Arena *arena, OptionGroups *groups, InputFlags *flags) {
    SourceOptions *source = &flags->source;
    const Option input[] = {
        {"--rect", NULL, "WxD", "one lot of so many metres, in place of a file",
         .text = &flags->rectangle},
        {"--facade", NULL, "X,Y,X,Y,H",
         "one wall from a start to an end, so high, in place of a file", .text = &flags->facade},
        {"--layer", NULL, "NAME", "the layer that holds the footprints",
         .text = &source->footprints.layer},
        {"--where", NULL, "SQL", "read only the footprints that meet this condition",
         .text = &source->footprints.where},
        {"--only", NULL, "ID",
         "build only this one, among its neighbours; may repeat, or be a list a,b,c",
         .list = &source->only},
        {"--bbox", NULL, "W,S,E,N", "build only those within these degrees, among their neighbours",
         .text = &flags->bbox},
        {"--id-field", NULL, "FIELD", "the field that names a building, and so seeds it",
         .text = &source->footprints.id_field},
        {"--field", NULL, "NAME=FIELD",
         "take an attribute or the style from a field, as in height=HGT:ft; roof=- from none",
         .list = &source->fields},
        {"--crs", NULL, "EPSG:n|local",
         "the coordinate system, if the file has none or a wrong one", .text = &source->crs},
        {"--streets", NULL, "FILE", "street lines, which decide fronts and entrances",
         .text = &source->streets},
        {"--use-z", NULL, NULL, "stand each building on its footprint's lowest Z value",
         .is_set = &source->use_elevation},
    };
    options_add(arena, groups, "Footprints", input, COUNT_OF(input));
}

bool input_flags_check(InputFlags *flags, const Strings *operands, Diagnostics *diagnostics) {
    if (operands->count > 1) {
        return report_error(diagnostics, NOWHERE,
                            "give one file of footprints, not '%s' too; streets go in --streets",
                            operands->items[1]);
    }
    if (operands->count + (flags->rectangle != NULL) + (flags->facade != NULL) != 1) {
        return report_error(
            diagnostics, NOWHERE,
            "give one file of footprints, or --rect 30x15, or --facade 0,0,18,0,14");
    }
    SourceOptions *source = &flags->source;
    source->paths = *operands;
    if (!operands->count &&
        (source->footprints.layer || source->footprints.where || source->footprints.id_field ||
         source->fields.count || source->streets)) {
        return report_error(diagnostics, NOWHERE,
                            "--layer, --where, --id-field, --field and --streets need a file of "
                            "footprints, not --rect or --facade");
    }
    return (!flags->rectangle || option_size("--rect", flags->rectangle, LARGEST_RECTANGLE,
                                             &source->rectangle, diagnostics)) &&
           (!flags->facade || facade_parse(flags->facade, &source->facade, diagnostics)) &&
           (!flags->bbox || window_parse(flags->bbox, &source->window, diagnostics)) &&
           option_pairs("--field", &source->fields, "NAME=FIELD", diagnostics);
}

void input_flags_spell(Arena *arena, InputFlags flags, Strings *words) {
    const char *path = flags.source.paths.count ? flags.source.paths.items[0] : NULL;
    if (path) {
        PUSH(arena, *words, *path == '-' ? text_format(arena, "./%s", path) : path);
    }
    OptionGroups groups = {0};
    input_flags_add(arena, &groups, &flags);
    options_spell(arena, &groups, words);
}
