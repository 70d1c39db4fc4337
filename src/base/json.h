// Writes JSON into a buffer. Commas are worked out from what the buffer ends with.
#pragma once

#include "base/diagnostics.h"

// In every function, `key` names the member, or is NULL for an element of an array.

// `bracket` is '{' or '['.
void json_open(Buffer *json, const char *key, char bracket);
void json_close(Buffer *json, char bracket);

// NULL becomes null, and malformed UTF-8 becomes U+FFFD.
void json_string(Buffer *json, const char *key, const char *text);
void json_bool(Buffer *json, const char *key, bool value);
void json_whole(Buffer *json, const char *key, uint64_t value);
void json_fixed(Buffer *json, const char *key, double value, int decimals);
void json_fixed_array(Buffer *json, const char *key, const double *values, size_t count,
                      int decimals);
// With enough digits to read back as the very same floats.
void json_float_array(Buffer *json, const char *key, const float *values, size_t count);
// A value that is JSON already.
void json_raw(Buffer *json, const char *key, const char *value);
void json_strings(Buffer *json, const char *key, const Strings *texts);
void json_diagnostics(Buffer *json, const char *key, const Diagnostics *diagnostics);
