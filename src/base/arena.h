// Memory that is handed out piece by piece and released all at once.
#pragma once

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is ready for use.
typedef struct Arena {
    ArenaBlock *used;  // the newest block first
    ArenaBlock *spare; // kept by arena_reset for the next round
    char *next;
    size_t room;
    size_t held;  // bytes in `used`
    size_t limit; // of `held`; 0 for none
} Arena;

// Uninitialised memory, aligned for any type.
void *arena_take(Arena *arena, size_t count, size_t size);
void *arena_zeroed(Arena *arena, size_t count, size_t size);
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);

// Allocation never gives NULL, so no caller has to check. When an arena's limit or the machine's
// memory is spent, it jumps to the innermost guard of the thread. Without one, the process says so
// and aborts.

// False if `work` was cut short for lack of memory.
bool memory_guard(void (*work)(void *context), void *context);
// As when memory is spent.
_Noreturn void memory_give_up(void);

// Forgets every allocation and keeps the blocks for reuse.
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#define NEW(arena, Type) ((Type *)arena_zeroed(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_zeroed(arena, count, sizeof(Type)))
#define NEW_UNSET(arena, Type, count) ((Type *)arena_take(arena, count, sizeof(Type)))
#define CLONE(arena, Type, items, count) ((Type *)arena_copy(arena, items, count, sizeof(Type)))
