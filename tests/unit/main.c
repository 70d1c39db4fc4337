// unit_tests SUITE runs one suite; without a name, it runs them all.
#include "base/hash.h"
#include "testing.h"

#include <CUnit/Basic.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

// The build lists a SUITE_NAME(x) for each test_x.c.
#define SUITE_NAME(name) extern const Suite name##_suite;
#include "suites.inc"
#undef SUITE_NAME
#define SUITE_NAME(name) &name##_suite,
static const Suite *const SUITES[] = {
#include "suites.inc"
};

enum { SKIPPED = 77 };

static Arena test_arena;
static Diagnostics test_diagnostics;
static ARRAY(Database *) databases;
static char folder[4096];
static uint64_t draws;

Arena *const arena = &test_arena;
Diagnostics *const diagnostics = &test_diagnostics;

static void set_up(void) {
    const char *temporary = getenv("TMPDIR");
    (void)snprintf(folder, sizeof folder, "%s/mullion-test-XXXXXX", temporary ? temporary : "/tmp");
    CU_ASSERT_PTR_NOT_NULL(mkdtemp(folder));
    test_diagnostics = (Diagnostics){.arena = arena};
    draws = 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind,
                        struct FTW *position) {
    (void)status;
    (void)kind;
    (void)position;
    return remove(path);
}

static void tear_down(void) {
    while (databases.count) {
        database_free(databases.items[--databases.count]);
    }
    databases.capacity = 0;
    arena_free(arena);
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

bool check(bool passed, const char *text, const char *file, int line) {
    return CU_assertImplementation(passed, (unsigned)line, text, file, "", CU_FALSE);
}

bool check_near(double actual, double expected, double within, const char *text, const char *file,
                int line) {
    const bool passed = actual == expected || fabs(actual - expected) <= within;
    return check(passed,
                 passed ? text : text_format(arena, "%s is %.9g, not %.9g", text, actual, expected),
                 file, line);
}

bool check_text(const char *actual, const char *expected, bool whole, const char *file, int line) {
    actual = actual ? actual : "(null)";
    const bool passed = whole ? text_equal(actual, expected) : strstr(actual, expected) != NULL;
    return check(passed,
                 passed ? expected
                        : text_format(arena, "got \"%s\", wanted \"%s\"", actual, expected),
                 file, line);
}

double uniform(double low, double high) {
    return low + (high - low) * hash_to_unit(hash_pair(2003, draws++));
}

unsigned below(unsigned limit) {
    return (unsigned)uniform(0, limit);
}

const char *write_file(const char *name, const char *text) {
    const char *path = text_format(arena, "%s/%s", folder, name);
    mkdir(path_folder(arena, path), 0777);
    FILE *file = fopen(path, "wb");
    CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

const char *source_path(const char *relative) {
    return text_format(arena, "%s/%s", MULLION_SOURCE_FOLDER, relative);
}

const char *data_path(const char *relative) {
    return text_format(arena, "%s/%s", getenv("MULLION_TEST_DATA"), relative);
}

const Database *load_sources(const RuleSource *sources, size_t count) {
    test_diagnostics = (Diagnostics){.arena = arena};
    PUSH(arena, databases,
         database_load(&(DatabaseSources){sources, count, {0}, &VOCABULARY}, diagnostics));
    return LAST(databases);
}

int main(int count, char **words) {
    const char *data = getenv("MULLION_TEST_DATA");
    CU_initialize_registry();
    for (size_t i = 0; i < COUNT_OF(SUITES); i++) {
        if (count > 1 && !text_equal(words[1], SUITES[i]->name)) {
            continue;
        }
        if (SUITES[i]->needs_data && !(data && *data)) {
            printf("%s: skipped, since MULLION_TEST_DATA is not set\n", SUITES[i]->name);
            continue;
        }
        CU_pSuite suite =
            CU_add_suite_with_setup_and_teardown(SUITES[i]->name, NULL, NULL, set_up, tear_down);
        for (const CU_TestInfo *test = SUITES[i]->tests; test->pName; test++) {
            CU_add_test(suite, test->pName, test->pTestFunc);
        }
    }
    CU_basic_set_mode(CU_BRM_VERBOSE);
    CU_basic_run_tests();
    const int status = CU_get_number_of_tests_run() ? CU_get_number_of_failures() > 0 : SKIPPED;
    CU_cleanup_registry();
    return status;
}
