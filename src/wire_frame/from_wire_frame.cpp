// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include "complex/input_checks.h"
#include "wire_frame/engine.h"

#include <optional>
#include <string>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Solutions from_wire_frame(const Wire_frame& wire_frame, const Options& options) {
  if (std::optional<Diagnostic> fault = find_malformed(wire_frame))
    return Solutions::invalid(*fault);
  for (const auto* points : {&options.solid_points, &options.empty_points}) {
    if (std::optional<Diagnostic> fault = find_malformed(*points))
      return Solutions::invalid(*fault);
  }
  auto result = std::make_shared<Reconstruction>();
  result->options = options;
  Monitor monitor(options, wire_frame.edges.size());
  try {
    monitor.begin_stage("input checks");
    Skeleton& skeleton = result->complex->skeleton;
    skeleton = make_skeleton(raw_edges_of(wire_frame), monitor);
    if (skeleton.edges.empty())
      return Solutions::invalid({"bad_input", "there is no edge of any length", {}, {}});

    monitor.begin_stage("planar graphs");
    flesh_out(*result, find_planar_graphs(skeleton, monitor), monitor);
    if (result->has_solid()) count_solids(*result, monitor);
  } catch (const Stopped&) {
    result->diagnostics.push_back(
        {"stopped", "stopped in the stage \"" + std::string(monitor.stage()) + "\"", {}, {}});
  }
  result->stage_times = monitor.stage_times();
  return Solutions(std::move(result));
}

}  // namespace CGAL::Solid_reconstruction
