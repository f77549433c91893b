// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The faces of one line drawing (Liu, Lee and Cham, 2002), and a solid lifted from them.
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Sketch.h>
#include <CGAL/Solid_reconstruction/Solutions.h>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// Faces that use every edge of a sketch exactly twice.
struct Interpretation {
  /// By indices into `Sketch_faces::vertices`, and counterclockwise as drawn; holes clockwise.
  std::vector<Polygon_with_holes> faces;

  /// How many numbers had to be chosen to give depth to its solid, apart from the distance to the
  /// viewer. It is 0 if there is no solid.
  std::size_t degrees_of_freedom = 0;

  /// For each curved edge, by the indices of its ends: the points between them, from the first on.
  std::map<std::pair<std::size_t, std::size_t>, std::vector<Drawn_point>> curves = {};

  /// A cycle of one of the faces as it is drawn: its vertices, with the points of its curves.
  std::vector<Drawn_point> outline(const Cycle& cycle,
                                   const std::vector<Drawn_point>& vertices) const;
};

/// What was found in the plane of the drawing.
struct Sketch_faces {
  std::vector<Drawn_point> vertices;  ///< As drawn, in lexicographic order.

  /// Those that have a solid come first, in the order of the solids. There may be interpretations
  /// although there is no solid, as for a drawing made freehand.
  std::vector<Interpretation> interpretations;

  std::size_t cycles_produced = 0;  ///< The distinct cycles that the search came upon.
};

/// A solid for each of the best interpretations. Each stands for all that differ from it only in
/// depth, so the status and the count are those of the interpretations. There are no `stages()`.
class Sketch_solutions : public Solutions {
public:
  const Sketch_faces& faces() const { return faces_; }

  /// \cond
  Sketch_solutions(Solutions solids, Sketch_faces faces)
      : Solutions(std::move(solids)), faces_(std::move(faces)) {}
  /// \endcond

private:
  Sketch_faces faces_;
};

/// Finds the interpretations with the most faces among those that can be polyhedra, and lifts each
/// to the most regular solid that it finds. That solid is a manifold. Seen down the z-axis it is
/// the drawing: exactly, or under a tolerance within `Relaxation::deviation`. The exceptions have a
/// diagnostic each: an oblique drawing, one with `Options::true_lengths`, and curves that had to be
/// straightened.
///
/// There is no precondition: bad data gives `Status::invalid` or `Status::none`, with diagnostics.
/// \param sketch all edges of the part, the hidden ones too
/// \param options of these, `tolerance`, `strict`, `chord`, `true_lengths`, `oblique`, `count_all`,
/// `time_limit` and `progress` apply
Sketch_solutions from_sketch(const Sketch& sketch, const Options& options = {});

/// @}

}  // namespace CGAL::Solid_reconstruction
