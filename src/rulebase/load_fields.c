// <field>.
#include "rulebase/loader.h"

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
static uint32_t load_target(Loader *loader, const Definition *table) {
    const Names *declared = &loader->database->attribute_names;
    const char *name = xml_value(table->element, "attr");
    const uint32_t attribute = names_find(declared, name);
    if (attribute == NO_INDEX && !table->is_shipped) {
        report_warning(loader->diagnostics, xml_place(table->element, "attr"),
                       "this table is not used, since there is no attribute '%s'%s", name,
                       names_hint(loader->scratch, &declared->list, name));
    }
    return attribute;
}

void load_fields(Loader *loader) {
    for (size_t i = 0; i < loader->fields.count; i++) {
        const XmlElement *element = loader->fields.items[i].element;
        FieldRule field = {.names = text_words(loader->arena, xml_value(element, "names")),
                           .attribute = load_target(loader, &loader->fields.items[i]),
                           .reading = load_reading(element),
                           .unit = load_number(loader, element, "unit", 0, 0)};
        for (size_t v = 0; v < element->children.count; v++) {
            const XmlElement *value = &element->children.items[v];
            PUSH(loader->arena, field.values,
                 (FieldValue){text_words(loader->arena, xml_value(value, "from")),
                              load_text(loader, value, "is")});
        }
        // A .cga file has words of its own, so its texts are taken as they are.
        if (field.attribute != NO_INDEX &&
            loader->database->attributes.items[field.attribute].domain.kind != DOMAIN_TEXT) {
            PUSH(loader->arena, loader->database->fields, field);
        }
    }
}
