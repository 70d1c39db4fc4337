// Any text is refused, or made ready for GDAL as the format that it looks like: a table, JSON,
// CityGML, GML or DXF. A table then has its column of geometry.
#include "fuzz.h"
#include "gis/formats/prepare.h"

#include <string.h>

typedef struct {
    Spool spool;
    Dataset dataset;
    const char *text;
} Trial;

static DataFile prepared(Trial *trial, const char *text) {
    StoredFile file;
    DataFiles data = {0};
    spool_begin(&trial->spool, "input");
    spool_write(&trial->spool, text, strlen(text));
    require(spool_finish(&trial->spool, &file));
    const bool is_ready =
        data_files_prepare(&trial->spool, &trial->dataset, &(StoredFiles){&file, 1}, &data);
    require(is_ready == !trial->spool.diagnostics->errors);
    return data.count ? data.items[0] : (DataFile){.refusal = "has an error"};
}

static bool try_text(void *context) {
    Trial *trial = context;
    const DataFile data = prepared(trial, trial->text);
    require(data.refusal || data.format == FORMAT_OSM || (data.opened && data.shown.count));
    if (!data.refusal && data.format == FORMAT_CSV) {
        const Contents plain = stored_piece(trial->spool.arena, &data.file, 0, data.file.size);
        require(strstr(plain.bytes, "\"mullion_geometry\"") && plain.bytes[plain.size - 1] == '\n');
    }
    return true;
}

static void release(void *context) {
    Trial *trial = context;
    dataset_close(&trial->dataset);
    spool_close(&trial->spool);
}

void fuzz(Arena *arena, const char *text) {
    Diagnostics diagnostics = {.arena = arena};
    Trial trial = {{arena, &diagnostics}, {arena}, text};
    dataset_register_drivers();
    gdal_run(&trial.dataset.log, try_text, release, &trial, &diagnostics);
}
