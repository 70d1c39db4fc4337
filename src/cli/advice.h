// Notes on what a run has assumed or left out, each with the flag that changes it.
#pragma once

#include "cli/job.h"

// Once the rules and the city are loaded.
void advise_on_input(const Job *job);
// Once a job has run.
void advise_on_output(const Job *job);
