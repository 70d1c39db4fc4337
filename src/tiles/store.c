#include "tiles/store.h"

#include "base/number.h"
#include "base/staging.h"
#include "osm/shared_index.h"
#include "tiles/digests.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char PUBLISHED_START[] = "tiles-";
static const char UNFINISHED_START[] = "unfinished-";
static const char FINISHED[] = ".finished"; // a block's summary
static const char SHARD_END[] = ".shard";
enum { FINGERPRINT_DIGITS = 16, SUMMARY_NUMBERS = 10 };

static const char *text_of(Arena *arena, const char *path) {
    Contents contents = {""};
    file_read(arena, path, &contents, &(Diagnostics){.arena = arena});
    return contents.bytes;
}

static bool write_text(const char *path, const char *text, Diagnostics *diagnostics) {
    return file_replace(path, (Contents){text, strlen(text)}, diagnostics);
}

static Strings entries_of(Arena *arena, const char *folder) {
    Strings names = {0};
    folder_entries(arena, folder, &names);
    return names;
}

static bool is_store_name(const char *name, const char *start) {
    return text_starts_with(name, start) && strlen(name) == strlen(start) + FINGERPRINT_DIGITS &&
           strspn(name + strlen(start), "0123456789abcdef") == FINGERPRINT_DIGITS;
}

bool store_open(Store *store, const char *root, uint64_t fingerprint, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *name = text_format(arena, "%s%016" PRIx64, UNFINISHED_START, fingerprint);
    *store = (Store){root, path_join(arena, path_folder(arena, root), name)};
    return folder_make(store->folder, diagnostics);
}

static const char *block_path(Arena *arena, const Store *store, BlockKey key,
                              const char *extension) {
    return text_format(arena, "%s/%s%s", store->folder, block_name(arena, key), extension);
}

bool store_has_block(Arena *arena, const Store *store, BlockKey key) {
    return file_exists(block_path(arena, store, key, FINISHED));
}

// The summary is one line: the key, and then its other numbers.
bool store_add_block(const Store *store, const TileBlock *block, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    BlockSummary it;
    const char *tileset = block_tileset(arena, block, &it);
    const Box box = tileset ? it.bounds : (Box){xyz(1, 0, 0), xyz(0, 0, 0)};
    const double numbers[SUMMARY_NUMBERS] = {
        box.min.x, box.min.y, box.min.z,        box.max.x,         box.max.y,
        box.max.z, it.error,  (double)it.built, (double)it.failed, (double)it.triangles};
    Buffer line = {.arena = arena};
    buffer_add_whole(&line, it.key);
    for (size_t i = 0; i < SUMMARY_NUMBERS; i++) {
        buffer_add_char(&line, ' ');
        buffer_add_fixed(&line, numbers[i], 3);
    }
    buffer_add_char(&line, '\n');
    return (!tileset ||
            write_text(block_path(arena, store, it.key, ".json"), tileset, diagnostics)) &&
           write_text(block_path(arena, store, it.key, FINISHED), buffer_text(&line), diagnostics);
}

static bool read_summary(const char *path, BlockSummary *summary, Diagnostics *diagnostics) {
    const Strings words = text_words(diagnostics->arena, text_of(diagnostics->arena, path));
    double n[SUMMARY_NUMBERS] = {0};
    BlockKey key = 0;
    bool valid = words.count == 1 + SUMMARY_NUMBERS && whole_parse(words.items[0], &key);
    for (size_t i = 0; valid && i < SUMMARY_NUMBERS; i++) {
        valid =
            number_parse(words.items[1 + i], &n[i]) && fabs(n[i]) < 1e15 && (i < 6 || n[i] >= 0);
    }
    if (!valid) {
        return report_error(diagnostics, place_of_file(path),
                            "is damaged; remove it, and build again");
    }
    *summary = (BlockSummary){key,          {xyz(n[0], n[1], n[2]), xyz(n[3], n[4], n[5])},
                              n[6],         (size_t)n[7],
                              (size_t)n[8], (size_t)n[9]};
    return true;
}

static const char *shard_path(Arena *arena, const char *folder, uint64_t index, uint64_t count) {
    return text_format(arena, "%s/%" PRIu64 "-%" PRIu64 "%s", folder, index, count, SHARD_END);
}

bool store_add_shard(const Store *store, const Shard *shard, Diagnostics *diagnostics) {
    return write_text(shard_path(diagnostics->arena, store->folder, shard->index, shard->count), "",
                      diagnostics);
}

