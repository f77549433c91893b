// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/meshes/rounding.h"

#include "fitting/margins.h"
#include "geometry/numbers.h"
#include "io/text/numbers.h"
#include "solid/validation.h"
#include "support/Diagnostic_kind.h"

#include <cmath>
#include "solid/Boundary.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// `round(coordinate)` returns whether it has changed it. Returns whether any has changed.
template <class Round>
bool round_points(Mesh& mesh, Round round) {
  bool moved = false;
  for (Point& point : mesh.points) {
    for (Rational* coordinate : {&point.x, &point.y, &point.z}) moved = round(*coordinate) || moved;
  }
  return moved;
}

bool round_to_decimal(Rational& coordinate) {
  if (decimal_places(coordinate)) return false;
  const double nearest = nearest_double(coordinate);
  coordinate = std::abs(nearest) < margin::largest_double ? shortest_decimal(nearest)
                                                          : Rational(Integer(coordinate));
  return true;
}

bool round_to_float(Rational& coordinate) {
  const Rational rounded = shortest_decimal(static_cast<float>(
      std::clamp(nearest_double(coordinate), -margin::largest_float, margin::largest_float)));
  return std::exchange(coordinate, rounded) != rounded;
}

// The mesh is closed by construction, so only its embedding can have suffered.
std::vector<Diagnostic> find_damage(const Mesh& mesh, const std::string& when) {
  Findings faults;
  const Triangle_soup soup = soup_of(mesh, {}, 0, faults);
  for (const std::size_t polygon : soup.without_area) {
    const Point& place = mesh.points[mesh.polygons[polygon][0]];
    faults.add([&] {
      return diagnostic_of(Diagnostic_kind::rounding,
                           "a triangle at " + to_string(place) + " has no area", {place});
    });
  }
  Monitor monitor({}, mesh.polygons.size());
  find_self_intersections(soup, Triangle_tree(soup.points, soup.triangles, monitor), faults,
                          monitor);
  std::vector<Diagnostic> warnings = std::move(faults).take();
  for (Diagnostic& warning : warnings)
    warning = diagnostic_of(Diagnostic_kind::rounding, "warning: " + when + ", " + warning.message,
                            warning.at);
  return warnings;
}

}  // namespace

Written_mesh mesh_to_write(const Solid& solid, Mesh_faces faces) {
  Mesh mesh = solid.mesh(faces);
  const bool moved = round_points(mesh, round_to_decimal);
  if (moved && faces != Mesh_faces::triangles)
    return mesh_to_write(solid, Mesh_faces::triangles);  // Only those stay flat.
  std::vector<Diagnostic> warnings;
  if (moved || !solid.is_exact() || solid.boundary().curved)
    warnings = find_damage(mesh, "as written");
  return {std::move(mesh), std::move(warnings)};
}

std::vector<Diagnostic> check_in_single_precision(Mesh triangles) {
  if (!round_points(triangles, round_to_float)) return {};
  return find_damage(triangles, "in the single precision in which most programs read STL");
}

}  // namespace CGAL::Solid_reconstruction::internal
