// Reading sources as a library does: side by side, again, cancelled, and short of memory.
#include "testing.h"

#include "base/file.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

enum { ROWS = 200 };

static const char *table_of(int rows) {
    Buffer text = {.arena = arena};
    buffer_add(&text, "id,wkt\n");
    for (int i = 0; i < rows; i++) {
        buffer_format(&text, "h%d,SRID=32631;POLYGON((%d 0,%d 0,%d 9,%d 0))\n", i, 500000 + 20 * i,
                      500010 + 20 * i, 500010 + 20 * i, 500000 + 20 * i);
    }
    return buffer_text(&text);
}

static SourceOptions source_of(const char *path) {
    return (SourceOptions){.paths = {CLONE(arena, const char *, &path, 1), 1}};
}

static SourceOptions packed_table(const char *name, int rows) {
    const char *path = write_file(name, "");
    gzFile file = gzopen(path, "wb");
    gzputs(file, table_of(rows));
    gzclose(file);
    return source_of(path);
}

// With a terrain of two cells under it.
static SourceOptions table_on_terrain(void) {
    SourceOptions source = packed_table("a.gz", ROWS);
    PUSH(arena, source.terrain,
         write_file("a.asc",
                    "ncols 2\nnrows 1\nxllcorner 500000\nyllcorner -9\ncellsize 2000\n1 2\n"));
    source.without_ground = true;
    return source;
}

typedef struct {
    const Database *database;
    SourceOptions source;
    Arena arena;
    size_t sites, errors; // no sites if it has failed
    uint64_t piped_digest;
} Load;

static void load_guarded(void *context) {
    Load *it = context;
    Diagnostics problems = {.arena = &it->arena};
    City city;
    if (source_load(&it->arena, it->database, &it->source, 1, &city, &problems)) {
        it->sites = city.district.site_count;
        it->piped_digest = city.piped_digest;
    }
    it->errors = problems.errors;
}

static void *load(void *context) {
    Load *it = context;
    it->sites = it->errors = 0;
    memory_guard(load_guarded, it);
    arena_free(&it->arena);
    return NULL;
}

// But for those that PROJ keeps.
static size_t open_files(void) {
    Strings names = {0};
    size_t count = 0;
    folder_entries(arena, "/proc/self/fd", &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *target = path_real(arena, path_join(arena, "/proc/self/fd", names.items[i]));
        count += !target || !strstr(target, "proj");
    }
    return count;
}

static const Database *no_rules(void) {
    return rules("<rule id='lot' symbol='Lot'><do>extrude(3)</do></rule>");
}

static void two_threads_read_two_sources(void) {
    Load loads[] = {{no_rules(), packed_table("a.gz", ROWS)},
                    {no_rules(), packed_table("b.gz", 2 * ROWS)}};
    pthread_t other;
    CHECK(pthread_create(&other, NULL, load, &loads[1]) == 0);
    load(&loads[0]);
    pthread_join(other, NULL);
    CHECK_EQUAL(loads[0].sites, ROWS);
    CHECK_EQUAL(loads[1].sites, 2 * ROWS);
}

static void spent_memory_leaves_nothing_open(void) {
    Load it = {no_rules(), table_on_terrain()};
    load(&it);
    const size_t files = open_files();
    size_t failures = 0;
    it.sites = 0;
    for (size_t limit = 1; !it.sites && !it.errors; limit = 2 * limit + 20000, failures++) {
        it.arena.limit = limit;
        load(&it);
        CHECK_EQUAL(open_files(), files);
    }
    CHECK(failures > 3);
    CHECK_EQUAL(it.sites, ROWS);
}

static bool count_down(void *context) {
    return atomic_fetch_sub((atomic_long *)context, 1) <= 0;
}

static void cancelling_is_silent_at_any_moment(void) {
    atomic_long checks_left = 0;
    const Progress progress = {.is_cancelled = count_down, .context = &checks_left};
    Load it = {no_rules(), table_on_terrain()};
    load(&it);
    const size_t files = open_files();
    it.source.footprints.progress = &progress;
    it.sites = 0;
    for (long checks = 0; !it.sites && !it.errors; checks += checks / 2 + 1) {
        checks_left = checks;
        load(&it);
        CHECK_EQUAL(open_files(), files);
    }
    CHECK_EQUAL(it.errors, 0);
    CHECK_EQUAL(it.sites, ROWS);
}

static uint64_t digest_of_pipe(int rows) {
    int ends[2];
    const char *text = table_of(rows);
    CHECK(pipe(ends) == 0 && write(ends[1], text, strlen(text)) > 0);
    close(ends[1]);
    Pipes pipes = {0};
    Load it = {no_rules(), source_of(text_format(arena, "/dev/fd/%d", ends[0]))};
    it.source.pipes = &pipes;
    for (int i = 0; i < 2; i++) {
        load(&it);
        CHECK_EQUAL(it.sites, rows);
    }
    pipes_close(&pipes);
    close(ends[0]);
    return it.piped_digest;
}

static void a_kept_pipe_is_read_again_and_has_a_digest(void) {
    const uint64_t digest = digest_of_pipe(3);
    CHECK(digest == digest_of_pipe(3));
    CHECK(digest != digest_of_pipe(4));
}

SUITE(reading, false, TEST(two_threads_read_two_sources), TEST(spent_memory_leaves_nothing_open),
      TEST(cancelling_is_silent_at_any_moment), TEST(a_kept_pipe_is_read_again_and_has_a_digest));
