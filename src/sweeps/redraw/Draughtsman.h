// SPDX-License-Identifier: GPL-3.0-or-later
// Drawing a curved solid, with its hidden lines.
#pragma once

#include "fitting/Box_tree.h"
#include "solid/Brep_mesh.h"
#include "sweeps/plans/Drawings.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

enum class Need : std::uint8_t {
  needed,
  outline,  // A silhouette beside a face that is seen edge on. Some programs leave it out.
  tangent   // Where two faces meet smoothly.
};

struct Redrawn_line {
  Path path;  // In the plane of the drawing.
  bool is_hidden;
  Need need;
  double sine;  // Of the angle between its faces. The smaller it is, the less sure is its place.
};

// It looks only at the faces and their mesh, and knows nothing of how they were found.
class Draughtsman {
public:
  Draughtsman(const Brep& brep, const Brep_mesh& mesh);

  // The edges and the silhouettes, and for a section the outline of the cut. Only the direction
  // and the cut of the drawing are used.
  std::vector<Redrawn_line> draw(const Drawing& drawing, Monitor& monitor) const;

  // Calls `visit(place, face)` for the facets that a ray meets, until it returns false.
  void shoot(const Place& from, const Place& direction,
             const std::function<bool(const Place&, Face)>& visit) const;

  // Of a place on those faces.
  bool is_hidden(const Place& place, const std::vector<Face>& faces, const Drawing& drawing) const;

  const Brep& brep() const { return brep_; }
  double size() const { return size_; }
  double chord() const { return mesh_.chord; }

private:
  struct Space_line {
    Path path;
    std::vector<Face> faces;
    Need need;
    double sine = 1;
  };

  std::vector<Space_line> lines_for(const Drawing& drawing) const;
  void add_pieces(const Space_line& line, const Drawing& drawing,
                  std::vector<Redrawn_line>& pieces) const;

  const Brep& brep_;
  const Brep_mesh& mesh_;
  Lists<Edge, Face> faces_at_;
  std::vector<std::pair<Face, const Triangle*>> triangles_;
  Box_tree tree_;
  double size_;
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
