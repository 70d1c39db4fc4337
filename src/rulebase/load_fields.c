// <field> and <register>.
#include "rulebase/loader.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

static Strings load_words(Loader *loader, const XmlElement *element, const char *name) {
    const char *text = xml_value(element, name);
    return text ? text_words(loader->arena, text) : (Strings){0};
}

static Code code_of(Arena *scratch, const char *spelling) {
    const Domain numbers = domain_of_numbers(DOMAIN_NUMBER);
    Code code = {spelling, strchr(spelling, '*'), NAN, NAN};
    Range range;
    if (number_parse(spelling, &code.low)) {
        code.high = code.low;
    } else if (strstr(spelling, "..") && !range_parse(scratch, &numbers, spelling, &range)) {
        code.low = range.low;
        code.high = range.high;
    }
    return code;
}

static Codes load_codes(Loader *loader, const XmlElement *element, const char *name) {
    const Strings words = load_words(loader, element, name);
    Codes codes = {0};
    for (size_t i = 0; i < words.count; i++) {
        PUSH(loader->arena, codes, code_of(loader->scratch, words.items[i]));
    }
    return codes;
}

static Reading load_reading(const XmlElement *element) {
    static const char *const NAMES[] = {"plain", "length", "count", "date", "listed"};
    const char *name = xml_value(element, "read");
    Reading reading = READ_PLAIN;
    while (name && !text_equal(name, NAMES[reading])) {
        reading++;
    }
    return reading;
}

// The shipped tables serve every database, so an attribute that they name may well be absent.
static uint32_t load_target(Loader *loader, const XmlElement *element, bool is_shipped) {
    const Names *declared = &loader->database->attribute_names;
    const char *name = xml_value(element, "attr");
    const uint32_t attribute = names_find(declared, name);
    if (attribute == NO_INDEX && !is_shipped) {
        report_warning(loader->diagnostics, xml_place(element, "attr"),
                       "this table is not used, since there is no attribute '%s'%s", name,
                       names_hint(loader->scratch, &declared->list, name));
    }
    return attribute;
}

static void check_value(Loader *loader, const XmlElement *value, const Attribute *attribute) {
    Range range;
    const char *problem =
        range_parse(loader->scratch, &attribute->domain, xml_value(value, "is"), &range);
    if (problem) {
        report_warning(loader->diagnostics, xml_place(value, "is"),
                       "this value is not used. %s: %s", attribute->name, problem);
    }
}

// `definition` is that of the element, or of the register that holds it.
static void load_field(Loader *loader, const XmlElement *element, const Definition *definition,
                       const Register *owner, FieldRules *rules) {
    FieldRule field = {.names = load_words(loader, element, "names"),
                       .attribute = load_target(loader, element, definition->is_shipped),
                       .reading = load_reading(element),
                       .unit = load_number(loader, element, "unit", 0, 0),
                       .prefix = load_text(loader, element, "prefix"),
                       .minus = load_text(loader, element, "minus"),
                       .layer = definition->layer,
                       .owner = owner};
    const Attribute *attribute =
        field.attribute == NO_INDEX ? NULL : &loader->database->attributes.items[field.attribute];
    // A .cga file has words of its own, so its texts are taken as they are.
    if (!attribute || attribute->domain.kind == DOMAIN_TEXT) {
        return;
    }
    for (size_t i = 0; i < element->children.count; i++) {
        const XmlElement *value = &element->children.items[i];
        PUSH(loader->arena, field.values,
             (FieldValue){load_codes(loader, value, "from"), load_text(loader, value, "is")});
        if (owner && !definition->is_shipped) {
            check_value(loader, value, attribute);
        }
    }
    PUSH(loader->scratch, *rules, field);
}

// Gives the register its own copy of each general table that lists the name in `of`.
static void load_alias(Loader *loader, const XmlElement *element, const Definition *definition,
                       const Register *owner, FieldRules *rules) {
    const char *of = xml_value(element, "of");
    const size_t count = rules->count;
    for (size_t i = 0; i < count; i++) {
        FieldRule copy = rules->items[i];
        if (!copy.owner && strings_find(&copy.names, of) != NO_INDEX) {
            copy.names = load_words(loader, element, "names");
            copy.layer = owner->layer;
            copy.owner = owner;
            PUSH(loader->scratch, *rules, copy);
        }
    }
    if (rules->count == count && !definition->is_shipped) {
        report_warning(loader->diagnostics, xml_place(element, "of"),
                       "this alias is not used, since no <field> outside a register lists '%s'",
                       of);
    }
}

static FieldTest load_test(Loader *loader, const XmlElement *element) {
    static const char *const KINDS[] = {"recognise", "id", "skip", "part"};
    FieldTest test = {.names = load_words(loader, element, "names"),
                      .with = load_words(loader, element, "with"),
                      .is = load_codes(loader, element, "is"),
                      .unless = load_codes(loader, element, "unless"),
                      .reason = load_text(loader, element, "reason"),
                      .building = load_text(loader, element, "building"),
                      .until = load_text(loader, element, "until")};
    while (!xml_is(element, KINDS[test.kind])) {
        test.kind++;
    }
    return test;
}

static void load_register(Loader *loader, const Definition *definition, Register *loaded,
                          FieldRules *rules) {
    const XmlElement *element = definition->element;
    *loaded = (Register){load_text(loader, element, xml_value(element, "title") ? "title" : "name"),
                         definition->layer};
    bool can_be_recognised = false;
    for (size_t i = 0; i < element->children.count; i++) {
        const XmlElement *child = &element->children.items[i];
        if (xml_is(child, "field")) {
            load_field(loader, child, definition, loaded, rules);
        } else if (xml_is(child, "alias")) {
            load_alias(loader, child, definition, loaded, rules);
        } else {
            PUSH(loader->arena, loaded->tests, load_test(loader, child));
            can_be_recognised |= LAST(loaded->tests).kind == TEST_RECOGNISE;
        }
    }
    // An empty one is meant: it switches off the register of that name.
    if (element->children.count && !can_be_recognised) {
        report_warning(loader->diagnostics, element->place,
                       "this register is not used, since it has no <recognise>");
    }
}

// By rising layer. Within a layer they keep their order, in which the registers' tables come last.
static void keep_by_layer(Loader *loader, const FieldRules *rules) {
    FieldRules *kept = &loader->database->fields;
    for (unsigned layer = 0; kept->count < rules->count; layer++) {
        for (size_t i = 0; i < rules->count; i++) {
            if (rules->items[i].layer == layer) {
                PUSH(loader->arena, *kept, rules->items[i]);
            }
        }
    }
}

void load_fields(Loader *loader) {
    Database *database = loader->database;
    FieldRules rules = {0};
    for (size_t i = 0; i < loader->fields.count; i++) {
        load_field(loader, loader->fields.items[i].element, &loader->fields.items[i], NULL, &rules);
    }
    // Tables point to their register, so the list must not move.
    RESERVE(loader->arena, database->registers, loader->registers.list.count);
    for (size_t i = 0; i < loader->registers.list.count; i++) {
        load_register(loader, &loader->registers.list.items[i], &database->registers.items[i],
                      &rules);
    }
    database->registers.count = loader->registers.list.count;
    keep_by_layer(loader, &rules);
}
