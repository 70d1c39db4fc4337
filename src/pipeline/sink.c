#include "pipeline/sink.h"

bool sinks_finish(Sinks sinks, const Summary *summary) {
    for (size_t i = 0; i < sinks.count; i++) {
        if (sinks.items[i]->finish && !sinks.items[i]->finish(sinks.items[i], summary)) {
            return false;
        }
    }
    return true;
}
