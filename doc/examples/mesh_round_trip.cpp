// SPDX-License-Identifier: GPL-3.0-or-later
// From a Surface_mesh to its edges, and back to a mesh whose triangles know their true faces.

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <iostream>
#include <set>

namespace SR = CGAL::Solid_reconstruction;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

int main() {
  Mesh box;
  CGAL::make_hexahedron(Point(0, 0, 0), Point(4, 0, 0), Point(4, 3, 0), Point(0, 3, 0),
                        Point(0, 3, 2), Point(0, 0, 2), Point(4, 0, 2), Point(4, 3, 2), box);
  const SR::Wire_frame edges = SR::derive_wire_frame(box).wire_frame;

  Mesh again;
  const auto true_face = again.add_property_map<Mesh::Face_index, std::size_t>("f:true").first;
  SR::from_wire_frame(edges).begin()->to_polygon_mesh(again, SR::Mesh_faces::triangles,
                                                      CGAL::parameters::face_patch_map(true_face));
  std::cout << edges.edges.size() << " edges, " << again.number_of_faces() << " triangles on "
            << std::set<std::size_t>(true_face.begin(), true_face.end()).size() << " faces, "
            << SR::check(edges, again).size() << " faults\n";
}
