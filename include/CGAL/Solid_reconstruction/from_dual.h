// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Every polyhedron with given planes and adjacencies (Heath, Paripati and Roach, 1990).
#pragma once

#include <CGAL/Solid_reconstruction/Dual.h>
#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>

#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// The first method that, on its own, finds all edges of the first polyhedron. They are tried in
/// the order `reconstruct`, `shared_faces`, `quadrilaterals`, `deduction`, `engine`.
enum class Dual_route {
  reconstruct,     ///< The paper's RECONSTRUCT finished every face from its facet graph.
  shared_faces,    ///< It finished some, whose edges were passed on until all were finished.
  quadrilaterals,  ///< The paper's section 6, as no face has more than four neighbours.
  engine,          ///< What stayed open was decided as a wire frame with optional edges.
  deduction        ///< Two rules sufficed: neighbours share an edge, and every border is closed.
};

/// The name of the enumerator.
std::string_view to_string(Dual_route route);

/// A part of the surface that the removal of a few faces cuts off.
struct Feature {
  enum class Kind {
    boss,          ///< It holds material.
    pocket,        ///< It holds none, and opens into one face, or into two that meet.
    through_hole,  ///< It holds none, and opens into two holes of faces or more.
    slot           ///< An open groove from one face to another, which parts the face that it is in.
  };

  Kind kind;
  /// The faces that it stands on: an articulation point, or a separation pair. There are more
  /// for a branching hole or strut. A slot has the two faces at its ends and the two beside it.
  std::vector<std::size_t> base;
  std::vector<std::size_t> faces;  ///< Its own, without those of features that stand within them.
};

/// The name of the enumerator.
std::string_view to_string(Feature::Kind kind);

/// The polyhedra, with what was learnt of the first.
class Dual_solutions : public Solutions {
public:
  /// It has no meaning if there is no solid.
  Dual_route route() const { return details_.route; }

  /// For each of its `Solid::faces()`, the index in `Dual::planes`. Empty unless it is a manifold.
  const std::vector<std::size_t>& face_numbers() const { return details_.face_numbers; }

  /// By indices into `Dual::planes`. They are sought only in a manifold.
  const std::vector<Feature>& features() const { return details_.features; }

  /// \cond
  struct Details {
    Dual_route route = Dual_route::engine;
    std::vector<std::size_t> face_numbers;
    std::vector<Feature> features;
  };
  Dual_solutions(Solutions solids, Details details)
      : Solutions(std::move(solids)), details_(std::move(details)) {}
  /// \endcond

private:
  Details details_;
};

/// Finds every manifold, of any genus, that has exactly this dual. If there is none, it finds the
/// solids that have it and touch themselves, unless `Options::manifold` is set. Each answer has
/// been validated against the input. All is exact: the options on tolerance and repair do not
/// apply.
///
/// There is no precondition: bad data gives `Status::invalid` or `Status::none`, with diagnostics
/// that name the faces.
/// \param dual the planes, and the pairs of faces that share an edge
/// \param options which solids are wanted, and how much work to spend
Dual_solutions from_dual(const Dual& dual, const Options& options = {});

/// @}

}  // namespace CGAL::Solid_reconstruction
