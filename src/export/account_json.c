#include "base/json.h"
#include "base/number.h"
#include "export/account.h"

static void add_number(const Account *account, Buffer *json, const char *key, double number) {
    Buffer text = {.arena = account->arena};
    buffer_add_significant(&text, number, 9);
    json_raw(json, key, isfinite(number) ? buffer_text(&text) : "null");
}

static void add_goals(const Account *account, const Match *match, Buffer *json) {
    json_open(json, "goals", '{');
    for (uint32_t i = 0; i < account->database->attributes.count; i++) {
        if (account_shows_goal(account, match, i)) {
            const Goal *goal = match->goals[i];
            json_open(json, account_attribute(account, i), '{');
            json_string(json, "range", account_range(account, i, &goal->range));
            json_string(json, "source", account_source(account, goal));
            json_string(json, "set_by", goal->setter);
            json_string(json, "narrowed_by", goal->narrower);
            json_close(json, '}');
        }
    }
    json_close(json, '}');
}

static void add_verdict(const Account *account, const Candidate *candidate, const Verdict *verdict,
                        Buffer *json) {
    if (verdict->obstacle != NO_INDEX) {
        json_string(json, "excluded_by", account_attribute(account, verdict->obstacle));
        json_string(json, "range", account_condition(account, candidate, verdict->obstacle));
        return;
    }
    add_number(account, json, "priority", verdict->priority);
    add_number(account, json, "weight", candidate->weight);
    add_number(account, json, "density", verdict->density);
    add_number(account, json, "draw", verdict->draw);
    add_number(account, json, "chance", verdict->chance);
}

static void add_assignments(const Account *account, const Match *match, Buffer *json) {
    json_open(json, "control", '[');
    for (size_t i = 0; i < match->assignments.count; i++) {
        const Assignment *it = &match->assignments.items[i];
        json_open(json, NULL, '{');
        json_whole(json, "col", it->index[0]);
        json_whole(json, "row", it->index[1]);
        json_whole(json, "layer", it->index[2]);
        json_string(json, "attribute", account_attribute(account, it->goal->attribute));
        json_string(json, "range", account_range(account, it->goal->attribute, &it->goal->range));
        json_string(json, "set_by", it->goal->setter);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void add_match(const Account *account, const Match *match, Buffer *json) {
    const Topic *topic = topic_of(&account->topics, match);
    json_open(json, NULL, '{');
    json_string(json, "symbol", topic->name);
    if (match->shape != NO_INDEX) {
        json_whole(json, "shape", match->shape);
    }
    json_whole(json, "shapes", match->shape_count);
    json_string(json, "winner", match->winner == NO_INDEX ? NULL : topic->ids.items[match->winner]);
    add_goals(account, match, json);
    json_open(json, "candidates", '[');
    for (size_t i = 0; i < match->count; i++) {
        if (account_shows_rule(account, topic->ids.items[i])) {
            json_open(json, NULL, '{');
            json_string(json, "id", topic->ids.items[i]);
            add_verdict(account, &match->candidates[i], &match->verdicts[i], json);
            json_close(json, '}');
        }
    }
    json_close(json, ']');
    add_assignments(account, match, json);
    json_close(json, '}');
}

void account_as_json(const Account *account, const Building *building, Buffer *json) {
    json_open(json, NULL, '{');
    json_string(json, "building", building->site->id);
    json_string(json, "style", building->style);
    json_open(json, "matches", '[');
    for (size_t i = 0; i < building->matches.count; i++) {
        add_match(account, building->matches.items[i], json);
    }
    json_close(json, ']');
    json_close(json, '}');
    buffer_add_char(json, '\n');
}
