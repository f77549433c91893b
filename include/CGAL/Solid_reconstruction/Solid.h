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

/// \addtogroup PkgSolidReconstructionResults
/// @{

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

  /// The volume within the true surfaces of a solid that was found in floating point, as every
  /// curved one is; nothing for any other. With the default facets it is good to about five digits.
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

  /// For each polygon of `mesh(faces)`, the number of the true face that it is a part of. For a
  /// solid with flat faces that is the index in `faces()`. For a curved one it is
  /// `Curved_surface::face`, and each of its flat faces has a further number.
  std::vector<std::size_t> true_faces(Mesh_faces faces = Mesh_faces::polygons) const;

  /// Replaces the vertices, edges and faces of `graph` with those of `mesh(faces)`. Property maps
  /// that were added to it stay valid.
  ///
  /// \tparam FaceGraph a model of `MutableFaceGraph`, such as `Surface_mesh` or `Polyhedron_3`
  /// \tparam NamedParameters a sequence of \ref NamedParameters "named parameters"
  /// \param graph receives the mesh. Its coordinates are exact if those of its kernel are.
  /// \param faces whether polygons are kept whole
  /// \param np `vertex_point_map` receives the points, and `face_patch_map` the `true_faces()`
  template <class FaceGraph, class NamedParameters = parameters::Default_named_parameters>
  void to_polygon_mesh(FaceGraph& graph, Mesh_faces faces = Mesh_faces::polygons,
                       const NamedParameters& np = {}) const {
    const auto facets = internal::copy_to_face_graph(mesh(faces), graph, np);
    if constexpr (internal::has_parameter<NamedParameters, internal_np::face_patch_t>) {
      auto patches = parameters::get_parameter(np, internal_np::face_patch);
      using Patch = typename boost::property_traits<decltype(patches)>::value_type;
      const std::vector<std::size_t> numbers = true_faces(faces);
      for (std::size_t i = 0; i < facets.size(); ++i)
        put(patches, facets[i], static_cast<Patch>(numbers[i]));
    }
  }

  /// The same with `Mesh_faces::polygons`.
  template <class FaceGraph, class NamedParameters,
            class = internal::If_face_graph<FaceGraph, NamedParameters>>
  void to_polygon_mesh(FaceGraph& graph, const NamedParameters& np) const {
    to_polygon_mesh(graph, Mesh_faces::polygons, np);
  }

  /// \cond
  explicit Solid(std::shared_ptr<const internal::Boundary> boundary);
  const internal::Boundary& boundary() const { return *boundary_; }
  /// \endcond

private:
  std::shared_ptr<const internal::Boundary> boundary_;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
