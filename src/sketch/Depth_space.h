// SPDX-License-Identifier: GPL-3.0-or-later
// Sugihara's linear conditions, exactly: the depths at which every face is flat.
#pragma once

#include "sketch/faces.h"

#include <map>
#include <optional>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

class Depth_space {
public:
  // A depth as a combination of those of the free vertices.
  using Form = std::map<Vertex, Rational>;

  Depth_space(const Sketch_graph& graph, const Drawn_faces& faces, Monitor& monitor);

  const Table<Vertex, Form>& forms() const { return forms_; }

  // An edge whose two faces lie in one plane at all such depths.
  std::optional<Segment> find_flat_edge(const Drawn_faces& faces) const;

private:
  // The depth over `v` of the plane through three vertices.
  Form depth_in(const Triangle& base, Vertex v) const;
  Triangle base_of(const Ring& vertices) const;
  void flatten(Ring vertices);
  void require_zero(Form form);

  const Sketch_graph& graph_;
  Table<Vertex, Form> forms_;  // Empty until a face has reached the vertex.
};

// Each once.
Ring vertices_of(const Drawn_face& face);

}  // namespace CGAL::Solid_reconstruction::internal
