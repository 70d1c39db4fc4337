#include "gis/offline.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <ogr_srs_api.h>

// NULL would tell GDAL to fetch it after all.
static CPLHTTPResult *refuse(const char *url, CSLConstList options, GDALProgressFunc progress,
                             void *progress_context, CPLHTTPFetchWriteFunc write,
                             void *write_context, void *diagnostics) {
    (void)progress, (void)progress_context, (void)write, (void)write_context;
    CPLHTTPResult *result = CPLCalloc(1, sizeof *result);
    // With this option, GDAL only closes its connections.
    if (!CSLFetchNameValue(options, "CLOSE_PERSISTENT")) {
        result->nStatus = 1;
        report_warning(diagnostics, NOWHERE,
                       "the link %s is not followed; name the coordinate system with `crs` EPSG:n",
                       url);
    }
    return result;
}

void offline_begin(Diagnostics *diagnostics) {
    OSRSetPROJEnableNetwork(FALSE);
    CPLHTTPPushFetchCallback(refuse, diagnostics);
}

void offline_end(void) {
    CPLHTTPPopFetchCallback();
}
