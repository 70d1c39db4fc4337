#include "gis/layer_choice.h"

#include <fnmatch.h>
#include <string.h>

static const char *const BUILDING_WORDS[] = {"building", "footprint", "bldg", "gebaeude",
                                             "batiment", "edifici",   NULL};
static const char *const STREET_WORDS[] = {"street", "road", "highway", "strasse", NULL};
static const char *const PARCEL_WORDS[] = {"parcel", "plot",    "lots",     "cadast",
                                           "flurst", "perceel", "percelen", NULL};

static bool is_named_like(Arena *arena, const Layer *layer, const char *const *words) {
    const char *name = text_lower(arena, layer->name);
    while (*words && !strstr(name, *words)) {
        words++;
    }
    return *words;
}

static bool suggests_streets(Arena *arena, const Layer *layer) {
    return layer->has_highway_field || is_named_like(arena, layer, STREET_WORDS);
}

bool layer_holds_parts(Arena *arena, const Layer *layer) {
    const Strings words = text_split(arena, text_lower(arena, layer->name), " _-:");
    const char *name = text_join(arena, &words, "");
    return text_ends_with_nocase(name, "buildingpart") ||
           text_ends_with_nocase(name, "buildingparts");
}

// A roundabout is a closed line too.
static Holding outlines_in(Arena *arena, const Layer *layer) {
    const bool has_rings = layer->has_closed_lines && !suggests_streets(arena, layer);
    return layer->polygons ? layer->polygons : has_rings ? HOLDS_SOME : HOLDS_NONE;
}

static int footprint_merit(Arena *arena, const Layer *layer) {
    const int holding = (int)outlines_in(arena, layer);
    const bool is_named =
        is_named_like(arena, layer, BUILDING_WORDS) && !layer_holds_parts(arena, layer);
    const bool is_exact =
        text_equal_nocase(layer->name, "buildings") || text_equal_nocase(layer->name, "building");
    return holding ? holding + 2 * is_named + 2 * is_exact : 0;
}

static int named_street_merit(Arena *arena, const Layer *layer) {
    return layer->role == ROLE_UNREAD && suggests_streets(arena, layer) ? (int)layer->lines : 0;
}

static int street_merit(Arena *arena, const Layer *layer) {
    return (int)layer->lines + 2 * named_street_merit(arena, layer);
}

typedef int Merit(Arena *arena, const Layer *layer);

static Layer *best_layer(Arena *arena, const Layers *layers, Merit *merit) {
    Layer *best = layers->items;
    for (size_t i = 1; i < layers->count; i++) {
        const int lead = merit(arena, &layers->items[i]) - merit(arena, best);
        if (lead > 0 || (lead == 0 && layers->items[i].file->format < best->file->format)) {
            best = &layers->items[i];
        }
    }
    return best;
}

// The folders of a KML file, the like layers of a drawing, and tiles of one layer are read as one.
static bool goes_with(Arena *arena, const Layer *layer, const Layer *best, Merit *merit) {
    const Format format = best->file->format;
    if (layer->file->format != format || !merit(arena, layer)) {
        return layer == best;
    }
    const bool is_alike =
        is_named_like(arena, layer, BUILDING_WORDS) == is_named_like(arena, best, BUILDING_WORDS);
    return text_equal_nocase(layer->name, best->name) || format == FORMAT_KML ||
           (format == FORMAT_DXF && is_alike);
}

static void assign(Arena *arena, Layers *layers, const Layer *best, Merit *merit, LayerRole role) {
    for (size_t i = 0; i < layers->count; i++) {
        if (goes_with(arena, &layers->items[i], best, merit)) {
            layers->items[i].role = role;
        }
    }
}

static Strings names_with_role(Arena *arena, const Layers *layers, LayerRole role) {
    Names names = {0};
    for (size_t i = 0; i < layers->count; i++) {
        if (layers->items[i].role == role && !layers->items[i].is_empty) {
            names_intern(arena, &names, layers->items[i].name);
        }
    }
    return names.list;
}

