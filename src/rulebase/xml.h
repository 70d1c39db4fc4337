// XML files as small trees in an arena, with the exact place of everything in them.
#pragma once

#include "cga/compile.h"

#include <libxml/tree.h>
#include <libxml/xmlerror.h>

#if LIBXML_VERSION >= 21200
typedef const xmlError XmlError;
#else
typedef xmlError XmlError;
#endif

typedef struct {
    const char *name, *value;
    Place place; // of the value
} XmlAttribute;

typedef struct XmlElement XmlElement;

struct XmlElement {
    const char *name;
    Place place;
    ARRAY(XmlAttribute) attributes;
    ARRAY(XmlElement) children;
    SourceText text;     // all the text directly inside
    const xmlNode *node; // valid until the document is freed
};

typedef struct {
    XmlElement root;
    xmlDoc *document; // for the caller to free
} XmlFile;

// `text` is UTF-8. A DOCTYPE is refused, so no entity can expand or reach outside the file.
bool xml_parse(Arena *arena, const char *path, const char *text, XmlFile *file,
               Diagnostics *diagnostics);

// NULL if absent.
const XmlAttribute *xml_attribute(const XmlElement *element, const char *name);
const char *xml_value(const XmlElement *element, const char *name);
// The attribute's place, or the element's if it has no such attribute.
Place xml_place(const XmlElement *element, const char *name);
bool xml_flag(const XmlElement *element, const char *name);
bool xml_is(const XmlElement *element, const char *name);
