// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/from_given_solids.h"

#include "curved/curve_faults.h"
#include "curved/mesh_solid.h"
#include "curved/shells.h"
#include "fitting/conversions.h"
#include "solid/Curved_boundary.h"

namespace CGAL::Solid_reconstruction::internal {

Result from_given_solids(Brep brep, const Options& options, Monitor& monitor) {
  const Table<Face, Brep::Face_data> given = brep.faces;
  merge_flat_faces(brep, [&](Face a, Face b) {
    const auto outward = [&](Face face) {
      return given[face].surface->axis * (given[face].faces_front ? 1 : -1);
    };
    return length(outward(a) - outward(b)) <= margin::long_computation;
  });
  Result result = std::make_shared<Reconstruction>();
  result->options = options;
  result->stage_counts = {brep.places.size(), brep.edges.size(), brep.faces.size()};
  monitor.begin_stage("meshing");
  Meshed_solid meshed = mesh_solid(brep, true, options, monitor);
  const Brep_mesh& mesh = meshed.solid.boundary().curved->mesh;
  const auto is_solid = [&](const Point& point) {
    return is_material(brep, mesh, approximate(point));
  };
  const std::size_t bodies = brep.number_of_bodies();
  if ((options.connected && bodies > 1) || (options.manifold && !brep.is_manifold) ||
      !std::all_of(options.solid_points.begin(), options.solid_points.end(), is_solid) ||
      std::any_of(options.empty_points.begin(), options.empty_points.end(), is_solid)) {
    result->fail(against_options(options));
    return result;
  }
  result->diagnostics.push_back(
      diagnostic_of(Diagnostic_kind::given_faces,
                    bodies == 1 ? "the file has the faces of its solid, and those were used"
                                : "the file has the faces of " + std::to_string(bodies) +
                                      " bodies; those were used, and the bodies kept apart"));
  take_first(std::move(meshed), *result);
  result->set_count({1, true});
  return result;
}

}  // namespace CGAL::Solid_reconstruction::internal
