#include "api/handle.h"

const char *mullion_version(void) {
    return OWN_VERSION;
}
