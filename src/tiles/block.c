#include "tiles/block.h"

#include "gis/projection.h"

static uint32_t tile_for(Arena *arena, TileBlock *block, BlockTile wanted) {
    for (uint32_t i = 0; i < block->tiles.count; i++) {
        if (text_equal(block->tiles.items[i].name, wanted.name)) {
            return i;
        }
    }
    wanted.name = text_copy(arena, wanted.name);
    PUSH(arena, block->tiles, wanted);
    return (uint32_t)block->tiles.count - 1;
}

// Fills `path` with the tile of each level that holds the point, and gives their number.
static int tiles_at(Arena *arena, TileBlock *block, Vec3 point, int coarsest, int finest,
                    uint32_t *path) {
    Arena scratch = {0};
    const char *own = block_name(&scratch, block->key);
    const Vec2 offset = vec3_to_map(vec3_sub(point, block_centre(block->key)));
    for (int lod = coarsest; lod <= finest; lod++) {
        const double cuts = coarsest == finest ? 4 : (lod > 1 ? 2 * (lod - 1) : 1);
        const char *name = text_format(&scratch, "%s_lod%d_%d%d.glb", own, lod,
                                       (int)(cuts * (offset.x / BLOCK_METRES + 0.5)),
                                       (int)(cuts * (offset.y / BLOCK_METRES + 0.5)));
        const uint32_t parent = lod > coarsest ? path[lod - coarsest - 1] : NO_INDEX;
        path[lod - coarsest] =
            tile_for(arena, block, (BlockTile){lod, parent, lod == finest, name});
    }
    arena_free(&scratch);
    return finest - coarsest + 1;
}

void block_divide(Arena *arena, TileBlock *block, const District *district, const Indices *sites,
                  const CellKeys *cells, int coarsest, int finest) {
    uint32_t path[FINEST_LOD + 1] = {0};
    for (size_t i = 0; i < sites->count; i++) {
        const int levels =
            tiles_at(arena, block, district->sites[sites->items[i]].origin, coarsest, finest, path);
        for (int level = 0; level < levels; level++) {
            PUSH(arena, block->tiles.items[path[level]].sites, sites->items[i]);
        }
    }
    for (size_t i = 0; i < cells->count; i++) {
        const int levels =
            tiles_at(arena, block, cell_centre(cells->items[i]), coarsest, finest, path);
        for (int level = 0; level < levels; level++) {
            PUSH(arena, block->tiles.items[path[level]].cells, cells->items[i]);
        }
    }
}

// So many metres above the WGS 84 ellipsoid.
static Vec3 earth_centred(Vec2 place, double height) {
    const double radius = 6378137;
    const double eccentricity_squared = 6.69437999014e-3;
    const double longitude = radians(place.x);
    const double latitude = radians(place.y);
    const double curvature = radius / sqrt(1 - eccentricity_squared * pow(sin(latitude), 2));
    const Vec3 up =
        xyz(cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude));
    const Vec3 surface = vec3_scale(xyz(up.x, up.y, (1 - eccentricity_squared) * up.z), curvature);
    return vec3_step(surface, up, height);
}

// The axes come from the middles of the block's sides, so they take in the projection's turn and
// scale there. Within a block the Earth falls away by a centimetre.
bool blocks_place(TileBlock *blocks, size_t count, const Origin *origin, Diagnostics *diagnostics) {
    static const Vec2 STEPS[] = {{0, 0}, {0.5, 0}, {-0.5, 0}, {0, 0.5}, {0, -0.5}};
    Points points = {0};
    for (size_t i = 0; i < count * COUNT_OF(STEPS); i++) {
        const Vec2 centre = vec3_to_map(block_centre(blocks[i / COUNT_OF(STEPS)].key));
        PUSH(diagnostics->arena, points,
             vec2_step(centre, STEPS[i % COUNT_OF(STEPS)], BLOCK_METRES));
    }
    if (count && origin->on_earth && !plane_to_degrees(origin->projection, &points, diagnostics)) {
        return false;
    }
    for (size_t b = 0; b < count; b++) {
        Vec3 at[COUNT_OF(STEPS)];
        for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
            const Vec2 point = points.items[b * COUNT_OF(STEPS) + i];
            at[i] =
                origin->on_earth ? earth_centred(point, origin->geoid) : xyz(point.x, point.y, 0);
        }
        const Vec3 east = vec3_scale(vec3_sub(at[1], at[2]), 1.0 / BLOCK_METRES);
        const Vec3 north = vec3_scale(vec3_sub(at[3], at[4]), 1.0 / BLOCK_METRES);
        blocks[b].placing = (Frame){at[0], {east, north, vec3_unit(vec3_cross(east, north))}};
    }
    return true;
}
