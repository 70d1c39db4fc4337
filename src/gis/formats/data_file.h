// One data set, made ready for GDAL, with what GDAL would not tell of it.
#pragma once

#include "gis/files/spool.h"
#include "gis/formats/format.h"

typedef struct {
    const char *name; // in messages
    Format format;
    StoredFile file;
    const char *refusal; // why it cannot be read, with a remedy; NULL if it can
    bool is_damaged;     // the refusal is not that it holds something else

    // What GDAL is shown, and which of these it opens. Their names have no folders, but for a
    // geodatabase.
    StoredFiles shown;
    const char *opened;
    bool is_sequence; // of GeoJSON features
    size_t records;   // in it, at least

    const char *crs;     // for when GDAL finds none; may be NULL
    double drawing_unit; // in metres; 0 if it states none
    Strings date_fields; // which hold milliseconds since 1970
    Strings warnings;    // to give if it is read
    bool is_encoding_guessed;
    Diagnostic syntax_error; // to give if GDAL fails too; its message is NULL if there is none
} DataFile;

typedef ARRAY(DataFile) DataFiles;
