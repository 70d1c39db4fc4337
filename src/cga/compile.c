#include "cga/compile.h"

#include "cga/parser.h"

// Reads "with (a := x b := y)" if it comes next, and makes the names parameters.
static Exprs parse_locals(Parser *parser) {
    Exprs values = {0};
    if (!parser_accept(parser, "with")) {
        return values;
    }
    parser_expect(parser, "(");
    while (!parser_accept(parser, ")")) {
        const Token *name = parser->token;
        if (name->kind != TOKEN_NAME) {
            parser_fail_expecting(parser, "a name or ')'");
        }
        parser->token++;
        parser_expect(parser, ":=");
        Expr *value = parse_expression(parser);
        PUSH(parser->arena, values, value);
        parser->compilation->parameters.capacity = 0; // the caller's list stays as it is
        PUSH(parser->compilation->scratch, parser->compilation->parameters, name->text);
        parser_accept(parser, ",");
    }
    return values;
}

static Successor parse_rule(Parser *parser) {
    Step with = {STEP_WITH, (uint32_t)parser->compilation->parameters.count,
                 .place = parser->token->place};
    with.arguments = parse_locals(parser);
    parser_expect(parser, "-->");
    const Successor successor = parse_successor(parser);
    if (!with.arguments.count) {
        return successor;
    }
    PUSH(parser->arena, with.branches, (Branch){.successor = successor});
    return (Successor){CLONE(parser->arena, Step, &with, 1), 1, 1};
}

static Expr *parse_function(Parser *parser) {
    Expr *with = expr_make(parser, EXPR_WITH, TYPE_ANY, parser->token->place);
    with->index = (uint32_t)parser->compilation->parameters.count;
    with->operands = parse_locals(parser);
    parser_expect(parser, "=");
    Expr *body = parse_expression(parser);
    expr_add_operand(parser, with, body);
    return with->operands.count > 1 ? with : body;
}

// Reads the tokens, or the source if there are none. Fills whichever of `successor` and
// `expression` is not NULL.
static bool compile(Compilation *compilation, SourceText source, const Token *tokens,
                    Successor *successor, const Expr **expression) {
    Parser parser = {.compilation = compilation,
                     .arena = compilation->arena,
                     .environment = compilation->environment};
    if (setjmp(parser.on_error)) {
        return false;
    }
    parser.token = tokens ? tokens : lex(&parser, source, false);
    if (successor) {
        *successor = tokens ? parse_rule(&parser) : parse_successor(&parser);
    } else {
        *expression = tokens ? parse_function(&parser) : parse_expression(&parser);
    }
    if (parser.token->kind != TOKEN_END) {
        parser_fail_expecting(&parser, successor ? "an operation or a symbol" : "an operator");
    }
    return true;
}

bool compile_successor(Compilation *compilation, SourceText source, Successor *successor) {
    return compile(compilation, source, NULL, successor, NULL);
}

bool compile_expression(Compilation *compilation, SourceText source, const Expr **expression) {
    return compile(compilation, source, NULL, NULL, expression);
}

bool compile_rule(Compilation *compilation, const Token *tokens, Successor *successor) {
    return compile(compilation, (SourceText){0}, tokens, successor, NULL);
}

bool compile_function(Compilation *compilation, const Token *tokens, const Expr **expression) {
    return compile(compilation, (SourceText){0}, tokens, NULL, expression);
}
