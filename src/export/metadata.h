// JSON that several formats hold.
#pragma once

#include "base/json.h"
#include "derivation/building.h"

void json_origin(Buffer *json, const Origin *origin);
void json_goals(Buffer *json, const Building *building);