static bool choose_obvious(const LayerChoice *choice, const Input *input, Layers *layers) {
    Arena *arena = choice->arena;
    const Layer *best = best_layer(arena, layers, footprint_merit);
    const int merit = footprint_merit(arena, best);
    if (!merit && choice->has_other_inputs &&
        named_street_merit(arena, best_layer(arena, layers, named_street_merit))) {
        return true;
    }
    const Strings names = names_with_role(arena, layers, ROLE_UNREAD);
    assign(arena, layers, best, footprint_merit, ROLE_FOOTPRINTS);
    const Format format = best->file->format;
    for (Layer *it = layers->items; it < layers->items + layers->count; it++) {
        // A condition chooses among all of a drawing, and may not fit the fields of parts.
        const bool is_added = choice->has_condition
                                  ? format == FORMAT_DXF
                                  : outlines_in(arena, it) && layer_holds_parts(arena, it);
        if (it->file->format == format && (is_added || (!merit && format == FORMAT_KML))) {
            it->role = ROLE_FOOTPRINTS;
        }
        if (!it->role && !it->is_empty && footprint_merit(arena, it) == merit &&
            !text_equal_nocase(it->name, best->name)) {
            return report_error(choice->diagnostics, place_of_file(input->name),
                                "has several layers (%s); choose one with `layer`, or several with "
                                "commas or a *",
                                first_few(arena, &names));
        }
    }
    return true;
}

// A pattern may also name a file of an archive, or GDAL's one layer of a drawing or of OSM.
static bool fits(Arena *arena, const Input *input, const Layer *layer, const char *pattern) {
    const Format format = layer->file->format;
    const char *file = input->files.count > 1 ? input_short_name(input, layer->file->name) : "";
    const char *const names[] = {layer->name, file,
                                 format == FORMAT_DXF   ? "entities"
                                 : format == FORMAT_OSM ? "multipolygons"
                                                        : ""};
    bool is_found = false;
    for (size_t i = 0; i < COUNT_OF(names) && !is_found; i++) {
        is_found =
            *names[i] && (text_equal_nocase(pattern, names[i]) ||
                          fnmatch(text_lower(arena, pattern), text_lower(arena, names[i]), 0) == 0);
    }
    return is_found;
}

// The same data in a second format is left unread.
static bool choose_fitting(LayerChoice *choice, const Input *input, Layers *layers,
                           const char *pattern) {
    Layers fitting = {0};
    for (size_t i = 0; i < layers->count; i++) {
        if (fits(choice->arena, input, &layers->items[i], pattern)) {
            PUSH(choice->arena, fitting, layers->items[i]);
        }
    }
    for (Layer *it = layers->items; fitting.count && it < layers->items + layers->count; it++) {
        bool is_chosen = fits(choice->arena, input, it, pattern);
        for (size_t i = 0; is_chosen && i < fitting.count; i++) {
            is_chosen = fitting.items[i].file->format >= it->file->format ||
                        !text_equal_nocase(fitting.items[i].name, it->name);
        }
        it->role = is_chosen ? ROLE_FOOTPRINTS : it->role;
    }
    if (fitting.count) {
        names_intern(choice->arena, &choice->found, pattern);
    }
    return fitting.count;
}

// What is no name as it stands may be several, with commas between.
static bool choose_wanted(LayerChoice *choice, const Input *input, Layers *layers) {
    if (choose_fitting(choice, input, layers, choice->wanted)) {
        return true;
    }
    const Strings patterns = text_split(choice->arena, choice->wanted, ",");
    bool has_any = false;
    for (size_t i = 0; i < patterns.count; i++) {
        has_any |= choose_fitting(choice, input, layers, patterns.items[i]);
    }
    return has_any;
}

