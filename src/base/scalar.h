// Unlike fmin and fmax, these compile to one instruction.
#pragma once

static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

static inline double greater(double a, double b) {
    return a > b ? a : b;
}

static inline double clamped(double x, double low, double high) {
    return lesser(greater(x, low), high);
}
