#include "gis/files/unpack.h"

#include "gis/release.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>

typedef struct {
    const char *magic;
    size_t size, offset;
    int (*enable)(struct archive *);
    bool holds_one; // it compresses one file, which has no name of its own
} Packing;

// Only what libarchive reads by itself: for some other formats it would start a program.
static const Packing PACKINGS[] = {
    {"PK\3\4", 4, 0, archive_read_support_format_zip_seekable, false},
    {"PK\5\6", 4, 0, archive_read_support_format_zip_seekable, false},
    {"7z\xbc\xaf\x27\x1c", 6, 0, archive_read_support_format_7zip, false},
    {"Rar!\x1a\7\0", 7, 0, archive_read_support_format_rar, false},
    {"Rar!\x1a\7\1", 7, 0, archive_read_support_format_rar5, false},
    {"ustar\0", 6, 257, archive_read_support_format_tar, false},
    {"ustar  \0", 8, 257, archive_read_support_format_tar, false},
    {"\x1f\x8b", 2, 0, archive_read_support_filter_gzip, true},
    {"BZh", 3, 0, archive_read_support_filter_bzip2, true},
    {"\3757zXZ", 5, 0, archive_read_support_filter_xz, true},
    {"LZIP\1", 5, 0, archive_read_support_filter_lzip, true},
    {"\x28\xb5\x2f\xfd", 4, 0, archive_read_support_filter_zstd, true},
    {"\x04\x22\x4d\x18", 4, 0, archive_read_support_filter_lz4, true},
    {"\x1f\x9d", 2, 0, archive_read_support_filter_compress, true},
};

static const Packing *packing_of(Arena *arena, const StoredFile *file) {
    const Contents head = stored_piece(arena, file, 0, 512);
    for (const Packing *it = PACKINGS; it < PACKINGS + COUNT_OF(PACKINGS); it++) {
        if (head.size >= it->offset + it->size &&
            memcmp(head.bytes + it->offset, it->magic, it->size) == 0) {
            return it;
        }
    }
    return NULL;
}

const char *name_when_unpacked(Arena *arena, const char *name) {
    static const char *const ENDINGS[] = {".gz", ".gzip", ".bz2", ".xz",
                                          ".lz", ".zst",  ".lz4", ".z"};
    for (size_t i = 0; i < COUNT_OF(ENDINGS); i++) {
        if (text_ends_with_nocase(name, ENDINGS[i])) {
            return path_without_extension(arena, name);
        }
    }
    return name;
}

typedef struct {
    Spool *spool;
    size_t entries;
    uint64_t bytes_left;
} Allowance;

typedef struct {
    Allowance *allowance;
    const StoredFile *file;
    const Packing *packing;
    StoredFiles entries;
    bool is_workbook;
    Stream stream;
    struct archive *archive;
    locale_t utf8, former_locale;
    char *in, *out; // BLOCK bytes each
} Unpacking;

enum { BLOCK = 1 << 16 };

static la_ssize_t read_block(struct archive *archive, void *context, const void **bytes) {
    (void)archive;
    Unpacking *unpacking = context;
    *bytes = unpacking->in;
    return (la_ssize_t)stream_read(&unpacking->stream, unpacking->in, BLOCK);
}

static la_int64_t seek(struct archive *archive, void *context, la_int64_t offset, int whence) {
    (void)archive;
    Stream *stream = &((Unpacking *)context)->stream;
    return stream_seek(stream, offset, whence) ? (la_int64_t)stream->position : ARCHIVE_FATAL;
}

static bool refuse(const Unpacking *unpacking, const char *problem) {
    const Spool *spool = unpacking->allowance->spool;
    return !progress_is_cancelled(spool->progress) &&
           report_error(spool->diagnostics, place_of_file(unpacking->file->name), "%s", problem);
}

static bool refuse_unreadable(const Unpacking *unpacking) {
    Arena *arena = unpacking->allowance->spool->arena;
    const char *said = archive_error_string(unpacking->archive);
    said = said ? text_lower(arena, text_trimmed(arena, said, strlen(said))) : "no reason is given";
    if (strstr(said, "passphrase") || strstr(said, "encrypt")) {
        return refuse(unpacking, "is encrypted; unpack it with its password, and name its files");
    }
    return refuse(unpacking,
                  text_format(arena,
                              strstr(said, "unsupported")
                                  ? "is packed in a way that cannot be read (%s); unpack it first"
                                  : "is cut short or damaged (%s); download it again",
                              said));
}

static bool copy_entry(Unpacking *unpacking, const char *name) {
    Allowance *allowance = unpacking->allowance;
    Spool *spool = allowance->spool;
    spool_begin(spool, name);
    la_ssize_t size = 0;
    do {
        size = archive_read_data(unpacking->archive, unpacking->out, BLOCK);
        if (size < 0 || progress_is_cancelled(spool->progress)) {
            return refuse_unreadable(unpacking);
        }
        if ((uint64_t)size > allowance->bytes_left) {
            return refuse(unpacking, text_format(spool->arena,
                                                 "unpacks to over %d times its size, or over %d "
                                                 "GiB; if you trust it, unpack it first",
                                                 GREATEST_EXPANSION, LARGEST_STORED_GIB));
        }
        allowance->bytes_left -= (uint64_t)size;
    } while (size && spool_write(spool, unpacking->out, (size_t)size));
    StoredFile entry;
    if (!spool_finish(spool, &entry)) {
        return false;
    }
    PUSH(spool->arena, unpacking->entries, entry);
    return true;
}

