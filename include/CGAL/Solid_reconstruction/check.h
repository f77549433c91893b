// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The forward direction: from a solid to its wire frame, views, sketch or dual; and the
/// validators.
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
#include <CGAL/Solid_reconstruction/internal/copy_from_face_graph.h>

#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionChecks
/// @{

/// The wire frame of a mesh, or the reasons why the mesh bounds no solid.
struct Derived_wire_frame {
  Wire_frame wire_frame;           ///< Empty if there are faults.
  std::vector<Diagnostic> faults;  ///< Empty if the mesh bounds a solid.
};

/// The creases of the solid that `mesh` bounds, cut where they meet and with straight runs joined.
/// The mesh may have T-junctions, repeated points and non-manifold contacts.
/// \param mesh any polygons
Derived_wire_frame derive_wire_frame(const Mesh& mesh);

/// The reasons why `mesh` bounds no solid: it is open, crosses or overlaps itself, faces inward, or
/// has a polygon that is not flat and simple. Empty if it bounds one.
/// \param mesh any polygons
std::vector<Diagnostic> check(const Mesh& mesh);

/// The reasons why `mesh` is no answer to `wire_frame`. Empty if it is one.
/// This looks at the mesh alone, and uses no virtual face, block or decision of the search.
/// \param wire_frame the input
/// \param mesh the supposed answer
std::vector<Diagnostic> check(const Wire_frame& wire_frame, const Mesh& mesh);

/// The outcome of a check that may take liberties.
struct Verdict {
  std::vector<Diagnostic> faults;  ///< Empty if the mesh is an answer.
  Relaxation relaxation;           ///< Its tolerance and whether edges lie flat.
};

/// The same check, under the `tolerance`, `flat_edges` and `strict` of the options. That the mesh
/// bounds a solid is decided exactly in any case. With curves, the mesh must be within twice the
/// chord error of one of the first hundred solids that fit.
/// \param wire_frame the input
/// \param mesh the supposed answer
/// \param options the liberties that are allowed
Verdict check(const Wire_frame& wire_frame, const Mesh& mesh, const Options& options);

/// The views of a mesh, or the reasons why it bounds no solid.
struct Derived_views {
  Views views;
  std::vector<Diagnostic> faults;
};

/// Draws the solid that `mesh` bounds in each projection, with visible and hidden lines.
/// \param mesh any polygons
/// \param projections one for each view, such as `projection_from()` gives
Derived_views derive_views(const Mesh& mesh, const std::vector<Projection>& projections);

/// The same for a solid, whose curved edges and silhouettes are drawn as curves. Lines where two
/// faces are tangent are left out, unless they are silhouettes.
/// \param solid any solid
/// \param projections one for each view
Derived_views derive_views(const Solid& solid, const std::vector<Projection>& projections);

/// The sketch of a mesh, or the reasons why it bounds no solid.
struct Derived_sketch {
  Sketch sketch;
  std::vector<Diagnostic> faults;
};

/// An orthographic projection from the front, the right and above, along no simple direction.
Projection general_projection();

/// Draws all edges of the solid that `mesh` bounds, visible or hidden, and links to the holes.
/// \param mesh any polygons
/// \param projection the direction of view
Derived_sketch derive_sketch(const Mesh& mesh, const Projection& projection = general_projection());

/// Whether `mesh` has these views and sections, by drawing it. If the views have curves or cuts,
/// the mesh must be within twice the chord error of a solid that fits them.
/// \param views the input
/// \param mesh the supposed answer
/// \param options the liberties that are allowed
Verdict check(const Views& views, const Mesh& mesh, const Options& options = {});

/// Whether `solid` has these views, by drawing it with its true faces. Unless the options are
/// `strict`, hidden lines may be left out and threads be drawn by convention.
///
/// If `read_views()` took them from an annotated drawing, the solid may be moved and turned in any
/// way, and is compared with all that the drawing says. The options then have no effect.
/// \param views the input
/// \param solid the supposed answer
/// \param options the liberties that are allowed
Verdict check(const Views& views, const Solid& solid, const Options& options = {});

