#include "rulebase/topics.h"

Topics topics_of(Arena *arena, const Database *database) {
    Topics topics = {0};
    PUSH(arena, topics, (Topic){"style", database->style_candidates.items});
    for (size_t i = 0; i < database->styles.count; i++) {
        PUSH(arena, LAST(topics).ids, database->styles.items[i].name);
    }
    for (size_t s = 0; s < database->symbols.count; s++) {
        const Symbol *symbol = &database->symbols.items[s];
        if (symbol->rules.count) {
            PUSH(arena, topics, (Topic){symbol->name, symbol->candidates.items});
        }
        for (size_t i = 0; i < symbol->rules.count; i++) {
            PUSH(arena, LAST(topics).ids, symbol->rules.items[i].id);
        }
    }
    for (size_t s = 0; s < database->controls.count; s++) {
        const ControlSymbol *symbol = &database->controls.items[s];
        PUSH(arena, topics,
             (Topic){database->control_names.list.items[s], symbol->candidates.items});
        for (size_t i = 0; i < symbol->rules.count; i++) {
            PUSH(arena, LAST(topics).ids, symbol->rules.items[i].id);
        }
    }
    return topics;
}

const Topic *topic_of(const Topics *topics, const Candidate *candidates) {
    const Topic *topic = topics->items;
    while (topic->candidates != candidates) {
        topic++;
    }
    return topic;
}
