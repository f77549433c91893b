// SPDX-License-Identifier: GPL-3.0-or-later
// The commands that begin with a solid.

#include "cli/commands.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/check.h>

namespace fleshout::cli {
namespace {

void succeed(Report& report, std::string headline) {
  report.exit_status = Exit_status::success;
  report.status = SR::Status::unique;
  report.count = 1;
  report.headline = std::move(headline);
}

}  // namespace

void run_derive(const Arguments& arguments, Report& report) {
  protect_inputs(arguments, *arguments.output);
  SR::Derived_wire_frame derived = SR::derive_wire_frame(SR::read_mesh(arguments.input));
  if (!derived.faults.empty()) {
    report.diagnostics = std::move(derived.faults);
    report.diagnostic_prefix = "not a solid: ";
    return;
  }
  SR::write_wire_frame(*arguments.output, derived.wire_frame);
  report.stages.vertices = derived.wire_frame.vertices.size();
  report.stages.edges = derived.wire_frame.edges.size();
  succeed(report, std::to_string(report.stages.vertices) + " vertices and " +
                      std::to_string(report.stages.edges) + " edges -> " +
                      arguments.output->string());
}

void run_check(const Arguments& arguments, Report& report) {
  const SR::Wire_frame_file file = read_input(arguments, arguments.reading, report);
  SR::Verdict verdict =
      SR::check(file.wire_frame, SR::read_mesh(arguments.solid), arguments.options);
  report.diagnostics = std::move(verdict.faults);
  report.relaxation = verdict.relaxation;
  explain(arguments, file.wire_frame, report);
  if (report.diagnostics.empty())
    return succeed(report, arguments.solid.string() + " is a solid with this wire frame");
  report.exit_status = Exit_status::no_solid;
  report.status = SR::Status::none;
  report.diagnostic_prefix = arguments.solid.string() + " is no answer: ";
}

}  // namespace fleshout::cli
