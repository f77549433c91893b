// SPDX-License-Identifier: GPL-3.0-or-later
// Nef polyhedra, as output and as an independent source of solids and their edges.

#include "helpers/Scratch_folder.h"
#include "helpers/measures.h"
#include "helpers/shapes.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/Structure.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>
#include <CGAL/Solid_reconstruction/to_nef.h>

#include <CGAL/IO/Nef_polyhedron_iostream_3.h>

namespace CGAL::Solid_reconstruction::test {
namespace {

using Nef = Nef_polyhedron_3<Epeck>;

Nef nef_of(const Mesh& convex) {
  Polyhedron_3<Epeck> polyhedron;
  internal::copy_to_face_graph(convex, polyhedron);
  return Nef(polyhedron);
}

Nef nef_box(const Point& low, const Point& high) { return nef_of(box_mesh(low, high)); }

Wire_frame edges_of(const Nef& nef) {
  Wire_frame wire_frame;
  for (auto edge = nef.halfedges_begin(); edge != nef.halfedges_end(); ++edge) {
    wire_frame.add_edge(edge->source()->point(), edge->twin()->source()->point());
  }
  return wire_frame;
}

void expect_round_trip(const Nef& nef) {
  const Wire_frame wire_frame = edges_of(nef);
  int matches = 0;
  for (const Solid& solid : from_wire_frame(wire_frame)) {
    EXPECT_TRUE(is_sound_answer(wire_frame, solid));
    if (to_nef(solid) == nef) ++matches;
  }
  EXPECT_EQ(matches, 1);
}

TEST(Nef, BooleansOfSlantedBoxesAreAmongTheSolidsOfTheirEdges) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto slanted_box = [&] {
      return nef_of(mapped(box_mesh({-1, -1, -1}, {1, 1, 1}), random_affine_map(random)));
    };
    Nef nef = slanted_box();
    nef += slanted_box();
    nef = (seed % 3 == 0 ? nef ^ slanted_box() : nef - slanted_box()).regularization();
    if (!nef.is_empty()) expect_round_trip(nef);
  }
}

TEST(Nef, KeepsCavitiesIslandsAndContacts) {
  const Nef hollow = nef_box({0, 0, 0}, {9, 9, 9}) - nef_box({1, 1, 1}, {5, 5, 5});
  expect_round_trip(
      (hollow + nef_box({2, 2, 2}, {3, 3, 3}) + nef_box({9, 9, 0}, {10, 10, 4})).regularization());
  expect_round_trip((hollow - nef_box({5, 5, 1}, {7, 7, 5})).regularization());
  expect_round_trip((hollow - nef_box({5, 5, 5}, {10, 10, 10})).regularization());
}

TEST(Nef, TheFileIsExact) {
  const Scratch_folder folder;
  const Point corner(Rational(1, 3), 1, 1);
  write_solid(folder / "box.nef3", *from_wire_frame(box({0, 0, 0}, corner)).begin());
  Nef read;
  std::ifstream file(folder / "box.nef3");
  file >> read;
  EXPECT_TRUE(read == nef_box({0, 0, 0}, corner));
}

TEST(Nef, OfACsgTreeIsThatOfItsSolid) {
  for (const char* name : {"table-1f", "figure-6", "figure-3"}) {
    const Solid solid = *from_wire_frame(figure(name)).begin();
    const Csg_tree tree(solid);
    std::vector<decltype(to_nef(solid))> values;
    for (const Csg_tree::Node& node : tree.nodes())
      values.push_back(node.operands ? values[(*node.operands)[0]] + values[(*node.operands)[1]]
                                     : to_nef(tree.primitive(node)));
    EXPECT_TRUE(values.back() == to_nef(solid)) << name;
  }
}

}  // namespace

}  // namespace CGAL::Solid_reconstruction::test
