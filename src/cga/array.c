// Arrays as they are written: [1, 2; 3, 4], [0 : 2 : 8], a[i] and a[row, column].
#include "cga/parser.h"

static Expr *parse_element(Parser *parser) {
    Expr *first = parse_expression(parser);
    if (!token_is(parser->token, ":")) {
        return first;
    }
    Expr *series = expr_make(parser, EXPR_SERIES, TYPE_ARRAY, first->place);
    expr_add_operand(parser, series, expr_require(parser, first, TYPE_NUMBER));
    while (series->operands.count < 3 && parser_accept(parser, ":")) {
        expr_add_operand(parser, series,
                         expr_require(parser, parse_expression(parser), TYPE_NUMBER));
    }
    return series;
}

Expr *parse_array(Parser *parser) {
    Expr *array = expr_make(parser, EXPR_ARRAY, TYPE_ARRAY, parser->token[-1].place);
    do {
        array->index++;
        do {
            expr_add_operand(parser, array, parse_element(parser));
        } while (parser_accept(parser, ","));
    } while (parser_accept(parser, ";"));
    parser_expect(parser, "]");
    return array;
}

Expr *parse_item(Parser *parser, Expr *array) {
    Expr *item = expr_make(parser, EXPR_ITEM, TYPE_ANY, array->place);
    expr_add_operand(parser, item, expr_require(parser, array, TYPE_ARRAY));
    do {
        expr_add_operand(parser, item, parse_element(parser));
    } while (item->operands.count < 3 && parser_accept(parser, ","));
    parser_expect(parser, "]");
    return item;
}
