#include "gis/files/stored_file.h"

StoredFile stored_on_disk(const char *path) {
    return (StoredFile){path, path, 0, file_size(path), false};
}

const StoredFile *stored_sibling(Arena *arena, const StoredFiles *files, const StoredFile *file,
                                 const char *ending) {
    const char *name =
        text_format(arena, "%s%s", path_without_extension(arena, file->name), ending);
    for (size_t i = 0; i < files->count; i++) {
        if (text_equal_nocase(files->items[i].name, name)) {
            return &files->items[i];
        }
    }
    return NULL;
}

Contents stored_piece(Arena *arena, const StoredFile *file, uint64_t offset, size_t size) {
    const uint64_t left = offset < file->size ? file->size - offset : 0;
    size = size < left ? size : (size_t)left;
    char *bytes = NEW_UNSET(arena, char, size + 1);
    Stream stream;
    const bool found =
        stream_open(&stream, file, NULL) && stream_seek(&stream, (int64_t)offset, SEEK_SET);
    size = found ? stream_read(&stream, bytes, size) : 0;
    stream_close(&stream);
    bytes[size] = '\0';
    return (Contents){bytes, size};
}

bool stream_open(Stream *stream, const StoredFile *file, const Progress *progress) {
    *stream = (Stream){*file, progress, fopen(file->path, "rbe"), 0};
    return stream->handle && fseeko(stream->handle, (off_t)file->offset, SEEK_SET) == 0;
}

size_t stream_read(Stream *stream, void *bytes, size_t size) {
    if (stream->position >= stream->file.size || progress_is_cancelled(stream->progress)) {
        return 0;
    }
    const uint64_t left = stream->file.size - stream->position;
    size = fread(bytes, 1, size < left ? size : (size_t)left, stream->handle);
    stream->position += size;
    return size;
}

bool stream_seek(Stream *stream, int64_t offset, int whence) {
    uint64_t position = (uint64_t)offset;
    position += whence == SEEK_CUR ? stream->position : 0;
    position += whence == SEEK_END ? stream->file.size : 0;
    if (position > INT64_MAX / 2 ||
        (position != stream->position &&
         fseeko(stream->handle, (off_t)(stream->file.offset + position), SEEK_SET) != 0)) {
        return false;
    }
    stream->position = position;
    return true;
}

void stream_close(Stream *stream) {
    if (stream->handle) {
        (void)fclose(stream->handle);
    }
    stream->handle = NULL;
}
