#include "gis/release.h"

#include "base/arena.h"

typedef struct {
    bool (*work)(void *context);
    void *context;
    bool result;
} Call;

static void make_call(void *context) {
    Call *call = context;
    call->result = call->work(call->context);
}

bool work_then_release(bool (*work)(void *context), void (*release)(void *context), void *context) {
    Call call = {work, context, false};
    const bool had_memory = memory_guard(make_call, &call);
    release(context);
    if (!had_memory) {
        memory_give_up();
    }
    return call.result;
}
