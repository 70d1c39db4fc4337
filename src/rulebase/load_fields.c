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

// The shipped tables serve every database, so one that names an absent attribute is passed over.
void load_fields(Loader *loader) {
    for (size_t i = 0; i < loader->fields.count; i++) {
        const XmlElement *element = loader->fields.items[i];
        FieldRule field = {
            .names = text_words(loader->arena, xml_value(element, "names")),
            .attribute = names_find(&loader->database->attribute_names, xml_value(element, "attr")),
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
