// SPDX-License-Identifier: GPL-3.0-or-later
// The commands that begin with a solid.

#include "cli/commands.h"

#include <CGAL/Solid_reconstruction/check.h>

#include <algorithm>

namespace fleshout::cli {
namespace {

void succeed(Report& report, std::string headline) {
  report.exit_status = Exit_status::success;
  report.status = SR::Status::unique;
  report.count = 1;
  report.headline = std::move(headline);
}

void derive_wire_frame(const Arguments& arguments, const SR::Mesh& mesh, Report& report) {
  SR::Derived_wire_frame derived = SR::derive_wire_frame(mesh);
  report.diagnostics = std::move(derived.faults);
  if (!report.diagnostics.empty()) return;
  SR::write_wire_frame(*arguments.output, derived.wire_frame);
  report.stages.vertices = derived.wire_frame.vertices.size();
  report.stages.edges = derived.wire_frame.edges.size();
  succeed(report, std::to_string(report.stages.vertices) + " vertices and " +
                      std::to_string(report.stages.edges) + " edges -> " +
                      arguments.output->string());
}

void derive_views(const Arguments& arguments, const SR::Mesh& mesh, Report& report) {
  std::vector<SR::Side> sides = arguments.reading.sides;
  if (sides.empty()) sides = {SR::Side::front, SR::Side::top, SR::Side::right};
  std::vector<SR::Projection> projections(sides.size());
  std::transform(sides.begin(), sides.end(), projections.begin(), SR::projection_from);
  SR::Derived_views derived = SR::derive_views(mesh, projections);
  report.diagnostics = std::move(derived.faults);
  if (!report.diagnostics.empty()) return;
  for (std::size_t i = 0; i < sides.size(); ++i) derived.views.views[i].name = to_string(sides[i]);
  SR::write_views(*arguments.output, derived.views);
  succeed(report, std::to_string(sides.size()) + " views -> " + arguments.output->string());
}

void derive_sketch(const Arguments& arguments, const SR::Mesh& mesh, Report& report) {
  SR::Derived_sketch derived = SR::derive_sketch(mesh);
  report.diagnostics = std::move(derived.faults);
  if (!report.diagnostics.empty()) return;
  SR::write_sketch(*arguments.output, derived.sketch);
  succeed(report,
          std::to_string(derived.sketch.lines.size()) + " lines -> " + arguments.output->string());
}

void derive_dual(const Arguments& arguments, const SR::Mesh& mesh, Report& report) {
  SR::Derived_dual derived = SR::derive_dual(mesh);
  report.diagnostics = std::move(derived.faults);
  if (!report.diagnostics.empty()) return;
  SR::write_dual(*arguments.output, derived.dual);
  succeed(report, std::to_string(derived.dual.planes.size()) + " faces and " +
                      std::to_string(derived.dual.adjacent.size()) + " adjacent pairs -> " +
                      arguments.output->string());
}

std::string extension_of(const std::filesystem::path& path) {
  std::string extension = path.extension().string();
  std::transform(extension.begin(), extension.end(), extension.begin(),
                 [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return extension;
}

// A sheet does not say where the part is, and is read with its least corner at the origin.
SR::Mesh moved_to_origin(SR::Mesh mesh) {
  SR::Point low = mesh.points.at(mesh.polygons.at(0).at(0));
  for (const SR::Cycle& polygon : mesh.polygons) {
    for (const std::size_t i : polygon) {
      const SR::Point& p = mesh.points[i];
      low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    }
  }
  for (SR::Point& p : mesh.points) p = {p.x - low.x, p.y - low.y, p.z - low.z};
  return mesh;
}

}  // namespace

void run_derive(const Arguments& arguments, Report& report) {
  protect_inputs(arguments, *arguments.output);
  report.diagnostic_prefix = "not a solid: ";
  constexpr std::array derivers{derive_wire_frame, derive_views, derive_sketch, derive_dual};
  derivers.at(static_cast<std::size_t>(*arguments.kind))(
      arguments, SR::read_mesh(arguments.inputs[0]), report);
}

void run_check(const Arguments& arguments, Report& report) {
  const auto judge = [&](const auto& file, const auto& input, const SR::Mesh& mesh) {
    SR::Verdict verdict = SR::check(input, mesh, arguments.options);
    report.diagnostics = std::move(verdict.faults);
    report.relaxation = verdict.relaxation;
    explain(arguments, file, report);
  };
  const SR::Input_kind kind = arguments.kind ? *arguments.kind
                              : arguments.inputs.size() > 1
                                  ? SR::Input_kind::views
                                  : SR::guess_input_kind(arguments.inputs[0], arguments.reading);
  if (kind != SR::Input_kind::views && arguments.inputs.size() > 1)
    throw Usage_error("only views can be in several files");
  if (kind == SR::Input_kind::dual) {
    const Dual_file file = read_planes(arguments, arguments.reading, report);
    report.diagnostics = SR::check(file.dual, SR::read_mesh(arguments.solid));
    explain(arguments, file, report);
  } else if (kind == SR::Input_kind::sketch) {
    const SR::Sketch_file file = cli::read_sketch(arguments, arguments.reading, report);
    judge(file, file.sketch, SR::read_mesh(arguments.solid));
  } else if (kind == SR::Input_kind::views) {
    const SR::Views_file file = read_drawings(arguments, arguments.reading, report);
    const SR::Mesh mesh = SR::read_mesh(arguments.solid);
    judge(file, file.views,
          extension_of(arguments.inputs[0]) == ".json" ? mesh : moved_to_origin(mesh));
  } else {
    const SR::Wire_frame_file file = read_edges(arguments, arguments.reading, report);
    judge(file, file.wire_frame, SR::read_mesh(arguments.solid));
  }
  if (report.diagnostics.empty())
    return succeed(report, arguments.solid.string() + " is a solid that fits");
  if (report.diagnostics[0].kind == "bad_input") return;
  report.exit_status = Exit_status::no_solid;
  report.status = SR::Status::none;
  report.diagnostic_prefix = arguments.solid.string() + " is no answer: ";
}

}  // namespace fleshout::cli
