// Results that are worked out once for each building.
#pragma once

#include "derive/derivation.h"

// The first part of a key names its kind.
typedef enum {
    MEMO_WARNING,
    MEMO_GOALS,
    MEMO_GOAL,
    MEMO_MATERIAL,
    MEMO_CALL,
    MEMO_ASSET,
    MEMO_SNAP,
    MEMO_POINTS,
    MEMO_RELIEF,
    MEMO_NEIGHBOURS,
    MEMO_OUTCOME,
    MEMO_WITNESSED,
    MEMO_FIXED,
    MEMO_MAPPED,
    MEMO_SUBTREE,
    MEMO_SHORTLIST,
} MemoKind;

static inline uint64_t memo_key(MemoKind kind, const void *first, uint64_t second) {
    return hash_pair(hash_pair(kind, (uintptr_t)first), second);
}

// NULL if absent.
const void *memo_get(const Derivation *derivation, uint64_t key);
const void *memo_put(Derivation *derivation, uint64_t key, const void *result);

// Equal for values that are equal once their numbers are snapped.
uint64_t values_key(const Value *values, size_t count);
const Value *values_snapped(Arena *arena, const Value *values, size_t count);
// A key for the memo: the builtin and its arguments.
uint64_t call_key(const Call *call);
