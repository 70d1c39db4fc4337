#include "cli/advice.h"

#include "check/check.h"

static void advise_on_fields(const Job *job) {
    Terminal *terminal = job->terminal;
    const City *city = &job->city;
    size_t with_style = 0;
    for (size_t i = 0; i < city->chosen.count; i++) {
        with_style += city->district.sites[city->chosen.items[i]].style != NO_INDEX;
    }
    if (with_style && job->flags->design.style) {
        terminal_note(
            terminal,
            text_format(terminal->arena,
                        "--style beats the style that a field gives to %zu of the buildings; "
                        "for exceptions, use --settings",
                        with_style));
    }
}

// The shipped rules are all reached, so what is not is the user's own.
static void advise_on_added_rules(const Job *job) {
    Arena *arena = job->terminal->arena;
    const DesignFlags *design = &job->flags->design;
    if (!design->added_rules.count || design->rules.count || design->start) {
        return;
    }
    Diagnostics findings = {.arena = arena};
    check_unreached(&(Checker){arena, job->database,
                               database_symbol(arena, job->database, job->database->start, 0),
                               &findings});
    for (size_t i = 0; i < findings.list.count; i++) {
        Diagnostic *finding = &findings.list.items[i];
        finding->severity = SEVERITY_NOTE;
        for (size_t k = 0; k < design->added_rules.count; k++) {
            if (text_starts_with(finding->place.file, design->added_rules.items[k])) {
                terminal_say(job->terminal, diagnostic_text(arena, finding));
                break;
            }
        }
    }
}

void advise_on_input(const Job *job) {
    advise_on_fields(job);
    advise_on_added_rules(job);
}

void advise_on_output(const Job *job) {
    const JobFlags *flags = job->flags;
    const Summary *summary = &job->city.summary;
    if (!flags->outputs.count && !flags->report && !flags->tree) {
        terminal_note(job->terminal, "nothing was written; name a file with -o");
    } else if (summary->lod_was_chosen && summary->lod < FINEST_LOD) {
        terminal_note(job->terminal, "the detail was lowered to keep the size down; --lod 3 keeps "
                                     "it, and --bbox picks a part");
    }
}
