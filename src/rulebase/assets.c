#include "rulebase/assets.h"

#include "base/hash.h"
#include "base/map.h"
#include "rulebase/obj_reader.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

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

static bool is_below(const char *path, const char *folder) {
    const size_t size = strlen(folder);
    return text_starts_with(path, folder) && (path[size] == '/' || size == 1);
}

static bool is_allowed(const Assets *assets, const char *path) {
    for (size_t i = 0; i < assets->roots->count; i++) {
        if (is_below(path, assets->roots->items[i])) {
            return true;
        }
    }
    return false;
}

static const char *find_in(Arena *scratch, const char *folder, const char *name) {
    const char *path =
        path_real(scratch, *name == '/' ? name : text_format(scratch, "%s/%s", folder, name));
    return path ? path : path_real(scratch, text_format(scratch, "%s/assets/%s", folder, name));
}

static const char *find(const Assets *assets, Arena *scratch, AssetPlace from, const char *name) {
    const char *path = find_in(scratch, from.folder, name);
    while (!path && strlen(from.folder) > strlen(from.root)) {
        from.folder = path_folder(scratch, from.folder);
        path = find_in(scratch, from.folder, name);
    }
    for (size_t i = 0; !path && i < assets->roots->count; i++) {
        path = find_in(scratch, assets->roots->items[i], name);
    }
    return path;
}

static const Texture *read_texture(Assets *assets, const char *path, Diagnostics *diagnostics) {
    Texture *texture = NEW(&assets->arena, Texture);
    if (!file_read(&assets->arena, path, &texture->file, diagnostics)) {
        return NULL;
    }
    texture->name = text_copy(&assets->arena, path_name(path));
    texture->is_png = text_starts_with(texture->file.bytes, "\x89PNG\r\n");
    texture->hash = hash_bytes(texture->file.bytes, texture->file.size);
    if (!texture->is_png && !text_starts_with(texture->file.bytes, "\xff\xd8\xff")) {
        report_error(diagnostics, place_of_file(path), "is neither a PNG nor a JPEG picture");
        return NULL;
    }
    return texture;
}

// What a model's file may ask for in turn.
typedef struct {
    Assets *assets;
    AssetPlace place;
    Diagnostics *diagnostics;
} Request;

static const char *resolve(void *context, const char *name) {
    const Request *request = context;
    const char *path = find(request->assets, request->diagnostics->arena, request->place, name);
    if (!path) {
        report_error(request->diagnostics, NOWHERE, "cannot find '%s'", name);
    } else if (!is_allowed(request->assets, path)) {
        report_error(request->diagnostics, NOWHERE,
                     "'%s' lies outside the rule folders; name its folder with --assets", name);
        return NULL;
    }
    return path;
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
    const char *path = resolve(request, name);
    const uint64_t key = hash_pair(hash_text(path ? path : name), kind);
    if (path && map_get(&assets->by_path, key) != NO_INDEX) {
        return assets->loaded.items[map_get(&assets->by_path, key)];
    }
    Asset *asset = NEW(&assets->arena, Asset);
    if (path && kind == ASSET_TEXTURE) {
        asset->texture = read_texture(assets, path, request->diagnostics);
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

const Asset *assets_get(Assets *assets, AssetPlace from, const char *name, AssetKind kind) {
    const uint64_t key = hash_pair(hash_pair(hash_text(from.folder), hash_text(name)), kind);
    pthread_mutex_lock(&assets->lock);
    if (map_get(&assets->by_request, key) == NO_INDEX) {
        Arena scratch = {0};
        Diagnostics diagnostics = {.arena = &scratch};
        const Asset *asset = load(&(Request){assets, from, &diagnostics}, name, kind);
        map_put(&assets->arena, &assets->by_request, key, (uint32_t)assets->loaded.count);
        PUSH(&assets->arena, assets->loaded, asset);
        arena_free(&scratch);
    }
    const Asset *asset = assets->loaded.items[map_get(&assets->by_request, key)];
    pthread_mutex_unlock(&assets->lock);
    return asset;
}
