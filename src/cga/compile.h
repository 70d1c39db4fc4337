// CGA text to programs.
#pragma once

#include "cga/program.h"

// Text with the place of each byte, and one more place for its end. In XML the two do not
// advance alike: `&lt;` is one byte of text.
typedef struct {
    const char *text;
    const Place *places;
} SourceText;

// What the names in a text can mean.
typedef struct {
    const Dictionary *dictionary;
    const Names *attributes;
    const Type *attribute_types;
    const Names *functions;
    const uint32_t *function_arities;
    // Gives the index of a symbol that is used with so many arguments.
    uint32_t (*use_symbol)(void *context, const char *name, size_t arity, Place place);
    void *context;
} Environment;

// What a text turned out to depend on.
typedef struct {
    bool context;      // a BUILTIN_CONTEXT row
    Indices functions; // the database's, which may do so in turn
} Uses;

typedef struct {
    Arena *arena;   // for the program
    Arena *scratch; // for what is needed only while compiling
    Diagnostics *diagnostics;
    const Environment *environment;
    Strings parameters;
    Uses uses; // out
} Compilation;

// Each stops at the first error in its text and reports it.
bool compile_successor(Compilation *compilation, SourceText source, Successor *successor);
bool compile_expression(Compilation *compilation, SourceText source, const Expr **expression);

// Letters, digits and underscores, not starting with a digit, and not a word of the language.
bool is_plain_name(const char *name);
