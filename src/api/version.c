#include "api/version.h"

const char *mullion_version(void) {
    return OWN_VERSION;
}
