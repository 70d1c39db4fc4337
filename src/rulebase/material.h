// What surfaces look like, and what they are for.
#pragma once

#include "base/color.h"
#include "base/file.h"
#include "geom/mesh.h"

typedef enum {
    ROLE_NONE,
    ROLE_WALL,
    ROLE_WINDOW,
    ROLE_DOOR,
    ROLE_ROOF,
    ROLE_GROUND,
    ROLE_ORNAMENT,
    ROLE_STREET,
    ROLE_PAVEMENT,
    ROLE_WATER,
    ROLE_PLANT,
    ROLE_FURNITURE,
    LAST_ROLE = ROLE_FURNITURE
} Role;

// In the order of the enum, from ROLE_WALL on.
#define ROLE_WORDS "wall|window|door|roof|ground|ornament|street|pavement|water|plant|furniture"

// NULL for ROLE_NONE.
const char *role_name(Role role);
Role role_named(const char *name);

// A picture file, kept as it is on disk.
typedef struct {
    const char *name;       // without its folder
    uint32_t width, height; // 0 if the file does not say
    bool is_png;            // else JPEG
    Contents file;
    uint64_t hash; // of the contents
} Texture;

// Metallic-roughness, as in glTF. The colour multiplies the texture.
struct Material {
    Rgb color, emissive;
    float opacity, roughness, metallic;
    const Texture *texture; // may be NULL
    // Metres that the texture covers on faces without coordinates of their own.
    float tile[2];
};

extern const Material DEFAULT_MATERIAL;

// Equal for materials that an output file cannot tell apart, in every run.
uint64_t material_hash(const Material *material);
