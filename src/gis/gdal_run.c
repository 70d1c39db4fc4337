#include "gis/gdal_run.h"

#include "gis/release.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <ogr_srs_api.h>
#include <stdio.h>
#include <string.h>

// They hold for this thread, whatever the environment says.
static const struct {
    const char *name, *value;
} SETTINGS[] = {
    {"OGR_GEOJSON_MAX_OBJ_SIZE", "0"},   // a large footprint is skipped, and does not end the file
    {"GML_PARSER", "EXPAT"},             // which loads no external entities
    {"GML_SKIP_RESOLVE_ELEMS", "ALL"},   // xlinks
    {"GML_FIELDTYPES", "ALWAYS_STRING"}, // a guess would drop the zeros that an id starts with
    {"LIBKML_EXTERNAL_STYLE", "NO"},
    {"OGR_XLSX_HEADERS", "DISABLE"}, // a sheet's cells come as they are, and are read as CSV
    {"OGR_XLSX_FIELD_TYPES", "STRING"},
    {"OGR_ODS_HEADERS", "DISABLE"},
    {"OGR_ODS_FIELD_TYPES", "STRING"},
};

static void keep_first(char *room, size_t size, const char *text) {
    if (!*room) {
        (void)snprintf(room, size, "%.*s", (int)strcspn(text, "\n"), text);
    }
}

static void on_message(CPLErr level, CPLErrorNum number, const char *message) {
    GdalLog *log = CPLGetErrorHandlerUserData();
    if (level == CE_Fatal) {
        // GDAL aborts the process next, so there is no later chance to say why.
        CPLDefaultErrorHandler(level, number, message);
    } else if (level == CE_Failure) {
        keep_first(log->failure, sizeof log->failure, message);
        log->is_out_of_memory |= number == CPLE_OutOfMemory;
    } else if (level == CE_Warning) {
        keep_first(log->warning, sizeof log->warning, message);
    }
}

// NULL would tell GDAL to fetch it after all.
static CPLHTTPResult *refuse_link(const char *url, CSLConstList options, GDALProgressFunc progress,
                                  void *progress_context, CPLHTTPFetchWriteFunc write,
                                  void *write_context, void *context) {
    (void)progress, (void)progress_context, (void)write, (void)write_context;
    GdalLog *log = context;
    CPLHTTPResult *result = CPLCalloc(1, sizeof *result);
    // With this option, GDAL only closes its connections.
    if (!CSLFetchNameValue(options, "CLOSE_PERSISTENT")) {
        result->nStatus = 1;
        keep_first(log->link, sizeof log->link, url);
    }
    return result;
}

typedef struct {
    bool (*work)(void *context);
    void (*release)(void *context);
    void *context;
} Run;

static bool do_work(void *context) {
    const Run *run = context;
    return run->work(run->context);
}

static void leave_gdal(void *context) {
    const Run *run = context;
    if (run->release) {
        run->release(run->context);
    }
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++) {
        CPLSetThreadLocalConfigOption(SETTINGS[i].name, NULL);
    }
    CPLHTTPPopFetchCallback();
    CPLPopErrorHandler();
}

bool gdal_run(GdalLog *log, bool (*work)(void *context), void (*release)(void *context),
              void *context, Diagnostics *diagnostics) {
    CPLPushErrorHandlerEx(on_message, log);
    CPLHTTPPushFetchCallback(refuse_link, log);
    OSRSetPROJEnableNetwork(FALSE);
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++) {
        CPLSetThreadLocalConfigOption(SETTINGS[i].name, SETTINGS[i].value);
    }
    const bool done = work_then_release(do_work, leave_gdal, &(Run){work, release, context});
    if (*log->link) {
        report_warning(diagnostics, NOWHERE,
                       "the link %s is not followed; name the coordinate system with `crs` EPSG:n",
                       log->link);
    }
    if (log->is_out_of_memory) {
        return report_error(diagnostics, NOWHERE,
                            "GDAL ran out of memory: %s; the file is damaged, or too large to "
                            "read at once",
                            log->failure);
    }
    return done;
}
