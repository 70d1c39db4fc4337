#include "gis/formats/dxf.h"

#include "base/number.h"

#include <string.h>

double dxf_unit(const char *text) {
    enum { WHOLE_NUMBER_GROUP = 70 };
    // By the codes of Autodesk's reference.
    static const double METRES[] = {[1] = 0.0254, [2] = 0.3048,  [4] = 0.001, [5] = 0.01,
                                    [6] = 1,      [10] = 0.9144, [14] = 0.1,  [21] = 1200.0 / 3937};
    const char *at = strstr(text, "$INSUNITS");
    double numbers[2] = {0};
    at = at ? at + strlen("$INSUNITS") : "";
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        at = text_skip_space(at);
        if (!number_scan(&at, &numbers[i])) {
            return 0;
        }
    }
    const size_t count = COUNT_OF(METRES);
    const bool is_known =
        numbers[0] == WHOLE_NUMBER_GROUP && numbers[1] >= 0 && numbers[1] < (double)count;
    return is_known ? METRES[(size_t)numbers[1]] : 0;
}
