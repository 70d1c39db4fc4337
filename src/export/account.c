#include "export/account.h"

bool account_shows_rule(const Account *account, const char *id) {
    return !account->only_rules.count || strings_find(&account->only_rules, id) != NO_INDEX;
}

bool account_shows_goal(const Account *account, const Match *match, uint32_t attribute) {
    const Goal *goal = match->goals[attribute];
    const Topic *topic = topic_of(&account->topics, match);
    const Attribute *declared = &account->database->attributes.items[attribute];
    bool shown = goal && account->all_goals && match->shape != NO_INDEX &&
                 !range_is_any(&goal->range, &declared->domain) &&
                 !(declared->is_variable && goal->source == SOURCE_DEFAULT);
    for (size_t i = 0; !shown && i < match->count; i++) {
        shown = account_shows_rule(account, topic->ids.items[i]) &&
                (condition_on(&match->candidates[i], attribute) ||
                 match->verdicts[i].obstacle == attribute);
    }
    return shown;
}

const char *account_source(const Account *account, const Goal *goal) {
    static const char *const SOURCES[] = {
        [SOURCE_DEFAULT] = "default", [SOURCE_STYLE] = "style",       [SOURCE_FIELD] = "field",
        [SOURCE_FLAG] = "flag",       [SOURCE_SETTINGS] = "settings", [SOURCE_RULE] = "rule"};
    return account->database->attributes.items[goal->attribute].computed ? "measure"
                                                                         : SOURCES[goal->source];
}

const char *account_attribute(const Account *account, uint32_t attribute) {
    return attribute == ATTRIBUTE_CONTROL ? "control"
                                          : account->database->attributes.items[attribute].name;
}

const char *account_range(const Account *account, uint32_t attribute, const Range *range) {
    if (attribute == ATTRIBUTE_CONTROL) {
        return range->low == NO_INDEX
                   ? ""
                   : account->database->control_names.list.items[(size_t)range->low];
    }
    return range_text(account->arena, &account->database->attributes.items[attribute].domain,
                      range);
}

const char *account_condition(const Account *account, const Candidate *candidate,
                              uint32_t attribute) {
    const Condition *condition = condition_on(candidate, attribute);
    return condition ? account_range(account, attribute, &condition->range) : "*";
}
