// From an output's options to the pictures of a run.
#pragma once

#include "include/mullion-io.h"
#include "render/picture_sink.h"

// Checks the options that concern pictures, and gives at least one shot. The n-th is for the n-th
// picture, and the last for all further ones.
bool shots_read(const MullionOutputOptions *options, Shots *shots, Diagnostics *diagnostics);

// The size and samples that the options ask for, of a whole picture or of a panel.
PictureOptions picture_options_of(const MullionOutputOptions *options, bool is_panel);

// Stages a file for each path, and adds its shot to the sink.
bool pictures_stage(PictureSink *pictures, const Shots *shots, const Strings *paths,
                    Staging *staging);
