// Shows GDAL some stored files as a folder that holds nothing else and cannot be written. So a file
// cannot lead GDAL to its neighbours, and GDAL's reading ends when the work is cancelled.
#pragma once

#include "gis/files/stored_file.h"

typedef struct {
    StoredFiles files; // their names are paths within the folder, found in any letter case
    const Progress *progress;
    char path[64]; // for GDAL, with a slash at the end
} VirtualFolder;

// The calling thread sees the folder until it unmounts it, or mounts another.
void virtual_folder_mount(VirtualFolder *folder);
void virtual_folder_unmount(void);
