#include "gis/formats/workbook.h"

#include "gis/formats/csv.h"

static void write_sheet(Spool *spool, Dataset *dataset, OGRLayerH sheet) {
    for (OGRFeatureH row = dataset_next(dataset, sheet); row; row = dataset_next(dataset, sheet)) {
        arena_reset(&spool->scratch);
        Strings cells = {0};
        for (int i = 0; i < OGR_F_GetFieldCount(row); i++) {
            PUSH(&spool->scratch, cells,
                 text_copy(&spool->scratch, OGR_F_GetFieldAsString(row, i)));
        }
        Buffer text = {.arena = &spool->scratch};
        csv_add_row(&text, &cells);
        spool_write(spool, text.bytes.items, text.bytes.count);
    }
}

bool workbook_add_sheets(Spool *spool, Dataset *dataset, const DataFile *workbook,
                         StoredFiles *sheets) {
    if (!dataset_open(dataset, workbook, spool->diagnostics)) {
        return false;
    }
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset->handle); i++) {
        OGRLayerH sheet = GDALDatasetGetLayer(dataset->handle, i);
        spool_begin(spool,
                    text_format(spool->arena, "%s/%s.csv", workbook->name, OGR_L_GetName(sheet)));
        write_sheet(spool, dataset, sheet);
        StoredFile file;
        if (progress_is_cancelled(spool->progress) || !spool_finish(spool, &file)) {
            return false;
        }
        PUSH(spool->arena, *sheets, file);
    }
    const bool is_whole =
        !*dataset->log.failure ||
        report_error(spool->diagnostics, place_of_file(workbook->name),
                     "is damaged (%s); save it again, or as CSV", dataset_failure(dataset));
    dataset_close(dataset);
    return is_whole;
}
