#include "rulebase/assets.h"

#include "base/csv_row.h"
#include "base/encoding.h"
#include "base/hash.h"
#include "base/map.h"
#include "rulebase/obj_reader.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CELLS = 1000000 };

// CityEngine's builtin textures; the build compiles it in.
extern const char CHEQUER_PNG[];
extern const size_t CHEQUER_PNG_SIZE;

struct Assets {
    pthread_mutex_t lock;
    Arena arena;
    const Strings *roots;
    ARRAY(const Asset *) loaded;
    Map by_request, by_path;
};

Assets *assets_create(const Strings *roots) {
    Assets *assets = calloc(1, sizeof *assets);
    if (assets) {
        pthread_mutex_init(&assets->lock, NULL);
        assets->roots = roots;
    }
    return assets;
}

void assets_destroy(Assets *assets) {
    if (assets) {
        pthread_mutex_destroy(&assets->lock);
        arena_free(&assets->arena);
        free(assets);
    }
}

static uint32_t big_endian(const unsigned char *bytes, size_t size) {
    return size ? big_endian(bytes, size - 1) << 8 | bytes[size - 1] : 0;
}

// A PNG starts with its size. A JPEG has it in the first segment that starts a frame.
static void measure_texture(Texture *texture) {
    const unsigned char *bytes = (const unsigned char *)texture->file.bytes;
    if (texture->is_png && texture->file.size >= 24) {
        texture->width = big_endian(bytes + 16, 4);
        texture->height = big_endian(bytes + 20, 4);
    }
    for (size_t at = 2; !texture->is_png && !texture->width && at + 9 <= texture->file.size;
         at += 2 + big_endian(bytes + at + 2, 2)) {
        if (bytes[at + 1] >= 0xc0 && bytes[at + 1] <= 0xc3) {
            texture->height = big_endian(bytes + at + 5, 2);
            texture->width = big_endian(bytes + at + 7, 2);
        }
    }
}

// NULL if it is neither a PNG nor a JPEG.
static const Texture *make_texture(Arena *arena, const char *name, Contents file) {
    Texture texture = {text_copy(arena, name),
                       .is_png = text_starts_with(file.bytes, "\x89PNG\r\n"), .file = file,
                       .hash = hash_bytes(file.bytes, file.size)};
    measure_texture(&texture);
    return texture.is_png || text_starts_with(file.bytes, "\xff\xd8\xff")
               ? CLONE(arena, Texture, &texture, 1)
               : NULL;
}

static const Texture *read_texture(Arena *arena, const char *path, Diagnostics *diagnostics) {
    Contents file;
    if (!file_read(arena, path, &file, diagnostics)) {
        return NULL;
    }
    const Texture *texture = make_texture(arena, path_name(path), file);
    if (!texture) {
        report_error(diagnostics, place_of_file(path), "is neither a PNG nor a JPEG picture");
    }
    return texture;
}

// The first of these that the first line holds parts the cells. Short rows are filled up.
static void read_table(Arena *arena, const char *path, Asset *asset, Diagnostics *diagnostics) {
    const char *text = "";
    file_read_text(diagnostics->arena, path, &text, diagnostics);
    const char *separator = "\t;, ";
    while (separator[1] && !memchr(text, *separator, strcspn(text, "\n"))) {
        separator++;
    }
    ARRAY(Strings) rows = {0};
    size_t columns = 0;
    while (*text_skip_space(text)) {
        PUSH(diagnostics->arena, rows, csv_read_row(arena, &text, *separator, NULL));
        columns = LAST(rows).count > columns ? LAST(rows).count : columns;
    }
    if (rows.count * columns > MOST_CELLS) {
        report_error(diagnostics, place_of_file(path), "has more than the limit of %d cells",
                     MOST_CELLS);
        return;
    }
    asset->rows = rows.count;
    for (size_t i = 0; i < rows.count * columns; i++) {
        const Strings *row = &rows.items[i / columns];
        PUSH(arena, asset->texts, i % columns < row->count ? row->items[i % columns] : "");
    }
}

// What a model's file may ask for in turn.
typedef struct {
    Assets *assets;
    AssetPlace place;
    Diagnostics *diagnostics;
} Request;

static const char *resolve(void *context, const char *name) {
    const Request *request = context;
    return asset_find(request->assets->roots, request->place, name, request->diagnostics);
}