// Earlier ones may be left from another run. NULL if there is none.
static const char *latest_shard(Arena *arena, const char *parent) {
    const Strings names = entries_of(arena, parent);
    Strings shards = {0};
    for (size_t i = 0; i < names.count; i++) {
        if (is_store_name(names.items[i], UNFINISHED_START)) {
            folder_list(arena, path_join(arena, parent, names.items[i]), SHARD_END, &shards,
                        &(Diagnostics){.arena = arena});
        }
    }
    const char *latest = NULL;
    for (size_t i = 0; i < shards.count; i++) {
        latest =
            !latest || file_time(shards.items[i]) > file_time(latest) ? shards.items[i] : latest;
    }
    return latest;
}

bool store_open_shards(Store *store, const char *root, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *parent = path_folder(arena, root);
    const char *latest = latest_shard(arena, parent);
    const Strings words = text_split(arena, latest ? path_name(latest) : "", "-.");
    uint64_t count = 0;
    if (words.count != 3 || !whole_parse(words.items[1], &count) || count > MOST_SHARDS) {
        return report_error(diagnostics, place_of_file(parent),
                            "holds no finished shard that waits to be merged");
    }
    *store = (Store){root, path_folder(arena, latest)};
    Strings missing = {0};
    for (uint64_t i = 1; i <= count; i++) {
        if (!file_exists(shard_path(arena, store->folder, i, count))) {
            PUSH(arena, missing, text_format(arena, "%" PRIu64 "/%" PRIu64, i, count));
        }
    }
    return !missing.count ||
           report_error(diagnostics, place_of_file(parent),
                        "%s: %s; build again with `shard_index`, and with the same input and "
                        "options as the others",
                        missing.count > 1 ? "shards are missing" : "a shard is missing",
                        text_join(arena, &missing, ", "));
}

static void remove_files(Arena *arena, const char *folder, const char *ending) {
    const Strings names = entries_of(arena, folder);
    for (size_t i = 0; i < names.count; i++) {
        if (text_ends_with_nocase(names.items[i], ending)) {
            (void)remove(path_join(arena, folder, names.items[i]));
        }
    }
}

static void remove_store(Arena *arena, const char *folder) {
    if (!file_is_link(folder)) {
        remove_files(arena, folder, "");
        (void)remove(folder);
    }
}

// The files of a killed run end in .partial.
static void tidy_up(Arena *arena, const char *published) {
    remove_files(arena, published, ".partial");
    remove_files(arena, published, FINISHED);
    remove_files(arena, published, SHARD_END);
    const char *parent = path_folder(arena, published);
    osm_remove_indexes(arena, parent);
    digests_remove(arena, parent);
    const Strings names = entries_of(arena, parent);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if ((is_store_name(name, PUBLISHED_START) || is_store_name(name, UNFINISHED_START)) &&
            !text_equal(name, path_name(published))) {
            remove_store(arena, path_join(arena, parent, name));
        }
    }
}

// The same inputs may have been published before, with other models or textures. That folder steps
// aside under a name that tidy_up removes.
static bool put_in_place(const Store *store, const char *published, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *aside = text_format(arena, "%s/%s%0*d", path_folder(arena, published),
                                    PUBLISHED_START, FINGERPRINT_DIGITS, 0);
    remove_store(arena, aside);
    (void)rename(published, aside);
    if (rename(store->folder, published) == 0) {
        return true;
    }
    const char *reason = system_error_text(arena, errno);
    (void)rename(aside, published);
    return report_error(diagnostics, place_of_file(published), "cannot be made: %s", reason);
}

bool store_publish(const Store *store, BlockSummary *totals, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Strings paths = {0};
    bool sound = folder_list(arena, store->folder, FINISHED, &paths, diagnostics);
    BlockSummary *blocks = NEW_ARRAY(arena, BlockSummary, paths.count);
    for (size_t i = 0; sound && i < paths.count; i++) {
        sound = read_summary(paths.items[i], &blocks[i], diagnostics);
    }
    const char *name = text_format(arena, "%s%s", PUBLISHED_START,
                                   path_name(store->folder) + strlen(UNFINISHED_START));
    const char *root = sound ? root_tileset(arena, name, blocks, paths.count, totals) : NULL;
    if (!root) {
        return sound && report_error(diagnostics, NOWHERE, "nothing was built");
    }
    const char *published = path_join(arena, path_folder(arena, store->root), name);
    Staging staging = {arena, diagnostics};
    sound = staging_add(&staging, store->root, (Contents){root, strlen(root)}) &&
            put_in_place(store, published, diagnostics) && staging_commit(&staging);
    staging_discard(&staging);
    if (sound) {
        tidy_up(arena, published);
    }
    return sound;
}
