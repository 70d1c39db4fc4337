#include "studio/order.h"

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

bool order_read(Exchange *exchange, Order *order) {
    const StudioOptions *options = exchange->project->options;
    Diagnostics *diagnostics = &exchange->diagnostics;
    *order = (Order){exchange->project->good->database, exchange->project->good->city};
    const char *facade = exchange_argument(exchange, "facade");
    CitySource source = facade ? (CitySource){0} : options->footprints;
    if (facade &&
        (!facade_parse(facade, &source.facade, diagnostics) ||
         !city_load(exchange->arena, order->database, &source, 1, &order->city, diagnostics))) {
        return false;
    }
    // The user's start symbol is for the kind of shape that the studio was started on.
    const bool same_kind = (source.facade.height > 0) == (options->footprints.facade.height > 0);
    Briefs briefs = {0};
    uint64_t lod = FINEST_LOD;
    if (!exchange_whole(exchange, "lod", FINEST_LOD, &lod) || !choose(exchange, &order->city) ||
        !briefs_parse("settings", buffer_text(&exchange->body), &briefs, diagnostics) ||
        !wishes_start(&order->wishes, order->database,
                      options->start && same_kind ? options->start
                                                  : city_start_symbol(&source, order->database),
                      diagnostics) ||
        !wishes_add_all(&order->wishes, order->database, &briefs, diagnostics)) {
        return false;
    }
    order->wishes.lod = (int)lod;
    if (!facade) {
        city_revise(exchange->arena, &briefs, &order->city, diagnostics);
    }
    return true;
}

bool order_derive_one(Exchange *exchange, const Order *order, const Question *question,
                      Building *building) {
    const District *district = &order->city.district;
    Wishes wishes = order->wishes;
    wishes.keep_tree = true;
    wishes.question = question;
    const bool derived =
        building_derive(exchange->arena, order->database, district,
                        &district->sites[order->city.chosen.items[0]], &wishes, building);
    if (!derived) {
        diagnostics_append(&exchange->diagnostics, &building->problems);
    }
    return derived;
}
