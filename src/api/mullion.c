#include "include/mullion.h"

#include "derive/building.h"
#include "derive/survey.h"

#include <stdlib.h>

struct MullionDatabase {
    Arena arena;
    Database *database;
    const char *error;
};

struct MullionBuilding {
    Arena arena;
    Building building;
    const char *error;
};

static const char *errors_text(const Diagnostics *diagnostics) {
    Strings lines = {0};
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        if (diagnostics->list.items[i].severity == SEVERITY_ERROR) {
            PUSH(diagnostics->arena, lines,
                 diagnostic_text(diagnostics->arena, &diagnostics->list.items[i]));
        }
    }
    return lines.count ? text_join(diagnostics->arena, &lines, "\n") : NULL;
}

MullionDatabase *mullion_database_load(const char *const *paths, size_t path_count) {
    MullionDatabase *handle = calloc(1, sizeof *handle);
    if (handle) {
        Diagnostics diagnostics = {.arena = &handle->arena};
        RuleSource *sources = NEW_ARRAY(&handle->arena, RuleSource, path_count);
        for (size_t i = 0; i < path_count; i++) {
            sources[i].path = paths[i];
        }
        handle->database =
            database_load(&(DatabaseSources){sources, path_count, {0}, &VOCABULARY}, &diagnostics);
        handle->error = errors_text(&diagnostics);
    }
    return handle;
}

const char *mullion_database_error(const MullionDatabase *database) {
    return database->error;
}

void mullion_database_free(MullionDatabase *database) {
    if (database) {
        database_free(database->database);
        arena_free(&database->arena);
        free(database);
    }
}

MullionRequest mullion_default_request(void) {
    return (MullionRequest){.id = "building", .start = "Lot", .lod = FINEST_LOD};
}

// Turns the rings the right way, and keeps the first edge first.
static bool read_outline(const MullionRequest *request, Polygon *outline,
                         Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const double *next = request->coordinates;
    for (size_t r = 0; r < request->ring_count; r++) {
        Points points = {0};
        for (size_t i = 0; i < request->ring_sizes[r]; i++, next += 2) {
            PUSH(arena, points, (Vec2){next[0], next[1]});
        }
        Polygon ring = {0};
        polygon_add_ring(arena, &ring, points.items, points.count);
        if (!(fabs(polygon_area(&ring)) > 1e-4) || !isfinite(polygon_area(&ring))) {
            return report_error(diagnostics, NOWHERE, "ring %zu has no area", r);
        }
        ring = (polygon_area(&ring) > 0) == (r == 0) ? ring : polygon_reversed(arena, &ring);
        ring = polygon_simplified(arena, &ring, 1e-6);
        polygon_add_ring(arena, outline, ring.points.items, ring.points.count);
    }
    return (outline->rings.count && polygon_is_simple(outline)) ||
           report_error(diagnostics, NOWHERE, "the footprint needs rings that do not cross");
}

static void build(const Database *database, const MullionRequest *request, MullionBuilding *handle,
                  Diagnostics *diagnostics) {
    Arena *arena = &handle->arena;
    const Strings goals = {(const char **)request->goals, request->goal_count, 0};
    Polygon outline = {0};
    Wishes wishes;
    const Brief brief = {.style = request->style, .goals = settings_of_pairs(arena, &goals)};
    if (!read_outline(request, &outline, diagnostics) ||
        !wishes_start(&wishes, database, request->start ? request->start : database->start,
                      diagnostics) ||
        !wishes_add(&wishes, database, &brief, diagnostics)) {
        return;
    }
    wishes.seed = request->seed;
    wishes.lod = (int)clamped(request->lod, 0, FINEST_LOD);
    const District district = district_of_lot(arena, text_copy(arena, request->id), (Lot){outline});
    if (!building_derive(arena, database, &district, district.sites, &wishes, &handle->building)) {
        *diagnostics = handle->building.problems;
    }
}

MullionBuilding *mullion_build(const MullionDatabase *database, const MullionRequest *request) {
    MullionBuilding *handle = calloc(1, sizeof *handle);
    if (handle && database->error) {
        handle->error = database->error;
    } else if (handle) {
        Diagnostics diagnostics = {.arena = &handle->arena};
        build(database->database, request, handle, &diagnostics);
        handle->error = errors_text(&diagnostics);
    }
    return handle;
}

const char *mullion_building_error(const MullionBuilding *building) {
    return building->error;
}

void mullion_building_free(MullionBuilding *building) {
    if (building) {
        arena_free(&building->arena);
        free(building);
    }
}

size_t mullion_mesh_count(const MullionBuilding *building) {
    return building->error ? 0 : building->building.parts.count;
}

MullionMesh mullion_mesh(const MullionBuilding *building, size_t index) {
    if (index >= mullion_mesh_count(building)) {
        return (MullionMesh){0};
    }
    const Part *part = &building->building.parts.items[index];
    const Material *material = part->material;
    MullionMesh mesh = {part->positions,
                        part->normals,
                        part->uvs,
                        part->indices,
                        part->vertex_count,
                        part->triangle_count,
                        role_name(part->role),
                        {0, 0, 0, material->opacity},
                        material->roughness,
                        material->metallic};
    for (int i = 0; i < 3; i++) {
        mesh.color[i] = (float)color_channel(material->color, i);
    }
    if (material->texture) {
        mesh.texture = material->texture->file.bytes;
        mesh.texture_size = material->texture->file.size;
    }
    return mesh;
}
