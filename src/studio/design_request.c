#include "studio/design_request.h"

#include "pipeline/corner_moves.h"
#include "pipeline/derive.h"

static bool choose(Exchange *exchange, City *city) {
    Indices named = {0};
    for (const Setting *it = exchange->arguments.items;
         it < exchange->arguments.items + exchange->arguments.count; it++) {
        if (!text_equal(it->name, "id")) {
            continue;
        }
        PUSH(exchange->arena, named, city_find(city, it->value));
        if (LAST(named) == NO_INDEX) {
            return report_error(&exchange->diagnostics, NOWHERE, "no footprint has the id '%s'",
                                it->value);
        }
    }
    city->chosen = named.count ? named : city->chosen;
    return city->chosen.count ||
           report_error(&exchange->diagnostics, NOWHERE, "there is nothing to build");
}

bool design_request_read(Exchange *exchange, DesignRequest *request) {
    const StudioOptions *options = exchange->project->options;
    Diagnostics *diagnostics = &exchange->diagnostics;
    *request = (DesignRequest){exchange->project->good->database, exchange->project->good->city};
    const char *facade = exchange_argument(exchange, "facade");
    SourceOptions source = facade ? (SourceOptions){0} : options->footprints;
    if (facade && (!facade_parse(facade, &source.facade, diagnostics) ||
                   !source_load(exchange->arena, request->database, &source, 1, &request->city,
                                diagnostics))) {
        return false;
    }
    // The user's start symbol is for the kind of shape that the studio was started on.
    const bool same_kind = (source.facade.height > 0) == (options->footprints.facade.height > 0);
    SettingsEntries entries = {0};
    uint64_t lod = FINEST_LOD;
    if (!exchange_whole(exchange, "lod", FINEST_LOD, &lod) || !choose(exchange, &request->city) ||
        !settings_parse("settings", buffer_text(&exchange->body), &entries, diagnostics) ||
        !wishes_start(&request->wishes, request->database,
                      options->start && same_kind ? options->start
                                                  : source_start_symbol(&source, request->database),
                      diagnostics) ||
        !wishes_add_all(&request->wishes, request->database, &entries, diagnostics)) {
        return false;
    }
    request->wishes.lod = (int)lod;
    if (!facade) {
        city_revise(exchange->arena, &entries, &request->city, diagnostics);
    }
    return true;
}

bool design_request_derive_one(Exchange *exchange, const DesignRequest *request,
                               const Question *question, Building *building) {
    const District *district = &request->city.district;
    Wishes wishes = request->wishes;
    wishes.keep_tree = true;
    wishes.question = question;
    const bool derived =
        building_derive(exchange->arena, request->database, district,
                        &district->sites[request->city.chosen.items[0]], &wishes, building);
    if (!derived) {
        diagnostics_append(&exchange->diagnostics, &building->problems);
    }
    return derived;
}
