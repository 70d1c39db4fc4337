#include "tiles/store.h"

#include "base/number.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char FOLDER_START[] = "tiles-";
static const char SHARD_START[] = "shard-";
static const char FINISHED[] = ".finished";
enum { FINGERPRINT_DIGITS = 16, SUMMARY_NUMBERS = 10 };

static const char *within(Arena *arena, const char *folder, const char *name) {
    return text_format(arena, "%s/%s", folder, name);
}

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

static bool is_store_name(const char *name) {
    return text_starts_with(name, FOLDER_START) &&
           strlen(name) == strlen(FOLDER_START) + FINGERPRINT_DIGITS &&
           strspn(name + strlen(FOLDER_START), "0123456789abcdef") == FINGERPRINT_DIGITS;
}

bool store_open(Store *store, const char *root, uint64_t fingerprint, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *name = text_format(arena, "%s%016" PRIx64, FOLDER_START, fingerprint);
    *store = (Store){root, within(arena, path_folder(arena, root), name),
                     strstr(text_of(arena, root), name)};
    return folder_make(path_folder(arena, root), diagnostics) &&
           folder_make(store->folder, diagnostics);
}

static const char *block_path(Arena *arena, const Store *store, BlockKey key,
                              const char *extension) {
    return text_format(arena, "%s/%s%s", store->folder, block_name(arena, key), extension);
}

bool store_has_block(Arena *arena, const Store *store, BlockKey key) {
    return !store->is_published && file_exists(block_path(arena, store, key, FINISHED));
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

// It holds the store's name and the number of shards.
static const char *shard_path(Arena *arena, const char *root, uint64_t index) {
    return text_format(arena, "%s/%s%" PRIu64 "%s", path_folder(arena, root), SHARD_START, index,
                       FINISHED);
}

bool store_add_shard(const Store *store, const Shard *shard, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    return write_text(shard_path(arena, store->root, shard->index),
                      text_format(arena, "%s %u\n", path_name(store->folder), shard->count),
                      diagnostics);
}

static bool is_shard_name(const char *name) {
    return text_starts_with(name, SHARD_START) && text_ends_with_nocase(name, FINISHED);
}

// Of the shard that finished last: earlier ones may be left from another run.
static const char *latest_shard_text(Arena *arena, const char *folder) {
    const Strings names = entries_of(arena, folder);
    const char *latest = NULL;
    for (size_t i = 0; i < names.count; i++) {
        const char *path = within(arena, folder, names.items[i]);
        latest = is_shard_name(names.items[i]) && (!latest || file_time(path) > file_time(latest))
                     ? path
                     : latest;
    }
    return latest ? text_of(arena, latest) : "";
}

bool store_open_shards(Store *store, const char *root, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    const char *folder = path_folder(arena, root);
    const char *text = latest_shard_text(arena, folder);
    const Strings words = text_words(arena, text);
    uint64_t count = 0;
    if (words.count != 2 || !is_store_name(words.items[0]) ||
        !whole_parse(words.items[1], &count) || count > MOST_SHARDS) {
        return report_error(diagnostics, place_of_file(folder),
                            "holds no finished shard that waits to be merged");
    }
    Strings missing = {0};
    for (uint64_t i = 1; i <= count; i++) {
        if (!text_equal(text_of(arena, shard_path(arena, root, i)), text)) {
            PUSH(arena, missing, text_format(arena, "%" PRIu64 "/%" PRIu64, i, count));
        }
    }
    *store = (Store){root, within(arena, folder, words.items[0])};
    return !missing.count ||
           report_error(
               diagnostics, place_of_file(folder),
               "%s: %s; build again with --shard, and with the same input and flags as the others",
               missing.count > 1 ? "shards are missing" : "a shard is missing",
               text_join(arena, &missing, ", "));
}

static BlockSummary sum_of(const BlockSummary *blocks, size_t count) {
    BlockSummary sum = {.bounds = box_empty()};
    for (const BlockSummary *it = blocks; it && it < blocks + count; it++) {
        sum.bounds = box_is_empty(it->bounds) ? sum.bounds : box_union(sum.bounds, it->bounds);
        sum.error = greater(sum.error, it->error);
        sum.built += it->built;
        sum.failed += it->failed;
        sum.triangles += it->triangles;
    }
    sum.error = count > 1 ? greater(sum.error, error_without_content(sum.bounds)) : sum.error;
    return sum;
}

// A quadtree: the keys are in order, and part at the highest pair of bits in which they differ.
static void json_blocks(Buffer *json, const Store *store, const BlockSummary *blocks,
                        size_t count) {
    const BlockSummary sum = sum_of(blocks, count);
    json_tile_start(json, sum.bounds, sum.error);
    if (count == 1) {
        json_raw(json, "content",
                 text_format(json->arena, "{\"uri\":\"%s/%s.json\"}", path_name(store->folder),
                             block_name(json->arena, blocks->key)));
        return;
    }
    const int shift = (63 - __builtin_clzll((blocks[0].key ^ blocks[count - 1].key) | 1)) & ~1;
    json_open(json, "children", '[');
    for (size_t first = 0, end = 1; first < count; first = end++) {
        while (shift && end < count && blocks[end].key >> shift == blocks[first].key >> shift) {
            end++;
        }
        json_open(json, NULL, '{');
        json_blocks(json, store, blocks + first, end - first);
        json_close(json, '}');
    }
    json_close(json, ']');
}

// The files of a killed run end in .partial.
static void remove_files(Arena *arena, const char *folder, const char *ending) {
    const Strings names = entries_of(arena, folder);
    for (size_t i = 0; i < names.count; i++) {
        if (text_ends_with_nocase(names.items[i], ending)) {
            (void)remove(within(arena, folder, names.items[i]));
        }
    }
}

static void tidy_up(Arena *arena, const Store *store) {
    const char *folder = path_folder(arena, store->root);
    const Strings names = entries_of(arena, folder);
    remove_files(arena, store->folder, ".partial");
    for (size_t i = 0; i < names.count; i++) {
        const char *path = within(arena, folder, names.items[i]);
        const bool is_old = is_store_name(names.items[i]) && !text_equal(path, store->folder) &&
                            !file_is_link(path);
        if (is_old) {
            remove_files(arena, path, "");
        }
        if (is_old || is_shard_name(names.items[i])) {
            (void)remove(path);
        }
    }
}

bool store_publish(const Store *store, BlockSummary *totals, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Strings paths = {0};
    ARRAY(BlockSummary) all = {0};
    ARRAY(BlockSummary) filled = {0};
    bool read = folder_list(arena, store->folder, FINISHED, &paths, diagnostics);
    for (size_t i = 0; read && i < paths.count; i++) {
        PUSH(arena, all, (BlockSummary){0});
        read = read_summary(paths.items[i], &LAST(all), diagnostics);
        if (!box_is_empty(LAST(all).bounds)) {
            PUSH(arena, filled, LAST(all));
        }
    }
    if (!read || !filled.count) {
        return read && report_error(diagnostics, NOWHERE, "nothing was built");
    }
    *totals = sum_of(all.items, all.count);
    SORT(filled, compare_keys);
    Buffer json = {.arena = arena};
    json_tileset_start(&json, 2 * totals->error);
    json_string(&json, "refine", "REPLACE");
    json_blocks(&json, store, filled.items, filled.count);
    buffer_add(&json, "}}\n");
    if (!write_text(store->root, buffer_text(&json), diagnostics)) {
        return false;
    }
    tidy_up(arena, store);
    return true;
}
