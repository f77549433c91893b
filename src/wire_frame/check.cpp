// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/check.h>

#include "complex/input_checks.h"
#include "solid/validation.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

void compare(const Point_set& points, const Seam& seam,
             const std::vector<Skeleton::Edge_data>& drawn, Findings& faults) {
  const auto fault = [&](const char* kind, const char* subject, const char* predicate) {
    faults.add([&] {
      const std::string place =
          describe(points, seam.ends, seam.drawn ? drawn[*seam.drawn].line : 0);
      return at_segment(kind, subject + place + predicate, points, seam.ends);
    });
  };
  if (!seam.drawn) {
    if (seam.is_crease)
      fault("extra_crease", "the solid has a crease ", " that the wire frame lacks");
  } else if (needs_faces(drawn[*seam.drawn].role) && !seam.is_on_surface) {
    fault("missing_crease", "the edge ", " is not on the solid");
  } else if (drawn[*seam.drawn].role == Role::certain && !seam.is_crease) {
    fault("missing_crease", "the edge ", " lies flat on the solid");
  }
}

}  // namespace

Derived_wire_frame derive_wire_frame(const Mesh& mesh) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Surface surface = surface_of(mesh, {}, faults);
  Raw_edges creases;
  for (const Seam& seam : validate(surface, {}, faults, monitor)) {
    if (seam.is_crease) creases.edges.push_back({seam.ends, Role::certain, 0});
  }
  creases.points = std::move(surface.points);
  return {to_wire_frame(make_skeleton(std::move(creases), monitor)), std::move(faults).take()};
}

std::vector<Diagnostic> check(const Mesh& mesh) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Surface surface = surface_of(mesh, {}, faults);
  validate(surface, {}, faults, monitor);
  return std::move(faults).take();
}

std::vector<Diagnostic> check(const Wire_frame& wire_frame, const Mesh& mesh) {
  if (std::optional<Diagnostic> fault = find_malformed(wire_frame)) return {*fault};
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Surface surface = surface_of(mesh, wire_frame.vertices, faults);
  if (!faults.empty()) return std::move(faults).take();
  std::vector<Skeleton::Edge_data> drawn;
  drawn.reserve(wire_frame.edges.size());
  for (const auto& [source, target, kind, line] : wire_frame.edges) {
    drawn.push_back(
        {{surface.extra[source], surface.extra[target]}, static_cast<Role>(kind), line});
  }
  for (const Seam& seam : validate(surface, drawn, faults, monitor))
    compare(surface.points, seam, drawn, faults);
  return std::move(faults).take();
}

}  // namespace CGAL::Solid_reconstruction
