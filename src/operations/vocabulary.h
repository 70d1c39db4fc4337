// The operations and functions that successors can use.
#pragma once

#include "cga/builtin.h"

extern const Vocabulary VOCABULARY;
