#include "cli/variant_designs.h"

#include "base/number.h"

#include <inttypes.h>

// The pairs, with this value in place of any other for the name. A NULL name is for a bare value.
static Strings with_pair(Arena *arena, const Strings *pairs, const char *name, const char *value) {
    const SettingList settings = settings_of_pairs(arena, pairs);
    Strings changed = {0};
    for (size_t i = 0; i < settings.count; i++) {
        const char *other = settings.items[i].name;
        if (name && other ? !text_equal(name, other) : name != other) {
            PUSH(arena, changed, pairs->items[i]);
        }
    }
    PUSH(arena, changed, name ? text_format(arena, "%s=%s", name, value) : value);
    return changed;
}

bool variants_by_seed(const Design *design, const Database *database, const Strings *aspects,
                      size_t count, Variants *variants, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    SettingsEntries entries;
    Wishes wishes = {0};
    uint32_t *indices = NEW_UNSET(arena, uint32_t, aspects->count);
    bool valid = design_entries(design, database, &entries, diagnostics) &&
                 wishes_add_all(&wishes, database, &entries, diagnostics);
    for (size_t a = 0; valid && a < aspects->count; a++) {
        valid =
            database_find_aspect(database, aspects->items[a], NOWHERE, &indices[a], diagnostics);
    }
    if (valid && aspects->count == 1 && indices[0] == ASPECT_STYLE && design->style) {
        report_warning(diagnostics, NOWHERE,
                       "--style leaves little for --vary style to change; try --sweep style");
    }
    for (uint64_t i = 0; valid && i < count; i++) {
        Variant variant = {.design = *design};
        Strings *seeds = &variant.design.seeds;
        Strings changes = {0};
        for (size_t a = 0; a < aspects->count || !a; a++) {
            const uint64_t first = aspects->count ? wishes_seed(&wishes, indices[a]) : wishes.seed;
            *seeds = with_pair(arena, seeds, aspects->count ? aspects->items[a] : NULL,
                               text_format(arena, "%" PRIu64, first + i));
            PUSH(arena, changes, LAST(*seeds));
        }
        variant.label = aspects->count ? text_format(arena, "seed %" PRIu64 ", %s", wishes.seed,
                                                     text_join(arena, &changes, " "))
                                       : text_format(arena, "seed %s", changes.items[0]);
        PUSH(arena, *variants, variant);
    }
    return valid;
}

static Strings even_steps(Arena *arena, const Domain *domain, double low, double high,
                          size_t count) {
    Strings values = {0};
    for (size_t i = 0; i < count; i++) {
        const double value = low + (high - low) * (double)i / greater((double)count - 1, 1);
        Buffer text = {.arena = arena};
        buffer_add_fixed(&text, value, domain->kind == DOMAIN_INT ? 0 : 4);
        if (!values.count || !text_equal(LAST(values), buffer_text(&text))) {
            PUSH(arena, values, buffer_text(&text));
        }
    }
    return values;
}

// None if the range is open.
static Strings values_in(Arena *arena, const Domain *domain, const Range *range, size_t count) {
    Strings values = {0};
    if (range->kind == RANGE_INTERVAL) {
        const double low = greater(range->low, domain->min);
        const double high = lesser(range->high, domain->max);
        return isfinite(high - low) ? even_steps(arena, domain, low, high, count) : values;
    }
    for (size_t i = 0; range->kind == RANGE_PALETTE && i < range->color_count; i++) {
        PUSH(arena, values, color_text(arena, range->colors[i]));
    }
    if (range->kind == RANGE_TEXT) {
        return range->text ? text_split(arena, range->text, "|") : domain->values;
    }
    for (size_t i = 0; range->kind == RANGE_SET && i < domain->values.count; i++) {
        if (range->members >> i & 1) {
            PUSH(arena, values, domain->values.items[i]);
        }
    }
    return values;
}

static bool variants_by_style(const Design *design, const Database *database, const char *names,
                              Variants *variants, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const Strings styles =
        text_equal(names, "*") ? database->style_names.list : text_split(arena, names, "|");
    for (size_t i = 0; i < styles.count; i++) {
        Variant variant = {.design = *design};
        variant.label = variant.design.style = text_copy(arena, styles.items[i]);
        PUSH(arena, *variants, variant);
    }
    return styles.count || report_error(diagnostics, NOWHERE, "--sweep: there are no styles");
}

bool variants_by_value(const Design *design, const Database *database, const char *sweep,
                       size_t count, Variants *variants, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Setting asked = settings_of_pairs(arena, &(Strings){&sweep, 1}).items[0];
    asked = asked.name ? asked : (Setting){asked.value, "*"};
    if (text_equal(asked.name, "style") &&
        names_find(&database->attribute_names, "style") == NO_INDEX) {
        return variants_by_style(design, database, asked.value, variants, diagnostics);
    }
    Goal goal;
    const char *problem =
        database_parse_goal(arena, database, asked.name, asked.value, SOURCE_FLAG, &goal);
    if (problem || goal.attribute == ATTRIBUTE_CONTROL) {
        return report_error(diagnostics, NOWHERE, "--sweep: %s",
                            problem ? problem : "control has no values to sweep");
    }
    const Strings values =
        values_in(arena, &database->attributes.items[goal.attribute].domain, &goal.range, count);
    for (size_t i = 0; i < values.count; i++) {
        Variant variant = {.design = *design};
        variant.design.goals = with_pair(arena, &design->goals, asked.name, values.items[i]);
        variant.label = LAST(variant.design.goals);
        PUSH(arena, *variants, variant);
    }
    return values.count ||
           report_error(diagnostics, NOWHERE, "--sweep: say which values, as in %s=%s", asked.name,
                        goal.range.kind == RANGE_PALETTE ? "white|tan|brown" : "2..8");
}
