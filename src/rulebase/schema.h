// Validation against mullion.rng, which is compiled into the library.
#pragma once

#include "rulebase/xml.h"

typedef struct Schema Schema;

Schema *schema_open(Arena *arena, Diagnostics *diagnostics);
void schema_close(Schema *schema);

bool schema_validate(const Schema *schema, const XmlFile *file, Diagnostics *diagnostics);
