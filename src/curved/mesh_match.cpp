// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/mesh_match.h"

#include "fitting/Box_tree.h"
#include "fitting/conversions.h"
#include "solid/Curved_boundary.h"
#include "solid/validation.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Corners = std::array<Place, 3>;

std::vector<Corners> corners_of(const Point_set& points, const std::vector<Triangle>& triangles) {
  const double scale = 1 / nearest_double(points.scale());
  std::vector<Corners> all;
  all.reserve(triangles.size());
  for (const auto& [a, b, c] : triangles)
    all.push_back({points.approximate(a) * scale, points.approximate(b) * scale,
                   points.approximate(c) * scale});
  return all;
}

class Triangle_index {
public:
  explicit Triangle_index(std::vector<Corners> all) : triangles(std::move(all)) {
    std::vector<Box> boxes;
    for (const auto& [a, b, c] : triangles) boxes.push_back(box_of({a, b, c}));
    tree_ = Box_tree(boxes);
  }

  bool is_near(const Place& place, double reach) const {
    const Box around = Box{place, place}.widened(reach);
    bool is_found = false;
    tree_.search([&](const Box& box) { return !is_found && box.overlaps(around); },
                 [&](std::size_t i) { is_found = distance(triangles[i], place) <= reach; });
    return is_found;
  }

  std::vector<Corners> triangles;

private:
  static double distance(const Corners& t, const Place& place) {
    const Place n = normal(t[0], t[1], t[2]);
    double least = Box::infinity;
    bool is_above = true;
    for (std::size_t i = 0; i < 3; ++i) {
      least = std::min(least, distance_to_segment(t[i], t[(i + 1) % 3], place));
      is_above = is_above && dot(normal(t[i], t[(i + 1) % 3], place), n) > 0;
    }
    return is_above ? std::abs(dot(place - t[0], unit(n))) : least;
  }

  Box_tree tree_;
};

// The places of each surface that are far from the other.
Findings differences(const Triangle_index& given, const Solid& solid, double reach,
                     Monitor& monitor) {
  const Brep_mesh& mesh = solid.boundary().curved->mesh;
  std::vector<Triangle> triangles;
  for (const Face_mesh& face : mesh.faces)
    triangles.insert(triangles.end(), face.triangles.begin(), face.triangles.end());
  const Triangle_index wanted(corners_of(*mesh.points, triangles));
  Findings findings;
  const auto compare = [&](const Triangle_index& own, const Triangle_index& other,
                           Diagnostic_kind kind, const char* before, const char* after) {
    for (const auto& [a, b, c] : own.triangles) {
      monitor.check();
      for (const Place& place : {a, mean_of({a, b, c})}) {
        if (other.is_near(place, reach)) continue;
        findings.add([&] {
          const Point point = rounded(place, reach / 100);
          return diagnostic_of(kind, before + to_string(point) + after, {point});
        });
        break;
      }
    }
  };
  compare(wanted, given, Diagnostic_kind::missing_crease, "the input calls for a face at ",
          " that the solid lacks");
  compare(given, wanted, Diagnostic_kind::extra_crease, "the solid has a face at ",
          " that the input does not call for");
  return findings;
}

}  // namespace

Verdict match_mesh(const Solutions& solutions, const Mesh& mesh, Monitor& monitor) {
  constexpr std::size_t most_solids = 100;
  if (solutions.empty()) return Verdict{solutions.diagnostics(), {}};
  const Relaxation& relaxation = solutions.relaxation();
  const double reach = 2 * relaxation.chord + relaxation.tolerance + relaxation.deviation +
                       solutions.begin()->boundary().curved->brep.slack;
  Findings faults;
  Triangle_soup soup = soup_of(mesh, {}, reach, faults);
  if (faults.empty()) validate(soup, {}, faults, monitor);
  if (!faults.empty()) return Verdict{std::move(faults).take(), {}};

  const Triangle_index given(corners_of(soup.points, soup.triangles));
  std::optional<Findings> fewest;
  std::size_t tried = 0;
  for (const Solid& solid : solutions) {
    Findings own = differences(given, solid, reach, monitor);
    if (!fewest || own.size() < fewest->size()) fewest = std::move(own);
    if (fewest->empty() || ++tried == most_solids) break;
  }
  return Verdict{std::move(*fewest).take(), relaxation};
}

}  // namespace CGAL::Solid_reconstruction::internal
