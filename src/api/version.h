// The release as text.
#pragma once

#include "include/mullion.h"

#define SPELT_VERSION(major, minor, patch) #major "." #minor "." #patch
#define VERSION_OF(major, minor, patch) SPELT_VERSION(major, minor, patch)
// That of the library which this is compiled into.
#define OWN_VERSION VERSION_OF(MULLION_VERSION_MAJOR, MULLION_VERSION_MINOR, MULLION_VERSION_PATCH)
