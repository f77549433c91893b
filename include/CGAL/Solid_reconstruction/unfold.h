// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The flat pattern of a bent sheet-metal part (Wang, Chen and Wang, 2001).
///
/// The lengths of bends are irrational, so all here is in floating point. Lengths count as equal
/// within a thousandth of the thickness, or four times the deviation of the solid if that is more.
#pragma once

#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>
#include <CGAL/Solid_reconstruction/internal/copy_from_face_graph.h>

#include <array>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionSheetMetal
/// @{

/// How a sheet is measured.
struct Unfold_options {
  /// A bend is as long as its angle in radians times (inner radius + `k_factor` × thickness), and
  /// the flanges are measured up to it on its inner side. It is from 0 to 1. This is the K of
  /// ANSI; the factor k of DIN 6935 is twice as large.
  double k_factor = 0.44;

  /// By default the smallest that fits.
  std::optional<double> thickness;
};

/// A blank, as seen from one of its sides.
struct Flat_pattern {
  /// A corner of a loop, with the side that leaves it. The bulge is the tangent of a quarter of the
  /// angle by which that side turns counterclockwise: 0 for a line, and 1 for half a circle.
  struct Corner {
    double x, y, bulge;
  };
  using Loop = std::vector<Corner>;

  /// Where the sheet turns, and how. For a cone the angle is that about its axis, and the radius
  /// and the length are those at the middle of its line.
  struct Bend {
    double angle;                               ///< In degrees, by which the sheet turns.
    double radius;                              ///< On the inside; 0 if it is sharp.
    bool is_up;                                 ///< Whether the flanges turn towards the viewer.
    double length;                              ///< Of the material that it takes.
    std::array<std::array<double, 2>, 2> line;  ///< The ends of its middle line.
  };

  double thickness = 0;
  double k_factor = 0;
  double area = 0;  ///< Without the holes.
  std::size_t flanges = 0;
  std::vector<Loop> outline;  ///< Counterclockwise. There are several only if they touch.
  std::vector<Loop> holes;    ///< Clockwise.
  std::vector<Loop> formed;   ///< Around embossings, louvres and the like, which are not unfolded.
  std::vector<Bend> bends;    ///< In the order in which they are reached from the first flange.
};

/// The flat patterns of a solid, or the reasons why its largest sheet has none.
struct Unfolding {
  std::optional<Flat_pattern> flat;  ///< That of the largest body of sheet metal.

  /// Why there is none. Or else notes: on formed features, on edges that are not square, on bends
  /// that were fitted to facets, and on bodies that were left out.
  std::vector<Diagnostic> diagnostics;

  std::vector<Flat_pattern> flats = {};  ///< One for each body of sheet metal, the largest first.

  /// A structured binding has two names, for `flat` and `diagnostics`.
  template <std::size_t Index>
  auto& get() & {
    return std::get<Index>(std::tie(flat, diagnostics));
  }
  /// The same for a constant one.
  template <std::size_t Index>
  const auto& get() const& {
    return std::get<Index>(std::tie(flat, diagnostics));
  }
  /// The same for a temporary one.
  template <std::size_t Index>
  auto&& get() && {
    return std::move(get<Index>());
  }
};

/// Finds the thickness, flanges and bends of a solid, and lays it flat. There is no precondition.
/// \param solid the bent part
/// \param options how the sheet is measured
Unfolding unfold(const Solid& solid, const Unfold_options& options = {});

/// The same for the solid that a mesh bounds. Its coordinates may be rounded, and bends are fitted
/// to its facets. If it bounds no solid, the diagnostics are those of `check()`.
/// \param mesh any polygons
/// \param options how the sheet is measured
Unfolding unfold(const Mesh& mesh, const Unfold_options& options = {});

/// The same for any face graph.
/// \tparam FaceGraph a model of `FaceListGraph`, such as `Surface_mesh` or `Polyhedron_3`
/// \tparam NamedParameters a sequence of \ref NamedParameters "named parameters"
/// \param graph the surface of the bent part
/// \param options how the sheet is measured
/// \param np `vertex_point_map` gives the points
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Unfolding unfold(const FaceGraph& graph, const Unfold_options& options = {},
                 const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np, [&](const Mesh& mesh) { return unfold(mesh, options); });
}

/// The solids of a wire frame, with the unfolding of one.
struct Unfolded_solutions {
  Solutions solutions;
  /// The first that is one body and unfolds, of the first 20; or else the first.
  std::optional<Solid> solid;
  Unfolding unfolding;
};

/// Finds the solid first. Unless `options` have a chord error, circles and given solids are faceted
/// coarsely, which is quicker and does not change the flat pattern. Lengths also count as equal
/// within their tolerance. Unless they are `strict`, one is tried if a rounded solid is no sheet.
/// \param wire_frame the edges of the bent part
/// \param options as for `from_wire_frame()`
/// \param sheet how the sheet is measured
Unfolded_solutions unfold(const Wire_frame& wire_frame, const Options& options = {},
                          const Unfold_options& sheet = {});

/// @}

}  // namespace CGAL::Solid_reconstruction

/// \cond
template <>
struct std::tuple_size<CGAL::Solid_reconstruction::Unfolding>
    : std::integral_constant<std::size_t, 2> {};
template <std::size_t Index>
struct std::tuple_element<Index, CGAL::Solid_reconstruction::Unfolding> {
  using type = std::remove_reference_t<
      decltype(std::declval<CGAL::Solid_reconstruction::Unfolding&>().get<Index>())>;
};
/// \endcond
