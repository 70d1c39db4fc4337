#include "cli/input_flags.h"

static const double LARGEST_RECTANGLE = 10000;

void input_flags_add(Arena *arena, OptionGroups *groups, InputFlags *flags) {
    CitySource *source = &flags->source;
    const Option input[] = {
        {"--rect", NULL, "WxD", "one lot of so many metres, in place of a file",
         .text = &flags->rectangle},
        {"--layer", NULL, "NAME", "the layer that holds the footprints",
         .text = &source->footprints.layer},
        {"--where", NULL, "SQL", "read only the footprints that meet this condition",
         .text = &source->footprints.where},
        {"--only", NULL, "ID", "build only this one, among its neighbours; may repeat",
         .list = &flags->only},
        {"--id-field", NULL, "FIELD", "the field that names a building, and so seeds it",
         .text = &source->footprints.id_field},
        {"--field", NULL, "NAME=FIELD",
         "take an attribute from a field, such as height=HEIGHT_FT:ft", .list = &source->fields},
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
    if (operands->count + (flags->rectangle != NULL) != 1) {
        return report_error(diagnostics, NOWHERE, "give one file of footprints, or --rect 30x15");
    }
    flags->source.footprints.path = operands->count ? operands->items[0] : NULL;
    const CitySource *source = &flags->source;
    if (flags->rectangle &&
        (source->footprints.layer || source->footprints.where || source->footprints.id_field ||
         source->fields.count || source->streets)) {
        return report_error(diagnostics, NOWHERE,
                            "--layer, --where, --id-field, --field and --streets need a file of "
                            "footprints, not --rect");
    }
    return (!flags->rectangle ||
            option_size("--rect", flags->rectangle, LARGEST_RECTANGLE, flags->size, diagnostics)) &&
           option_pairs("--field", &source->fields, "NAME=FIELD", diagnostics);
}

static bool keep_only(Arena *arena, const Strings *only, City *city, Indices *chosen,
                      Diagnostics *diagnostics) {
    Summary *summary = &city->summary;
    Strings ids = {0};
    for (uint32_t i = 0; i < city->district.site_count; i++) {
        PUSH(arena, ids, city->district.sites[i].id);
        if (!only->count || strings_find(only, LAST(ids)) != NO_INDEX) {
            PUSH(arena, *chosen, i);
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < summary->skipped.count; i++) {
        PUSH(arena, ids, summary->skipped.items[i].id);
        if (!only->count || strings_find(only, LAST(ids)) != NO_INDEX) {
            summary->skipped.items[kept++] = summary->skipped.items[i];
        }
    }
    summary->skipped.count = kept;
    summary->features = chosen->count + kept;
    for (size_t i = 0; i < only->count; i++) {
        if (strings_find(&ids, only->items[i]) == NO_INDEX) {
            return report_error(diagnostics, NOWHERE, "--only: no footprint has the id '%s'%s",
                                only->items[i], names_hint(arena, &ids, only->items[i]));
        }
    }
    return true;
}

bool input_flags_load(Arena *arena, const InputFlags *flags, const Database *database,
                      unsigned threads, City *city, Indices *chosen, Diagnostics *diagnostics) {
    if (flags->rectangle) {
        *city = city_of_rectangle(arena, flags->size[0], flags->size[1]);
    } else if (!city_load(arena, database, &flags->source, threads, city, diagnostics)) {
        return false;
    }
    return keep_only(arena, &flags->only, city, chosen, diagnostics);
}
