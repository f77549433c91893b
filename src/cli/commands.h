// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/Report.h"
#include "cli/Watch.h"

#include <CGAL/Solid_reconstruction/from_drawing.h>

namespace fleshout::cli {

// Each fills in the report as it goes, so that an error does not lose what was done before it.
// They throw `Usage_error` and `SR::File_error`, as does all else here.
void run_wire(const Arguments& arguments, Report& report);
void run_views(const Arguments& arguments, Report& report);
void run_sketch(const Arguments& arguments, Report& report);
void run_dual(const Arguments& arguments, Report& report);
void run_unfold(const Arguments& arguments, Report& report);
void run_derive(const Arguments& arguments, Report& report);
void run_check(const Arguments& arguments, Report& report);

std::string extension_of(const std::filesystem::path& path);  // In lower case.

// Refuses an `output` that would replace an input.
void protect_inputs(const Arguments& arguments, const std::filesystem::path& output);

// These read the input, once it is known that the files to write can be written.
SR::Wire_frame_file read_edges(const Arguments& arguments, const SR::Sheet_options& options,
                               Report& report);

// An annotated drawing, or else views.
struct Sheet_file {
  std::optional<SR::Drawing> drawing;
  SR::Views_file lines;
  std::optional<SR::Unit> unit;
};
Sheet_file read_sheet(const Arguments& arguments, const SR::Sheet_options& options, Report& report);

SR::Sketch_file read_sketch(const Arguments& arguments, const SR::Sheet_options& options,
                            Report& report);

struct Dual_file {
  SR::Dual dual;
  std::optional<SR::Unit> unit = {};
};
Dual_file read_planes(const Arguments& arguments, const SR::Sheet_options& options, Report& report);

// It may have taken the views otherwise than the reading did.
void take_account(std::optional<SR::Account> account, Report& report);

// Lists as many solids as were asked for, and writes them if that was asked too.
void write_solids(const Arguments& arguments, const SR::Solutions& solutions,
                  std::optional<SR::Unit> unit, Watch& watch, Report& report);

// Writes those of the report, if that was asked for, and notes the files.
void write_flat_patterns(const Arguments& arguments, Report& report);

// These mark the diagnostics and repairs of the report on the input, if that was asked for.
void explain(const Arguments& arguments, const SR::Wire_frame_file& file, const Report& report);
void explain(const Arguments& arguments, const Sheet_file& file, const Report& report);
void explain(const Arguments& arguments, const SR::Sketch_file& file, const Report& report);

void explain(const Arguments& arguments, const Dual_file& file, const Report& report);

}  // namespace fleshout::cli
