// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// One answer.
#pragma once

#include <CGAL/Solid_reconstruction/Mesh.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>
#include <CGAL/Solid_reconstruction/internal/copy_to_face_graph.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {
struct Boundary;
}

/// Which faces of a solid a mesh keeps whole.
enum class Mesh_faces {
  polygons,  ///< Those that are simple polygons; the others are triangulated.
  triangles  ///< Triangles only.
};

/// The curved surface for which a face stands.
struct Curved_surface {
  enum class Kind {
    cylinder,
    cone,
    ruled,  ///< Any other that joins two curves by straight lines. It has no further data.
    sphere,
    torus,
    revolution,  ///< Any other profile, turned about the axis.
    free_form    ///< A B-spline surface. It has no further data.
  };

  Kind kind = Kind::ruled;
  Point origin;             ///< On the axis; the centre of a sphere or a torus.
  Point axis;               ///< Its direction, of about length 1. A cone widens along it.
  double radius = 0;        ///< At the origin. For a torus, that of the middle of its tube.
  double slope = 0;         ///< By how much the radius grows for each unit along the axis.
  double minor_radius = 0;  ///< Of the tube of a torus.

  /// The same for the facets of one true face, and different for those of another.
  std::size_t face = 0;
};

/// A bounded polyhedral solid. It may have several bodies and cavities, which may touch at edges
/// and vertices. It is immutable, cheap to copy, and independent of the `Solutions` it came from.
class Solid {
public:
  /// The corners, in lexicographic order.
  std::vector<Point> vertices() const;

  /// The maximal flat pieces of the boundary that no crease divides, by indices into `vertices()`.
  /// Their fronts face outward.
  std::vector<Polygon_with_holes> faces() const;

  std::size_t number_of_faces() const;

  /// For each of `faces()`, the surface of which it is a facet, or nothing if it is really flat.
  std::vector<std::optional<Curved_surface>> surfaces() const;

  /// The exact volume of the polyhedron, which for a curved solid is that within its facets.
  Rational volume() const;

  /// The volume within the true surfaces of a solid that was found from a curved wire frame;
  /// nothing for any other. With the default facets it is good to about five digits.
  std::optional<double> true_volume() const;

  /// Whether the boundary is a 2-manifold.
  bool is_manifold() const;

  /// Whether each of `faces()` is exactly flat. That is not so under a tolerance, nor for most
  /// curved solids; a mesh then has triangles, whose volume `volume()` gives. It does not say that
  /// curves were decided exactly: they never are.
  bool is_exact() const;

  /// The creases, cut where they meet.
  Wire_frame wire_frame() const;

  /// The boundary as a closed, outward, combinatorially manifold mesh without T-junctions.
  /// Points of contact are repeated, once for each sheet of the surface that passes through them.
  Mesh mesh(Mesh_faces faces = Mesh_faces::polygons) const;

  /// Replaces the content of `graph` with `mesh(faces)`.
  /// \tparam Face_graph a `MutableFaceGraph` with an internal point map, such as `Polyhedron_3` or
  /// `Surface_mesh`. The coordinates are exact if those of its kernel are.
  template <class Face_graph>
  void to_polygon_mesh(Face_graph& graph, Mesh_faces faces = Mesh_faces::polygons) const {
    internal::copy_to_face_graph(mesh(faces), graph);
  }

  /// \cond
  explicit Solid(std::shared_ptr<const internal::Boundary> boundary);
  const internal::Boundary& boundary() const { return *boundary_; }
  /// \endcond

private:
  std::shared_ptr<const internal::Boundary> boundary_;
};

}  // namespace CGAL::Solid_reconstruction
