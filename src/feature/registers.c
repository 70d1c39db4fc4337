#include "feature/registers.h"

#include "feature/lists.h"
#include "feature/values.h"

#include <string.h>

// A test that looks at a field of a certain name.
typedef struct {
    const Register *owner;
    const FieldTest *test;
    size_t rank;      // of the name among those of the test
    bool has_columns; // the input has all that the test's `with` asks for
} NamedTest;

typedef ARRAY(NamedTest) NamedTests;

// Each name is compared with all tests once, so a feature costs one look-up for each field.
struct RegisterFinder {
    Arena *arena;
    const Database *database;
    Strings columns;
    Names names;
    ARRAY(NamedTests) tests; // by name
};

typedef struct {
    const NamedTest *passed; // NULL if none did
    const char *value;
} Finding;

RegisterFinder *register_finder_create(Arena *arena, const Database *database) {
    RegisterFinder *finder = NEW(arena, RegisterFinder);
    *finder = (RegisterFinder){arena, database};
    return finder;
}

void register_finder_set_columns(RegisterFinder *finder, const Strings *columns) {
    finder->columns = *columns;
    finder->names = (Names){0};
    finder->tests.count = 0;
}

// The index of the first of the patterns that the field fits, or their count.
static size_t rank_of(const Strings *patterns, const char *field) {
    size_t rank = 0;
    while (rank < patterns->count && !field_fits(field, patterns->items[rank])) {
        rank++;
    }
    return rank;
}

static bool has_columns(const Strings *columns, const Strings *wanted) {
    bool has_all = true;
    for (size_t w = 0; has_all && w < wanted->count; w++) {
        has_all = false;
        for (size_t i = 0; !has_all && i < columns->count; i++) {
            has_all = field_fits(columns->items[i], wanted->items[w]);
        }
    }
    return has_all;
}

static NamedTests tests_of(RegisterFinder *finder, const char *field) {
    const uint32_t index = names_intern(finder->arena, &finder->names, field);
    if (index < finder->tests.count) {
        return finder->tests.items[index];
    }
    NamedTests tests = {0};
    for (size_t r = 0; r < finder->database->registers.count; r++) {
        const Register *owner = &finder->database->registers.items[r];
        for (size_t i = 0; i < owner->tests.count; i++) {
            const FieldTest *test = &owner->tests.items[i];
            const size_t rank = rank_of(&test->names, field);
            if (rank < test->names.count) {
                PUSH(finder->arena, tests,
                     (NamedTest){owner, test, rank, has_columns(&finder->columns, &test->with)});
            }
        }
    }
    PUSH(finder->arena, finder->tests, tests);
    return tests;
}

static bool lists_any(Arena *scratch, const Codes *codes, const char *value) {
    const Strings choices =
        codes->count ? list_choices(scratch, list_unwrapped(scratch, value)) : (Strings){0};
    for (size_t i = 0; i < choices.count; i++) {
        const CodeText text = code_text(choices.items[i]);
        if (codes_fit(codes, &text) != FIT_NONE) {
            return true;
        }
    }
    return false;
}

static bool passes(Arena *scratch, const NamedTest *named, const Fields *fields,
                   const char *value) {
    const FieldTest *test = named->test;
    for (size_t i = 0; !named->has_columns && i < test->with.count; i++) {
        if (!field_value_like(fields, test->with.items[i])) {
            return false;
        }
    }
    return (test->is.count ? lists_any(scratch, &test->is, value) : !value_is_nothing(value)) &&
           !lists_any(scratch, &test->unless, value);
}

// Of registers, the one of the higher layer wins, and then the later; of one register's tests, and
// of one test's names, the earlier.
static bool beats(const NamedTest *a, const NamedTest *b) {
    if (a->owner != b->owner) {
        return a->owner->layer != b->owner->layer ? a->owner->layer > b->owner->layer
                                                  : a->owner > b->owner;
    }
    return a->test != b->test ? a->test < b->test : a->rank < b->rank;
}

// The strongest test of this kind that the feature passes. With an `owner`, only its tests count.
static Finding find(RegisterFinder *finder, Arena *scratch, const Fields *fields,
                    FieldTestKind kind, const Register *owner) {
    Finding best = {0};
    for (size_t f = 0; f < fields->count; f++) {
        const Field *field = &fields->items[f];
        const NamedTests tests = tests_of(finder, field->name);
        for (size_t i = 0; i < tests.count; i++) {
            const NamedTest *named = &tests.items[i];
            if (named->test->kind == kind && (!owner || named->owner == owner) &&
                (!best.passed || beats(named, best.passed)) &&
                passes(scratch, named, fields, field->value)) {
                best = (Finding){named, field->value};
            }
        }
    }
    return best;
}

bool register_finder_needs(RegisterFinder *finder, const char *field) {
    const NamedTests tests = tests_of(finder, field);
    for (size_t i = 0; i < tests.count; i++) {
        if (tests.items[i].test->kind != TEST_SKIP) {
            return true;
        }
    }
    return false;
}

bool register_tests_field(const Register *source, const char *field) {
    for (size_t i = 0; i < source->tests.count; i++) {
        const FieldTest *test = &source->tests.items[i];
        if (test->kind != TEST_RECOGNISE && rank_of(&test->names, field) < test->names.count) {
            return true;
        }
    }
    return false;
}

static void link_part(Arena *arena, const FieldTest *test, Feature *feature) {
    const char *building =
        test->building ? field_value_like(&feature->fields, test->building) : NULL;
    const char *end = building && test->until ? strstr(building, test->until) : NULL;
    feature->is_part = true;
    feature->building_id = end ? text_slice(arena, building, (size_t)(end - building)) : building;
}

void register_apply(RegisterFinder *finder, Arena *scratch, bool may_name, Feature *feature) {
    const Fields *fields = &feature->fields;
    const NamedTest *recognition = find(finder, scratch, fields, TEST_RECOGNISE, NULL).passed;
    if (!recognition) {
        return;
    }
    const Register *source = feature->from_register = recognition->owner;
    const Finding id = find(finder, scratch, fields, TEST_ID, source);
    if (id.passed && may_name && !field_id(fields)) {
        feature->id = id.value;
    }
    const NamedTest *skip = find(finder, scratch, fields, TEST_SKIP, source).passed;
    if (skip) {
        feature->problem = text_copy(finder->arena, skip->test->reason);
        feature->is_expected = true;
    }
    const NamedTest *part = find(finder, scratch, fields, TEST_PART, source).passed;
    if (part) {
        link_part(finder->arena, part->test, feature);
    }
}