bool layers_check_found(const LayerChoice *choice, Place place) {
    if (!choice->wanted || names_find(&choice->found, choice->wanted) != NO_INDEX) {
        return true;
    }
    const Strings patterns = text_split(choice->arena, choice->wanted, ",");
    for (size_t i = 0; i < patterns.count; i++) {
        if (names_find(&choice->found, patterns.items[i]) == NO_INDEX) {
            return report_error(choice->diagnostics, place, "%s layer '%s'; %s %s%s",
                                place.file ? "has no" : "no input has a", patterns.items[i],
                                place.file ? "it has" : "they have",
                                first_few(choice->arena, &choice->all_layers),
                                names_hint(choice->arena, &choice->all_layers, patterns.items[i]));
        }
    }
    return true;
}

static void note_unread(Arena *arena, const Input *input, const Layers *layers, const char *advice,
                        Diagnostics *diagnostics) {
    Names unread = {0};
    for (const Layer *it = layers->items; it < layers->items + layers->count; it++) {
        const char *file = input_short_name(input, it->file->name);
        if (!it->role && !it->is_empty) {
            names_intern(arena, &unread,
                         input->files.count == 1 ? it->name
                         : text_starts_with(path_name(file), it->name)
                             ? file
                             : text_format(arena, "%s of %s", it->name, file));
        }
    }
    if (unread.list.count) {
        report_note(diagnostics, place_of_file(input->name), "layers that are not read: %s%s",
                    first_few(arena, &unread.list), advice);
    }
    if (input->passed_over.count) {
        report_note(diagnostics, place_of_file(input->name), "files that cannot be used: %s",
                    first_few(arena, &input->passed_over));
    }
}

bool layers_choose(LayerChoice *choice, const Input *input, Layers *layers) {
    Arena *arena = choice->arena;
    if (!layers->count) {
        return report_error(choice->diagnostics, place_of_file(input->name), "has no footprints");
    }
    for (size_t i = 0; i < layers->count; i++) {
        PUSH(arena, choice->all_layers, layers->items[i].name);
    }
    const bool has_wanted = choice->wanted && choose_wanted(choice, input, layers);
    if ((!choice->has_other_inputs && !layers_check_found(choice, place_of_file(input->name))) ||
        (!has_wanted && !choose_obvious(choice, input, layers))) {
        return false;
    }
    const Layer *streets = best_layer(arena, layers, named_street_merit);
    if (named_street_merit(arena, streets)) {
        assign(arena, layers, streets, named_street_merit, ROLE_STREETS);
    }
    note_unread(arena, input, layers, has_wanted ? "" : "; choose with `layer`",
                choice->diagnostics);
    return true;
}

void layers_choose_streets(Arena *arena, const Input *input, Layers *layers,
                           Diagnostics *diagnostics) {
    const Layer *best = layers->count ? best_layer(arena, layers, street_merit) : NULL;
    if (best && street_merit(arena, best)) {
        assign(arena, layers, best,
               named_street_merit(arena, best) ? named_street_merit : street_merit, ROLE_STREETS);
        note_unread(arena, input, layers, "", diagnostics);
    }
}

static int parcel_merit(Arena *arena, const Layer *layer) {
    const int holding = layer->file->format == FORMAT_OSM ? 0 : (int)outlines_in(arena, layer);
    return holding ? holding + 4 * is_named_like(arena, layer, PARCEL_WORDS) +
                         2 * !is_named_like(arena, layer, BUILDING_WORDS)
                   : 0;
}

void layers_choose_parcels(Arena *arena, const Input *input, Layers *layers,
                           Diagnostics *diagnostics) {
    const Layer *best = layers->count ? best_layer(arena, layers, parcel_merit) : NULL;
    if (!best || !parcel_merit(arena, best)) {
        return;
    }
    for (Layer *it = layers->items; it < layers->items + layers->count; it++) {
        if (goes_with(arena, it, best, parcel_merit) &&
            is_named_like(arena, it, PARCEL_WORDS) == is_named_like(arena, best, PARCEL_WORDS)) {
            it->role = ROLE_FOOTPRINTS;
        }
    }
    note_unread(arena, input, layers, "", diagnostics);
}
