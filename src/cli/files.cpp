// SPDX-License-Identifier: GPL-3.0-or-later
// The handling of files that the commands share.

#include "cli/commands.h"

namespace fleshout::cli {

namespace fs = std::filesystem;

void protect_inputs(const Arguments& arguments, const fs::path& output) {
  std::error_code missing;
  if (fs::equivalent(arguments.input, output, missing) ||
      fs::equivalent(arguments.solid, output, missing)) {
    throw Usage_error(output.string() +
                      " is an input, and will not be written over; choose another name");
  }
}

SR::Wire_frame_file read_input(const Arguments& arguments, const SR::Read_options& options,
                               Report& report) {
  if (arguments.output) {
    SR::check_solid_path(*arguments.output);
    protect_inputs(arguments, *arguments.output);
  }
  if (arguments.explanation) {
    SR::check_explanation_path(*arguments.explanation);
    protect_inputs(arguments, *arguments.explanation);
  }
  SR::Wire_frame_file file = SR::read_wire_frame(arguments.input, options);
  report.notes = std::move(file.notes);
  report.origin_name = file.wire_frame.origin_name;
  return file;
}

void explain(const Arguments& arguments, const SR::Wire_frame& wire_frame, const Report& report) {
  if (!arguments.explanation) return;
  for (const Report::Solid& solid : report.solids) {
    if (std::error_code missing;
        solid.file && fs::equivalent(*solid.file, *arguments.explanation, missing)) {
      throw Usage_error(*solid.file + " holds a solid; choose another name for --explain");
    }
  }
  std::vector<SR::Diagnostic> marks = report.diagnostics;
  for (const SR::Repair& repair : report.relaxation.repairs)
    marks.push_back(describe(repair, report.origin_name));
  SR::write_explanation(*arguments.explanation, wire_frame, marks);
}

}  // namespace fleshout::cli
