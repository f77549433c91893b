// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/Report.h"

namespace fleshout::cli {

// Each fills in the report as it goes, so that an error does not lose what was done before it.
// They throw `Usage_error` and `SR::File_error`.
void run_wire(const Arguments& arguments, Report& report);
void run_derive(const Arguments& arguments, Report& report);
void run_check(const Arguments& arguments, Report& report);

// Throws `Usage_error` if writing `output` would replace `input`.
void protect_input(const std::filesystem::path& input, const std::filesystem::path& output);

}  // namespace fleshout::cli
