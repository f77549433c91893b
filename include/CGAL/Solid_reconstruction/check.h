// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The forward direction: from a solid to its wire frame or its views, and the validators.
#pragma once

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Dual.h>
#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Relaxation.h>
#include <CGAL/Solid_reconstruction/Sketch.h>
#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/Views.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <vector>

namespace CGAL::Solid_reconstruction {

/// The wire frame of a mesh, or the reasons why the mesh bounds no solid.
struct Derived_wire_frame {
  Wire_frame wire_frame;           ///< Empty if there are faults.
  std::vector<Diagnostic> faults;  ///< Empty if the mesh bounds a solid.
};

/// The creases of the solid that `mesh` bounds, cut where they meet and with straight runs joined.
/// The mesh may have T-junctions, repeated points and non-manifold contacts.
Derived_wire_frame derive_wire_frame(const Mesh& mesh);

/// The reasons why `mesh` bounds no solid: it is open, crosses or overlaps itself, faces inward, or
/// has a polygon that is not flat and simple. Empty if it bounds one.
std::vector<Diagnostic> check(const Mesh& mesh);

/// The reasons why `mesh` is no answer to `wire_frame`. Empty if it is one.
/// This looks at the mesh alone, and uses no virtual face, block or decision of the search.
std::vector<Diagnostic> check(const Wire_frame& wire_frame, const Mesh& mesh);

/// The outcome of a check that may take liberties.
struct Verdict {
  std::vector<Diagnostic> faults;  ///< Empty if the mesh is an answer.
  Relaxation relaxation;           ///< Its tolerance and whether edges lie flat.
};

/// The same check, under the `tolerance`, `flat_edges` and `strict` of the options. That the mesh
/// bounds a solid is decided exactly in any case. With curves, the mesh must be within twice the
/// chord error of one of the first hundred solids that fit.
Verdict check(const Wire_frame& wire_frame, const Mesh& mesh, const Options& options);

/// The views of a mesh, or the reasons why it bounds no solid.
struct Derived_views {
  Views views;
  std::vector<Diagnostic> faults;
};

/// Draws the solid that `mesh` bounds in each projection, with visible and hidden lines.
Derived_views derive_views(const Mesh& mesh, const std::vector<Projection>& projections);

/// The same for a solid, whose curved edges and silhouettes are drawn as curves. Lines where two
/// faces are tangent are left out, unless they are silhouettes.
Derived_views derive_views(const Solid& solid, const std::vector<Projection>& projections);

/// The sketch of a mesh, or the reasons why it bounds no solid.
struct Derived_sketch {
  Sketch sketch;
  std::vector<Diagnostic> faults;
};

/// An orthographic projection from the front, the right and above, along no simple direction.
Projection general_projection();

/// Draws all edges of the solid that `mesh` bounds, visible or hidden, and links to the holes.
Derived_sketch derive_sketch(const Mesh& mesh, const Projection& projection = general_projection());

/// Whether `mesh` has these views and sections, by drawing it. If the views have curves or cuts,
/// the mesh must be within twice the chord error of a solid that fits them.
Verdict check(const Views& views, const Mesh& mesh, const Options& options = {});

/// Whether `solid` has these views, by drawing it with its true faces. Unless the options are
/// `strict`, hidden lines may be left out and threads be drawn by convention.
Verdict check(const Views& views, const Solid& solid, const Options& options = {});

/// Whether the creases of `mesh`, seen down the z-axis, are the lines of the sketch. Curves are
/// straightened first, and links are left out.
Verdict check(const Sketch& sketch, const Mesh& mesh, const Options& options = {});

/// The dual of a mesh, or the reasons why it bounds no solid.
struct Derived_dual {
  Dual dual;
  std::vector<Diagnostic> faults;
};

/// The planes and adjacencies of the solid that `mesh` bounds. Polygons that are exactly in one
/// plane and share a side are one face. Where the solid touches itself along an edge, each face is
/// adjacent to the next one across material.
Derived_dual derive_dual(const Mesh& mesh);

/// The reasons why `mesh` does not have this dual, however its faces are numbered. Empty if it has.
std::vector<Diagnostic> check(const Dual& dual, const Mesh& mesh);

}  // namespace CGAL::Solid_reconstruction
