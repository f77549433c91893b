// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// A solid as a Nef polyhedron. This header is slow to compile: include it in few files.
#pragma once

#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/internal/shells.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Nef_polyhedron_3.h>
#include <CGAL/Polyhedron_3.h>

#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {

// Combines in a balanced tree, so that no operand takes part in more than log n operations.
template <class Nef, class Operation>
Nef combine(std::vector<Nef> parts, Operation operation) {
  for (std::size_t step = 1; step < parts.size(); step *= 2) {
    for (std::size_t i = 0; i + step < parts.size(); i += 2 * step) {
      parts[i] = operation(parts[i], parts[i + step]);
    }
  }
  return parts.front();
}

// Marks the volumes that an odd number of facets separate from infinity.
template <class Structure>
struct Fill_by_parity : Modifier_base<Structure> {
  void operator()(Structure& structure) override {
    using Volume = decltype(&*structure.volumes_begin());
    std::multimap<Volume, Volume> neighbours;
    for (auto f = structure.halffacets_begin(); f != structure.halffacets_end(); ++f) {
      neighbours.emplace(&*f->incident_volume(), &*f->twin()->incident_volume());
    }
    std::vector<Volume> pending{&*structure.volumes_begin()};
    std::set<Volume> seen{pending.front()};
    while (!pending.empty()) {
      const Volume volume = pending.back();
      pending.pop_back();
      for (auto [next, end] = neighbours.equal_range(volume); next != end; ++next) {
        if (!seen.insert(next->second).second) continue;
        next->second->mark() = !volume->mark();
        pending.push_back(next->second);
      }
    }
    for (auto s = structure.sfaces_begin(); s != structure.sfaces_end(); ++s) {
      s->mark() = s->volume()->mark();
    }
  }
};

// The closed region within one shell.
template <class Nef>
Nef enclosed_by(const Mesh_shell& shell) {
  using Polyhedron = Polyhedron_3<typename Nef::Kernel>;
  if (!shell.touches_itself) {
    Polyhedron polyhedron;
    copy_to_face_graph(shell.mesh, polyhedron);
    return Nef(polyhedron);
  }
  // Nef's constructor cannot take such a shell, so it is put together from its triangles.
  std::vector<Nef> triangles;
  for (const Cycle& polygon : shell.mesh.polygons) {
    const auto corner = [&](std::size_t i) {
      return shell.mesh.points[polygon[i]].to<typename Nef::Point_3>();
    };
    Polyhedron triangle;
    triangle.make_triangle(corner(0), corner(1), corner(2));
    triangles.emplace_back(triangle);
  }
  Nef surface = combine(std::move(triangles), [](const Nef& a, const Nef& b) { return a + b; });
  Fill_by_parity<typename Nef::SNC_structure> fill;
  surface.delegate(fill, false, false);
  return surface;
}

}  // namespace internal

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// The solid as a closed, regular Nef polyhedron, with its cavities and contacts.
/// \tparam Nef a `Nef_polyhedron_3` on a Cartesian kernel with exact constructions
/// \param solid any solid; a curved one is taken within its facets
template <class Nef = Nef_polyhedron_3<Exact_predicates_exact_constructions_kernel>>
Nef to_nef(const Solid& solid) {
  std::vector<Nef> regions;
  for (const internal::Mesh_shell& shell : internal::shells_of(solid.mesh(Mesh_faces::triangles))) {
    regions.push_back(internal::enclosed_by<Nef>(shell));
  }
  if (regions.size() == 1) return regions.front();
  // A point is material when it is within an odd number of shells.
  return internal::combine(std::move(regions), [](const Nef& a, const Nef& b) { return a ^ b; })
      .regularization();
}

/// @}

}  // namespace CGAL::Solid_reconstruction