// NULL for folders, links, and what a system hides. The name is never a path on any disk.
static const char *entry_name(Arena *arena, struct archive_entry *entry) {
    const char *stated = archive_entry_pathname(entry);
    const Strings steps = text_split(arena, stated ? stated : "unnamed", "/\\");
    Strings kept = {0};
    for (size_t i = 0; i < steps.count; i++) {
        if (text_equal(steps.items[i], "__MACOSX")) {
            return NULL;
        }
        if (steps.items[i][strspn(steps.items[i], ".")]) {
            PUSH(arena, kept, steps.items[i]);
        }
    }
    const bool is_file =
        archive_entry_filetype(entry) == AE_IFREG && !archive_entry_hardlink(entry);
    return is_file && kept.count && *LAST(kept) != '.' ? text_join(arena, &kept, "/") : NULL;
}

static bool take_entry(Unpacking *unpacking, struct archive_entry *entry) {
    Arena *arena = unpacking->allowance->spool->arena;
    const char *outer = unpacking->file->name;
    if (++unpacking->allowance->entries > MOST_ENTRIES) {
        return refuse(
            unpacking,
            text_format(arena, "holds over %d entries; unpack those that you need", MOST_ENTRIES));
    }
    if (unpacking->packing->holds_one) {
        return copy_entry(unpacking, name_when_unpacked(arena, outer));
    }
    const char *name = entry_name(arena, entry);
    if (!name) {
        return true;
    }
    unpacking->is_workbook |=
        text_equal(name, "xl/workbook.xml") || text_equal(name, "content.xml");
    return copy_entry(unpacking, path_join(arena, outer, name));
}

static bool read_entries(void *context) {
    Unpacking *unpacking = context;
    const Spool *spool = unpacking->allowance->spool;
    // libarchive gives names in the encoding of the thread's locale, and fails if that is ASCII.
    unpacking->utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    unpacking->former_locale = uselocale(unpacking->utf8);
    struct archive *archive = unpacking->archive = archive_read_new();
    if (!archive) {
        memory_give_up();
    }
    if (!stream_open(&unpacking->stream, unpacking->file, spool->progress) ||
        unpacking->packing->enable(archive) != ARCHIVE_OK) {
        return refuse(unpacking, "cannot be unpacked here; unpack it first");
    }
    if (unpacking->packing->holds_one) {
        archive_read_support_format_raw(archive);
        archive_read_support_format_empty(archive);
    }
    archive_read_set_seek_callback(archive, seek);
    int status = archive_read_open(archive, unpacking, NULL, read_block, NULL);
    struct archive_entry *entry = NULL;
    while (status >= ARCHIVE_WARN &&
           (status = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF) {
        if (status >= ARCHIVE_WARN && !take_entry(unpacking, entry)) {
            return false;
        }
    }
    return !progress_is_cancelled(spool->progress) &&
           (status == ARCHIVE_EOF || refuse_unreadable(unpacking));
}

static void release_archive(void *context) {
    Unpacking *unpacking = context;
    archive_read_free(unpacking->archive);
    stream_close(&unpacking->stream);
    if (unpacking->utf8) {
        uselocale(unpacking->former_locale);
        freelocale(unpacking->utf8);
    }
}

static bool add_unpacked(Allowance *allowance, const StoredFile *file, int depth,
                         StoredFiles *files) {
    Arena *arena = allowance->spool->arena;
    Arena *scratch = &allowance->spool->scratch;
    arena_reset(scratch);
    Unpacking unpacking = {allowance, file, packing_of(scratch, file),
                           .in = NEW_UNSET(scratch, char, BLOCK),
                           .out = NEW_UNSET(scratch, char, BLOCK)};
    if (unpacking.packing && depth == DEEPEST_NESTING) {
        return refuse(&unpacking, text_format(arena, "is packed over %d times; unpack it first",
                                              DEEPEST_NESTING));
    }
    if (unpacking.packing && !work_then_release(read_entries, release_archive, &unpacking)) {
        return false;
    }
    // GDAL unpacks a workbook again, now that it is known to be whole and within the limits.
    if (!unpacking.packing || unpacking.is_workbook) {
        PUSH(arena, *files, *file);
        return true;
    }
    for (size_t i = 0; i < unpacking.entries.count; i++) {
        if (!add_unpacked(allowance, &unpacking.entries.items[i], depth + 1, files)) {
            return false;
        }
    }
    return true;
}

bool unpack_all(Spool *spool, StoredFiles *files) {
    const uint64_t largest = (uint64_t)LARGEST_STORED_GIB << 30;
    Allowance allowance = {spool, 0, (uint64_t)ALWAYS_UNPACKED_MIB << 20};
    for (size_t i = 0; i < files->count; i++) {
        allowance.bytes_left += GREATEST_EXPANSION * files->items[i].size;
    }
    allowance.bytes_left = allowance.bytes_left < largest ? allowance.bytes_left : largest;
    const StoredFiles packed = *files;
    *files = (StoredFiles){0};
    for (size_t i = 0; i < packed.count; i++) {
        if (!add_unpacked(&allowance, &packed.items[i], 0, files)) {
            return false;
        }
    }
    SORT(*files, compare_strings);
    return true;
}