/// Whether the creases of `mesh`, seen down the z-axis, are the lines of the sketch. Links are left
/// out. An oblique sketch, or one with `Options::true_lengths`, is compared in its own projection.
/// With curves, the mesh must be within twice the chord error of a solid of `from_sketch()`, or
/// have straight edges in their place. \param sketch the input \param mesh the supposed answer
/// \param options the liberties that are allowed, and the projection
Verdict check(const Sketch& sketch, const Mesh& mesh, const Options& options = {});

/// The dual of a mesh, or the reasons why it bounds no solid.
struct Derived_dual {
  Dual dual;
  std::vector<Diagnostic> faults;
};

/// The planes and adjacencies of the solid that `mesh` bounds. Polygons that are exactly in one
/// plane and share a side are one face. Where the solid touches itself along an edge, each face is
/// adjacent to the next one across material.
/// \param mesh any polygons
Derived_dual derive_dual(const Mesh& mesh);

/// The reasons why `mesh` does not have this dual, however its faces are numbered. Empty if it has.
/// \param dual the input
/// \param mesh the supposed answer
std::vector<Diagnostic> check(const Dual& dual, const Mesh& mesh);

/// \name For any face graph
/// Each does the same as the function for a `Mesh`. The coordinates are converted without loss; one
/// that is infinite or not a number gives the fault `bad_input`.
/// \tparam FaceGraph a model of `FaceListGraph`, such as `Surface_mesh` or `Polyhedron_3`
/// \tparam NamedParameters a sequence of \ref NamedParameters "named parameters", of which
/// `vertex_point_map` applies
/// @{

/// The creases of the solid that `graph` bounds.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Derived_wire_frame derive_wire_frame(const FaceGraph& graph, const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [](const Mesh& mesh) { return derive_wire_frame(mesh); });
}

/// Its views.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Derived_views derive_views(const FaceGraph& graph, const std::vector<Projection>& projections,
                           const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return derive_views(mesh, projections); });
}

/// Its sketch.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Derived_sketch derive_sketch(const FaceGraph& graph,
                             const Projection& projection = general_projection(),
                             const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return derive_sketch(mesh, projection); });
}

/// Its dual.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Derived_dual derive_dual(const FaceGraph& graph, const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np, [](const Mesh& mesh) { return derive_dual(mesh); });
}

/// The reasons why `graph` bounds no solid.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
std::vector<Diagnostic> check(const FaceGraph& graph, const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np, [](const Mesh& mesh) { return check(mesh); });
}

/// The reasons why it is no answer to `wire_frame`.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
std::vector<Diagnostic> check(const Wire_frame& wire_frame, const FaceGraph& graph,
                              const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return check(wire_frame, mesh); });
}

/// The same, with the liberties of the options.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Verdict check(const Wire_frame& wire_frame, const FaceGraph& graph, const Options& options,
              const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return check(wire_frame, mesh, options); });
}

/// Whether it has these views.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Verdict check(const Views& views, const FaceGraph& graph, const Options& options = {},
              const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return check(views, mesh, options); });
}

/// Whether it has this sketch.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
Verdict check(const Sketch& sketch, const FaceGraph& graph, const Options& options = {},
              const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np,
                                [&](const Mesh& mesh) { return check(sketch, mesh, options); });
}

/// The reasons why it does not have this dual.
template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters,
          class = internal::If_face_graph<FaceGraph, NamedParameters>>
std::vector<Diagnostic> check(const Dual& dual, const FaceGraph& graph,
                              const NamedParameters& np = {}) {
  return internal::with_mesh_of(graph, np, [&](const Mesh& mesh) { return check(dual, mesh); });
}

/// @}

/// @}

}  // namespace CGAL::Solid_reconstruction
