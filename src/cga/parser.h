// What the lexer and the parsers of expressions, calls and successors share.
#pragma once

#include "cga/compile.h"

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_NAME, // may contain dots: scope.sx
    TOKEN_MARK, // punctuation and operators; "%:" ends a percentage
} TokenKind;

typedef struct {
    TokenKind kind;
    const char *text;
    double number;
    Place place;
} Token;

typedef struct {
    Compilation *compilation;
    Arena *arena;
    const Environment *environment;
    const Token *token; // the next one; the list ends with TOKEN_END
    unsigned depth;
    jmp_buf on_error;
} Parser;

// lexer.c
const Token *lex(Parser *parser, SourceText source);

// parser.c
_Noreturn void parser_fail(Parser *parser, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
_Noreturn void parser_fail_expecting(Parser *parser, const char *expected);
// True for a mark or a name with this text.
bool token_is(const Token *token, const char *text);
bool parser_accept(Parser *parser, const char *text);
void parser_expect(Parser *parser, const char *text);
void parser_descend(Parser *parser);
void parser_ascend(Parser *parser);

// expression.c
Expr *parse_expression(Parser *parser);
// An expression that may start with ' or ~.
Expr *parse_size(Parser *parser);
// What stands before "%:".
Expr *parse_percentage(Parser *parser);
// Fails if the percentages that are constant exceed 100.
void check_percentages(Parser *parser, const Expr *percentage, double *total);
// A name that no arguments follow.
Expr *resolve_name(Parser *parser, const Token *name);
Expr *expr_make(Parser *parser, ExprKind kind, Type type, Place place);
void expr_add_operand(Parser *parser, Expr *expr, Expr *operand);
Expr *expr_require(Parser *parser, Expr *expr, Type type);

// call.c
typedef struct {
    const Token *bare; // a lone name, whose meaning depends on the parameter; else NULL
    Expr *expr;
} Argument;
typedef ARRAY(Argument) Arguments;

// Reads "(a, b)" if it comes next.
Arguments parse_arguments(Parser *parser);
// For a rule or function of the user's.
Exprs bind_plain(Parser *parser, Arguments arguments);
// Picks the overload that fits and compiles the arguments for it.
const Signature *bind_builtin(Parser *parser, const Signature *overloads, Arguments arguments,
                              Place place, Exprs *bound);

// successor.c
Successor parse_successor(Parser *parser);
