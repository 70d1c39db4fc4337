#include "gis/raster/raster_inputs.h"

#include "gis/files/text_file.h"
#include "gis/files/unpack.h"
#include "gis/inputs.h"
#include "gis/raster/raster_paths.h"
#include "gis/raster/vrt.h"

static bool gather_files(const Spool *spool, Pipes *pipes, const char *path, StoredFiles *files) {
    if (is_pipe(path)) {
        PUSH(spool->arena, *files, (StoredFile){0});
        return pipes_read(pipes, path, spool->progress, files->items, spool->diagnostics);
    }
    if (!input_check_path(spool, path)) {
        return false;
    }
    if (file_is_folder(path) || is_raster_sidecar(path)) {
        return report_error(spool->diagnostics, place_of_file(path),
                            "is %s; name each raster itself with `terrain`",
                            file_is_folder(path) ? "a folder" : "a file that accompanies a raster");
    }
    const Strings paths = raster_paths(spool->arena, path);
    for (size_t i = 0; i < paths.count; i++) {
        PUSH(spool->arena, *files, stored_on_disk(paths.items[i]));
    }
    return true;
}

// Each raster has a folder of its own, since GDAL remembers things by path.
static void show_file(RasterReader *reader, Raster *raster, StoredFile file) {
    file.name = text_format(reader->arena, "%zu/%s", reader->opened, path_name(file.name));
    PUSH(reader->arena, raster->files, file);
}

static Raster *survey(RasterReader *reader, const StoredFiles *files, const StoredFile *file) {
    Raster *raster = NEW(reader->arena, Raster);
    raster->name = file->name;
    show_file(reader, raster, *file);
    for (size_t i = 0; i < files->count; i++) {
        if (raster_has_sidecar(reader->arena, file->name, files->items[i].name)) {
            show_file(reader, raster, files->items[i]);
        }
    }
    raster_survey(reader, raster);
    return raster;
}

static void check_lattice(Raster *raster) {
    const CellLattice lattice = raster->lattice;
    if (!raster->refusal && !(raster->is_placed && isfinite(vec2_length(lattice.corner)) &&
                              isnormal(vec2_cross(lattice.across, lattice.down)))) {
        raster->refusal = "does not say where it lies; put its world file (.tfw, .pgw or .wld) "
                          "beside it, or place it with gdal_translate -a_ullr";
    }
}

// An archive may hold anything else too.
static bool keep_readable(const RasterReader *reader, const char *name, const Rasters *all,
                          Rasters *rasters) {
    enum { MOST_REFUSALS_SHOWN = 8 };
    Strings passed_over = {0};
    for (size_t i = 0; i < all->count; i++) {
        check_lattice(all->items[i]);
        if (all->items[i]->refusal) {
            PUSH(reader->arena, passed_over, path_name(all->items[i]->name));
        } else {
            PUSH(reader->arena, *rasters, all->items[i]);
        }
    }
    if (passed_over.count == all->count) {
        for (size_t i = 0; i < all->count && i < MOST_REFUSALS_SHOWN; i++) {
            report_error(reader->diagnostics, place_of_file(all->items[i]->name), "%s",
                         all->items[i]->refusal);
        }
        return !all->count &&
               report_error(reader->diagnostics, place_of_file(name), "holds no raster");
    }
    if (passed_over.count) {
        report_note(reader->diagnostics, place_of_file(name), "no heights are read from %s",
                    first_few(reader->arena, &passed_over));
    }
    return true;
}

// By their names, since bare binary numbers may look like anything.
static bool decode_texts(Spool *spool, StoredFiles *files) {
    static const char *const ENDINGS[] = {".asc", ".xyz", ".txt", ".csv",
                                          ".prj", ".tfw", ".pgw", ".wld"};
    for (size_t i = 0; i < files->count; i++) {
        for (size_t k = 0; k < COUNT_OF(ENDINGS); k++) {
            if (text_ends_with_nocase(files->items[i].name, ENDINGS[k]) &&
                !text_file_decode(spool, &files->items[i], &(bool){false})) {
                return false;
            }
        }
    }
    return true;
}

static bool survey_path(RasterReader *reader, Spool *spool, Pipes *pipes, const char *path,
                        Rasters *all) {
    StoredFiles files = {0};
    if (!gather_files(spool, pipes, path, &files) || !unpack_all(spool, &files) ||
        !decode_texts(spool, &files)) {
        return false;
    }
    for (size_t i = 0; i < files.count && !progress_is_cancelled(spool->progress); i++) {
        if (!is_raster_sidecar(files.items[i].name)) {
            PUSH(reader->arena, *all, survey(reader, &files, &files.items[i]));
        }
    }
    return !progress_is_cancelled(spool->progress);
}

static bool add_vrt_tile(RasterReader *reader, Spool *spool, const char *vrt, const VrtTile *tile,
                         Rasters *rasters) {
    Rasters all = {0};
    if (is_pipe(tile->path) || !file_size(tile->path)) {
        return report_error(reader->diagnostics, place_of_file(vrt),
                            "names the tile %s, which is no file on this machine; put it there, or "
                            "make a GeoTIFF of the VRT with gdal_translate",
                            tile->path);
    }
    if (!survey_path(reader, spool, NULL, tile->path, &all)) {
        return false;
    }
    if (all.count == 1) {
        vrt_tile_apply(reader->arena, tile, all.items[0]);
    }
    return keep_readable(reader, tile->path, &all, rasters);
}

bool rasters_of_path(RasterReader *reader, Spool *spool, Pipes *pipes, const char *path,
                     Rasters *rasters) {
    if (!is_vrt(reader->arena, path)) {
        Rasters all = {0};
        return survey_path(reader, spool, pipes, path, &all) &&
               keep_readable(reader, input_name(path), &all, rasters);
    }
    VrtTiles tiles = {0};
    bool is_read = vrt_read(reader->arena, path, &tiles, reader->diagnostics);
    for (size_t i = 0; is_read && i < tiles.count; i++) {
        is_read = add_vrt_tile(reader, spool, path, &tiles.items[i], rasters);
    }
    return is_read;
}

Strings terrain_files(Arena *arena, const char *path) {
    Strings files = raster_paths(arena, path);
    VrtTiles tiles = {0};
    if (is_vrt(arena, path)) {
        vrt_read(arena, path, &tiles, &(Diagnostics){.arena = arena});
    }
    for (size_t t = 0; t < tiles.count; t++) {
        const Strings own = raster_paths(arena, tiles.items[t].path);
        for (size_t i = 0; i < own.count; i++) {
            PUSH(arena, files, own.items[i]);
        }
    }
    return files;
}
