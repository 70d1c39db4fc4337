// What <field> and <register> elements say of the input's fields. See docs/fields.md and
// docs/registers.md.
#pragma once

#include "base/text.h"

typedef enum { READ_PLAIN, READ_LENGTH, READ_COUNT, READ_DATE, READ_LISTED } Reading;

// A word of a `from` or `is`: a spelling, a pattern with *, a number, or a range such as
// 2100..2199.
typedef struct {
    const char *spelling;
    bool has_star;
    double low, high; // NAN unless it is a number or a range
} Code;

typedef ARRAY(Code) Codes;

typedef struct {
    Codes codes;
    const char *range;
} FieldValue;

typedef enum { TEST_RECOGNISE, TEST_ID, TEST_SKIP, TEST_PART } FieldTestKind;

// A feature passes if a field of one of these names has a value that is in `is`, or any if that is
// empty, and not in `unless`, and if its input has all the fields in `with`.
typedef struct {
    FieldTestKind kind;
    Strings names, with;
    Codes is, unless;
    const char *reason;   // of a <skip>
    const char *building; // of a <part>: the field that holds its building's id; may be NULL
    const char *until;    // where that id ends in the field; may be NULL
} FieldTest;

typedef struct Register {
    const char *title;
    unsigned layer;
    ARRAY(FieldTest) tests; // of each kind, the first that a feature passes counts
} Register;

// A <field>: fields of these names, the earlier ones first, set this attribute.
typedef struct {
    Strings names;
    uint32_t attribute;
    Reading reading;
    double unit;        // metres in a length without a unit of its own; 0 for 1
    const char *prefix; // that may stand before a code; may be NULL
    const char *minus;  // a field whose number is subtracted; may be NULL
    ARRAY(FieldValue) values;
    unsigned layer;
    const Register *owner; // whose features alone it reads; NULL for a general table
} FieldRule;

typedef ARRAY(FieldRule) FieldRules;
