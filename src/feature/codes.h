// Compares names and codes, in all the ways that files spell them.
#pragma once

#include "rulebase/field_tables.h"

// True if the two differ only in letter case and in how they part their words.
bool names_agree(const char *a, const char *b);
// The number of bytes at their starts that agree in that way.
size_t names_shared_start(const char *a, const char *b);
// Compares letters and digits alone, in any case. A * in the pattern stands for any text.
bool letters_fit(const char *pattern, const char *text);

// A field's value, made ready to be compared with many codes.
typedef struct {
    const char *text;
    double number; // NAN if it is none
} CodeText;

CodeText code_text(const char *text);

// In rising order of strength.
typedef enum {
    FIT_NONE,
    FIT_OTHERWISE, // a lone *
    FIT_PATTERN,   // a pattern with *, a range, or the same number in another spelling
    FIT_EXACT,
} CodeFit;

// The best fit of any of the codes.
CodeFit codes_fit(const Codes *codes, const CodeText *text);
