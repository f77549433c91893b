// SPDX-License-Identifier: GPL-3.0-or-later
// The commands that begin with a solid.

#include "cli/commands.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/drawing.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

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

template <class Shape>
void derive_views(const Arguments& arguments, const Shape& shape, Report& report) {
  std::vector<SR::Side> sides = arguments.reading.sides;
  if (sides.empty()) sides = {SR::Side::front, SR::Side::top, SR::Side::right};
  std::vector<SR::Projection> projections(sides.size());
  std::transform(sides.begin(), sides.end(), projections.begin(), SR::projection_from);
  SR::Derived_views derived = SR::derive_views(shape, projections);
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

struct Cad_solid {
  SR::Solid solid;
  std::optional<SR::Unit> unit;
};

// Nothing unless it is a STEP or IGES file.
std::optional<Cad_solid> read_cad_solid(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  if (extension != ".step" && extension != ".stp" && extension != ".iges" && extension != ".igs")
    return std::nullopt;
  SR::Options options;
  options.strict = false;
  const SR::Wire_frame_file file = SR::read_wire_frame(path);
  const SR::Solutions solutions = SR::from_wire_frame(file.wire_frame, options);
  if (solutions.empty())
    throw SR::File_error(path.string() +
                         ": it has no solid: " + solutions.diagnostics().at(0).message);
  return Cad_solid{*solutions.begin(), file.unit};
}

SR::Mesh read_solid_as_mesh(const std::filesystem::path& path) {
  const std::optional<Cad_solid> cad = read_cad_solid(path);
  return cad ? cad->solid.mesh() : SR::read_mesh(path);
}

// The same as moving the solid to the origin. Its drawings reach the extremes that its facets miss.
SR::Views moved_to(const SR::Solid& solid, SR::Views views) {
  const SR::Views drawn =
      SR::faceted(SR::derive_views(solid, {SR::projection_from(SR::Side::top),
                                           SR::projection_from(SR::Side::front)})
                      .views);
  const auto least_of = [](const SR::View& view) {
    SR::Drawn_point low = view.lines.at(0).from;
    for (const SR::Drawn_line& line : view.lines)
      low = {std::min({low.u, line.from.u, line.to.u}), std::min({low.v, line.from.v, line.to.v})};
    return low;
  };
  const SR::Point low{least_of(drawn.views[0]).u, least_of(drawn.views[0]).v,
                      least_of(drawn.views[1]).v};
  for (SR::View& view : views.views) {
    auto& [right, up, offset] = view.projection;
    offset.u -= low.x * right.x + low.y * right.y + low.z * right.z;
    offset.v -= low.x * up.x + low.y * up.y + low.z * up.z;
  }
  return views;
}

}  // namespace

void run_derive(const Arguments& arguments, Report& report) {
  protect_inputs(arguments, *arguments.output);
  report.diagnostic_prefix = "not a solid: ";
  const std::optional<Cad_solid> cad = read_cad_solid(arguments.inputs[0]);
  if (cad && arguments.kind == SR::Input_kind::views)
    return derive_views(arguments, cad->solid, report);
  constexpr std::array derivers{derive_wire_frame, derive_views<SR::Mesh>, derive_sketch,
                                derive_dual};
  derivers.at(static_cast<std::size_t>(*arguments.kind))(
      arguments, cad ? cad->solid.mesh() : SR::read_mesh(arguments.inputs[0]), report);
}

void run_check(const Arguments& arguments, Report& report) {
  const auto judge = [&](const auto& file, const auto& input, const auto& shape) {
    SR::Verdict verdict = SR::check(input, shape, arguments.options);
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
    report.diagnostics = SR::check(file.dual, read_solid_as_mesh(arguments.solid));
    explain(arguments, file, report);
  } else if (kind == SR::Input_kind::sketch) {
    const SR::Sketch_file file = cli::read_sketch(arguments, arguments.reading, report);
    judge(file, file.sketch, read_solid_as_mesh(arguments.solid));
  } else if (kind == SR::Input_kind::views) {
    const std::optional<Cad_solid> cad = read_cad_solid(arguments.solid);
    SR::Sheet_options reading = arguments.reading;
    reading.unit = cad ? cad->unit : std::nullopt;
    const Sheet_file file = read_sheet(arguments, reading, report);
    const bool is_placed = extension_of(arguments.inputs[0]) == ".json";
    if (cad && file.drawing) {
      take_account(SR::check(*file.drawing, cad->solid), report);
      report.diagnostics = report.account->differences;
      explain(arguments, file, report);
    } else if (cad) {
      judge(file, is_placed ? file.lines.views : moved_to(cad->solid, file.lines.views),
            cad->solid);
    } else {
      const SR::Mesh mesh = SR::read_mesh(arguments.solid);
      judge(file, file.drawing ? SR::views_of(*file.drawing).views : file.lines.views,
            is_placed ? mesh : moved_to_origin(mesh));
    }
  } else {
    const SR::Wire_frame_file file = read_edges(arguments, arguments.reading, report);
    judge(file, file.wire_frame, read_solid_as_mesh(arguments.solid));
  }
  report.is_check = true;
  if (report.diagnostics.empty())
    return succeed(report,
                   arguments.solid.string() +
                       (report.account ? " is the part on this drawing" : " is a solid that fits"));
  if (report.account) report.headline = arguments.solid.string() + " differs from this drawing";
  if (report.diagnostics[0].kind == "bad_input") return report.account.reset();
  report.exit_status = Exit_status::no_solid;
  report.status = SR::Status::none;
  report.diagnostic_prefix = arguments.solid.string() + " is no answer: ";
}

}  // namespace fleshout::cli
