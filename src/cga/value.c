#include "cga/value.h"

#include "base/number.h"

#include <math.h>

const char *type_text(Type type) {
    static const char *const NAMES[] = {"any value", "a number", "a bool", "text", "an array"};
    return NAMES[type];
}

Value value_of_array(Arena *arena, Type type, const Value *items, size_t count, size_t rows) {
    const Table table = {items, count, count ? rows : 0, type};
    return (Value){TYPE_ARRAY, .table = CLONE(arena, Table, &table, 1)};
}

Value value_of_texts(Arena *arena, const Strings *texts, size_t rows) {
    Value *items = NEW_UNSET(arena, Value, texts->count);
    for (size_t i = 0; i < texts->count; i++) {
        items[i] = value_of_text(texts->items[i]);
    }
    return value_of_array(arena, TYPE_TEXT, items, texts->count, rows);
}

static const char *table_text(Arena *arena, const Table *table) {
    Buffer text = {.arena = arena};
    buffer_add_char(&text, '[');
    for (size_t i = 0; i < table->count; i++) {
        buffer_add(&text, !i ? "" : (i % table_columns(table) ? "," : ";"));
        buffer_add(&text, value_text(arena, table->items[i]));
    }
    buffer_add_char(&text, ']');
    return buffer_text(&text);
}

const char *value_text(Arena *arena, Value value) {
    switch (value.type) {
    case TYPE_TEXT:
        return value.text;
    case TYPE_BOOL:
        return value.number != 0 ? "true" : "false";
    case TYPE_ARRAY:
        return table_text(arena, value.table);
    default:
        return number_text(arena, value.number);
    }
}

Value value_converted(Arena *arena, Value value, Type type) {
    if (type == TYPE_TEXT) {
        return value_of_text(value_text(arena, value));
    }
    double number = value.type == TYPE_NUMBER || value.type == TYPE_BOOL ? value.number : NAN;
    if (value.type == TYPE_TEXT && !number_parse(value.text, &number)) {
        number = type == TYPE_BOOL && text_equal_nocase(value.text, "true") ? 1 : NAN;
    }
    return type == TYPE_BOOL ? value_of_bool(number != 0 && !isnan(number))
                             : value_of_number(number);
}

Value table_converted(Arena *arena, const Table *table, Type type) {
    Value *items = NEW_UNSET(arena, Value, table->count);
    for (size_t i = 0; i < table->count; i++) {
        items[i] = value_converted(arena, table->items[i], type);
    }
    return value_of_array(arena, type, items, table->count, table->rows);
}

bool values_equal(Value a, Value b) {
    if (a.type != b.type || a.type != TYPE_ARRAY) {
        return a.type == b.type &&
               (a.type == TYPE_TEXT ? text_equal(a.text, b.text) : a.number == b.number);
    }
    bool equal = a.table->count == b.table->count && a.table->rows == b.table->rows;
    for (size_t i = 0; equal && i < a.table->count; i++) {
        equal = values_equal(a.table->items[i], b.table->items[i]);
    }
    return equal;
}
