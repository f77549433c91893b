// SPDX-License-Identifier: GPL-3.0-or-later
#include "helpers/measures.h"

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>
#include <map>

namespace CGAL::Solid_reconstruction::test {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;

Signature signature_of(const Mesh& mesh) {
  Signature sum;
  const auto height = [](const Point& p) { return Rational(p.x + 31 * p.y + 997 * p.z); };
  for (const Cycle& polygon : mesh.polygons) {
    for (std::size_t i = 2; i < polygon.size(); ++i) {
      const Point& a = mesh.points[polygon[0]];
      const Point& b = mesh.points[polygon[i - 1]];
      const Point& c = mesh.points[polygon[i]];
      const Rational volume = (a.x * (b.y * c.z - b.z * c.y) + a.y * (b.z * c.x - b.x * c.z) +
                               a.z * (b.x * c.y - b.y * c.x)) /
                              6;
      const Rational p = height(a);
      const Rational q = height(b);
      const Rational r = height(c);
      sum.first += volume;
      sum.second += volume * ((p + q + r) * (p + q + r) + p * p + q * q + r * r) / 20;
    }
  }
  return sum;
}

std::vector<Signature> checked_signatures(const Wire_frame& wire_frame,
                                          const Solutions& solutions) {
  std::vector<Signature> signatures;
  for (const Solid& solid : solutions) {
    EXPECT_TRUE(is_sound_answer(wire_frame, solid));
    signatures.push_back(signature_of(solid.mesh()));
  }
  return signatures;
}

AssertionResult is_manifold_by_index(const Mesh& mesh) {
  std::vector<std::map<std::size_t, std::size_t>> fans(mesh.points.size());
  for (const Cycle& polygon : mesh.polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const std::size_t corner = polygon[(i + 1) % polygon.size()];
      if (!fans[corner].emplace(polygon[i], polygon[(i + 2) % polygon.size()]).second) {
        return AssertionFailure() << "a side is used twice at " << to_string(mesh.points[corner]);
      }
    }
  }
  for (std::size_t v = 0; v < fans.size(); ++v) {
    auto at = fans[v].begin();
    while (at != fans[v].end()) at = fans[v].find(fans[v].extract(at).mapped());
    if (!fans[v].empty())
      return AssertionFailure() << "two fans meet at " << to_string(mesh.points[v]);
  }
  return AssertionSuccess();
}

AssertionResult is_sound_answer(const Wire_frame& wire_frame, const Solid& solid) {
  for (const Mesh_faces faces : {Mesh_faces::polygons, Mesh_faces::triangles}) {
    const Mesh mesh = solid.mesh(faces);
    if (AssertionResult result = is_manifold_by_index(mesh); !result) return result;
    if (signature_of(mesh).first != solid.volume())
      return AssertionFailure() << "the mesh has another volume";
    if (solid.is_manifold() != (mesh.points.size() == solid.vertices().size())) {
      return AssertionFailure() << "points are repeated just if the solid is not manifold";
    }
    if (const auto faults = check(wire_frame, mesh); !faults.empty())
      return AssertionFailure() << faults[0].message;
  }
  return AssertionSuccess();
}

AssertionResult has_one_solid(const Wire_frame& wire_frame, const Rational& volume,
                              bool is_manifold) {
  const Solutions solutions = from_wire_frame(wire_frame);
  if (solutions.status() != Status::unique) {
    return AssertionFailure() << solutions.count() << " solids "
                              << (solutions.diagnostics().empty()
                                      ? ""
                                      : solutions.diagnostics()[0].message);
  }
  const Solid solid = *solutions.begin();
  if (solid.volume() != volume) return AssertionFailure() << "the volume is " << solid.volume();
  if (solid.is_manifold() != is_manifold)
    return AssertionFailure() << "is_manifold() is " << solid.is_manifold();
  return is_sound_answer(wire_frame, solid);
}

AssertionResult points_at(const std::vector<Diagnostic>& diagnostics, const std::string& kind,
                          const Point& place) {
  AssertionResult failure = AssertionFailure();
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.kind == kind &&
        std::count(diagnostic.at.begin(), diagnostic.at.end(), place) > 0)
      return AssertionSuccess();
    failure << diagnostic.kind << ": " << diagnostic.message << '\n';
  }
  return failure;
}

std::set<std::string> kinds_of(const std::vector<Diagnostic>& diagnostics) {
  std::set<std::string> kinds;
  for (const Diagnostic& diagnostic : diagnostics) kinds.insert(diagnostic.kind);
  return kinds;
}

}  // namespace CGAL::Solid_reconstruction::test