static const Asset *load(Request *request, const char *name, AssetKind kind);

static const Texture *texture_for_model(void *context, const char *name) {
    return load(context, name, ASSET_TEXTURE)->texture;
}

static void read_model(const Request *request, const char *path, Asset *asset) {
    Arena *arena = &request->assets->arena;
    const char *folder = path_folder(request->diagnostics->arena, path);
    Request own = {request->assets, {folder, folder}, request->diagnostics};
    const ObjFiles files = {resolve, texture_for_model, &own};
    const Mesh *mesh = obj_read(arena, path, &files, request->diagnostics);
    if (mesh) {
        const Frame identity = frame_identity();
        Scope scope;
        asset->mesh = mesh_fit(arena, mesh, &identity, &scope);
        if (asset->mesh == &UNIT_RECTANGLE) {
            asset->mesh = mesh_sized(arena, asset->mesh, scope.size);
        }
        asset->offset = scope.frame.origin;
    }
}

static const Asset *load(Request *request, const char *name, AssetKind kind) {
    Assets *assets = request->assets;
    const Diagnostics *diagnostics = request->diagnostics;
    const size_t known = diagnostics->list.count;
    const bool is_builtin = kind == ASSET_TEXTURE && (text_equal(name, "builtin:default") ||
                                                      text_equal(name, "builtin:uvtest.png"));
    const char *path = is_builtin ? NULL : resolve(request, name);
    const uint64_t key = hash_pair(hash_text(path ? path : name), kind);
    if (path && map_get(&assets->by_path, key) != NO_INDEX) {
        return assets->loaded.items[map_get(&assets->by_path, key)];
    }
    Asset *asset = NEW(&assets->arena, Asset);
    if (is_builtin) {
        asset->texture =
            make_texture(&assets->arena, "chequer.png", (Contents){CHEQUER_PNG, CHEQUER_PNG_SIZE});
    } else if (path && kind == ASSET_TEXTURE) {
        asset->texture = read_texture(&assets->arena, path, request->diagnostics);
    } else if (path && kind == ASSET_TABLE) {
        read_table(&assets->arena, path, asset, request->diagnostics);
    } else if (path && !text_ends_with_nocase(path, ".obj")) {
        report_error(request->diagnostics, NOWHERE,
                     "'%s' is no .obj file, and no other models are read", name);
    } else if (path) {
        read_model(request, path, asset);
    }
    if (diagnostics->list.count > known) {
        const Diagnostic *first = &diagnostics->list.items[known];
        asset->problem =
            first->place.file
                ? text_format(&assets->arena, "%s: %s",
                              place_text(diagnostics->arena, first->place), first->message)
                : text_copy(&assets->arena, first->message);
    }
    if (path && (asset->mesh || asset->texture)) {
        map_put(&assets->arena, &assets->by_path, key, (uint32_t)assets->loaded.count);
        PUSH(&assets->arena, assets->loaded, asset);
    }
    return asset;
}

static const Asset *search(const Request *request, const char *query) {
    Arena *arena = &request->assets->arena;
    const Strings found =
        asset_search(request->diagnostics->arena, request->assets->roots, request->place, query);
    Asset *asset = NEW(arena, Asset);
    for (size_t i = 0; i < found.count; i++) {
        PUSH(arena, asset->texts, text_copy(arena, found.items[i]));
    }
    return asset;
}

const Asset *assets_get(Assets *assets, AssetPlace from, const char *name, AssetKind kind) {
    const uint64_t key = hash_pair(hash_pair(hash_text(from.folder), hash_text(name)), kind);
    pthread_mutex_lock(&assets->lock);
    if (map_get(&assets->by_request, key) == NO_INDEX) {
        Arena scratch = {0};
        Diagnostics diagnostics = {.arena = &scratch};
        Request request = {assets, from, &diagnostics};
        const Asset *asset =
            kind == ASSET_SEARCH ? search(&request, name) : load(&request, name, kind);
        map_put(&assets->arena, &assets->by_request, key, (uint32_t)assets->loaded.count);
        PUSH(&assets->arena, assets->loaded, asset);
        arena_free(&scratch);
    }
    const Asset *asset = assets->loaded.items[map_get(&assets->by_request, key)];
    pthread_mutex_unlock(&assets->lock);
    return asset;
}
