// The sheets of a spreadsheet as CSV, so that they are read by the same rules.
#pragma once

#include "gis/dataset.h"

// Adds a file for each sheet, named like "lots.xlsx/Sheet1.csv".
bool workbook_add_sheets(Spool *spool, Dataset *dataset, const DataFile *workbook,
                         StoredFiles *sheets);
