#include "cli/tally.h"

#include "base/number.h"

static void complain(Tally *tally, const Diagnostic *diagnostic, const char *id) {
    Arena scratch = {0};
    const uint32_t index =
        names_intern(tally->arena, &tally->texts, diagnostic_text(&scratch, diagnostic));
    arena_free(&scratch);
    if (index == tally->complaints.count) {
        Complaint complaint = {*diagnostic, id, 0};
        complaint.diagnostic.message = text_copy(tally->arena, diagnostic->message);
        complaint.diagnostic.place.file =
            diagnostic->place.file ? text_copy(tally->arena, diagnostic->place.file) : NULL;
        PUSH(tally->arena, tally->complaints, complaint);
    }
    tally->complaints.items[index].buildings++;
}

void tally_start(Tally *tally) {
    for (size_t i = 0; i < tally->summary->skipped.count; i++) {
        const Skipped *skipped = &tally->summary->skipped.items[i];
        complain(tally,
                 &(Diagnostic){skipped->expected ? SEVERITY_NOTE : SEVERITY_ERROR, NOWHERE,
                               skipped->reason},
                 skipped->id);
    }
}

static void add_reports(Tally *tally, const Reports *reports) {
    Reports *totals = &tally->summary->reports;
    for (size_t i = 0; i < reports->count; i++) {
        const uint32_t index =
            names_intern(tally->arena, &tally->report_keys, reports->items[i].key);
        if (index == totals->count) {
            PUSH(tally->arena, *totals, (Reported){tally->report_keys.list.items[index]});
        }
        totals->items[index].count += reports->items[i].count;
        totals->items[index].sum += reports->items[i].sum;
    }
}

void tally_add(Tally *tally, const Building *building, bool derived, Terminal *terminal) {
    for (size_t i = 0; i < building->printed.count; i++) {
        terminal_print(terminal, building->printed.items[i]);
    }
    Summary *summary = tally->summary;
    for (size_t i = 0; i < building->problems.list.count; i++) {
        complain(tally, &building->problems.list.items[i], building->site->id);
    }
    if (!derived) {
        const Diagnostic *error = &LAST(building->problems.list);
        const char *reason =
            error->place.file ? text_format(tally->arena, "%s: %s",
                                            place_text(tally->arena, error->place), error->message)
                              : text_copy(tally->arena, error->message);
        PUSH(tally->arena, summary->skipped, (Skipped){building->site->id, reason, false});
        return;
    }
    add_reports(tally, &building->reports);
    summary->built++;
    summary->unmatched += building->unmatched;
    summary->fallbacks += building->fallbacks;
    summary->leaves += building->leaves;
    summary->triangles += building->triangles;
}

void tally_report(const Tally *tally, Terminal *terminal, bool nothing_was_built) {
    Diagnostics *diagnostics = &terminal->diagnostics;
    for (size_t i = 0; i < tally->complaints.count; i++) {
        const Complaint *complaint = &tally->complaints.items[i];
        const Diagnostic *diagnostic = &complaint->diagnostic;
        const bool skipped = diagnostic->severity != SEVERITY_WARNING;
        const char *others = complaint->buildings > 1 ? text_format(tally->arena, " and %zu more",
                                                                    complaint->buildings - 1)
                                                      : "";
        const char *text = text_format(tally->arena, "%s (%s '%s'%s)", diagnostic->message,
                                       skipped ? "skipped" : "in", complaint->first_id, others);
        if (skipped && nothing_was_built) {
            report_error(diagnostics, diagnostic->place, "%s", text);
        } else if (diagnostic->severity == SEVERITY_NOTE) {
            terminal_note(terminal, text);
        } else {
            report_warning(diagnostics, diagnostic->place, "%s", text);
        }
    }
}

static void add_count(Buffer *line, size_t count, const char *what) {
    if (count) {
        buffer_format(line, ", %zu %s", count, what);
    }
}

const char *summary_line(Arena *arena, const Summary *summary, double seconds) {
    Buffer line = {.arena = arena};
    buffer_format(&line, "built %zu of %zu at LOD %d%s: %zu leaves, %zu triangles", summary->built,
                  summary->features, summary->lod, summary->lod_was_chosen ? " (auto)" : "",
                  summary->leaves, summary->triangles);
    add_count(&line, summary->skipped.count, "skipped");
    add_count(&line, summary->repaired, "repaired");
    add_count(&line, summary->unmatched, "unmatched");
    add_count(&line, summary->fallbacks, "fallbacks");
    buffer_add(&line, ", ");
    buffer_add_fixed(&line, seconds, 2);
    buffer_add(&line, " s");
    return buffer_text(&line);
}
