// What lies beside an OBJ: its materials and their textures.
#pragma once

#include "base/staging.h"
#include "export/palette.h"

// A line of OBJ or MTL that ends in a user's text.
void add_named_line(Buffer *text, const char *keyword, const char *name);

StagedFile *mtl_open(Staging *staging, const char *obj_path);
bool mtl_write(Staging *staging, StagedFile *file, const Palette *palette);
