// OpenStreetMap's XML, and the assembly of what it holds.
#include "osm_reading.h"

#include <string.h>

void fuzz(Arena *arena, const char *text) {
    read_as_osm(arena, (Contents){text, strlen(text)});
}
