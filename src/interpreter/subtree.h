// Subtrees that are derived once and placed many times.
//
// Most of what stands on a wall depends only on its symbol, size and goals; Symbol.flags says where
// that holds. Such a shape is derived at the origin, and its leaves are then moved to where it is.
// That is so with the caches off too, which is why they change no bit of the output.
#pragma once

#include "derivation/derivation.h"

// False if the shape must be derived where it is.
bool subtree_place(Derivation *derivation, const Pending *pending);
