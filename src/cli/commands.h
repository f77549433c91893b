// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/Report.h"

namespace fleshout::cli {

// Each fills in the report as it goes, so that an error does not lose what was done before it.
// They throw `Usage_error` and `SR::File_error`.
void run_wire(const Arguments& arguments, Report& report);
void run_derive(const Arguments& arguments, Report& report);
void run_check(const Arguments& arguments, Report& report);

// Throws `Usage_error` if writing `output` would replace an input.
void protect_inputs(const Arguments& arguments, const std::filesystem::path& output);

// Reads the wire frame, once it is known that the files to write can be written.
SR::Wire_frame_file read_input(const Arguments& arguments, const SR::Read_options& options,
                               Report& report);

// Marks the diagnostics and repairs of the report on the wire frame, if that was asked for.
void explain(const Arguments& arguments, const SR::Wire_frame& wire_frame, const Report& report);

}  // namespace fleshout::cli
