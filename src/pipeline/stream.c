// Buildings are derived into slots. Whichever thread finishes the oldest one hands over all that
// are ready, so memory stays bounded and no thread only waits to write.
#include "pipeline/stream.h"

#include "base/threads.h"
#include "pipeline/derive.h"

enum { SLOTS_PER_THREAD = 8 };
// A slot that has held a tower gives its memory back.
static const size_t KEPT_BYTES = (size_t)32 << 20;

typedef struct {
    Arena arena;
    Building building;
    bool derived;
} Slot;

typedef struct {
    const Stream *stream;
    size_t slot_count;
    Slot **ready; // a ring, by the building's number; NULL where it is not ready
    Slot **idle;  // a stack, so that the memory that is reused is still in the caches
    size_t idle_count;
    size_t taken, received;
    bool receiving, stopped;
} Pipeline;

// Called with the lock held.
static void hand_over_ready(Worker *worker, Pipeline *pipeline) {
    const Stream *stream = pipeline->stream;
    pipeline->receiving = true;
    while (pipeline->ready[pipeline->received % pipeline->slot_count] && !pipeline->stopped) {
        Slot *slot = pipeline->ready[pipeline->received % pipeline->slot_count];
        worker_unlock(worker);
        const bool go_on = stream->receive(stream->context, &slot->building, slot->derived);
        (slot->arena.held > KEPT_BYTES ? arena_free : arena_reset)(&slot->arena);
        worker_lock(worker);
        pipeline->ready[pipeline->received++ % pipeline->slot_count] = NULL;
        pipeline->idle[pipeline->idle_count++] = slot;
        pipeline->stopped = !go_on;
        worker_wake_others(worker);
    }
    pipeline->receiving = false;
}

static void work(Worker *worker, void *context) {
    Pipeline *pipeline = context;
    const Stream *stream = pipeline->stream;
    worker_lock(worker);
    while (!pipeline->stopped && pipeline->taken < stream->sites.count) {
        if (!pipeline->idle_count) {
            worker_wait(worker);
            continue;
        }
        Slot *slot = pipeline->idle[--pipeline->idle_count];
        const size_t number = pipeline->taken++;
        const Site *site = &stream->district->sites[stream->sites.items[number]];
        worker_unlock(worker);
        slot->derived = building_derive(&slot->arena, stream->database, stream->district, site,
                                        stream->wishes, &slot->building);
        worker_lock(worker);
        pipeline->ready[number % pipeline->slot_count] = slot;
        if (!pipeline->receiving) {
            hand_over_ready(worker, pipeline);
        }
    }
    worker_unlock(worker);
}

bool stream_run(const Stream *stream) {
    Arena arena = {0};
    const unsigned threads =
        stream->sites.count < stream->threads ? (unsigned)stream->sites.count : stream->threads;
    const size_t slot_count = threads > 1 ? (size_t)threads * SLOTS_PER_THREAD : 1;
    Slot *slots = NEW_ARRAY(&arena, Slot, slot_count);
    Pipeline pipeline = {stream, slot_count, NEW_ARRAY(&arena, Slot *, slot_count),
                         NEW_ARRAY(&arena, Slot *, slot_count), slot_count};
    for (size_t i = 0; i < slot_count; i++) {
        pipeline.idle[i] = &slots[i];
    }
    threads_run(threads, work, &pipeline);
    for (size_t i = 0; i < slot_count; i++) {
        arena_free(&slots[i].arena);
    }
    arena_free(&arena);
    return !pipeline.stopped;
}
