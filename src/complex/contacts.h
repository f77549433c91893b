// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "complex/Virtual_face.h"
#include "support/Monitor.h"

#include <tuple>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

// A vertex within a face that its border does not have, or an edge through its interior.
struct Contact {
  Face face;
  Vertex vertex;  // One of these is none.
  Edge edge;

  friend bool operator<(const Contact& a, const Contact& b) {
    return std::tie(a.face, a.vertex, a.edge) < std::tie(b.face, b.vertex, b.edge);
  }
  friend bool operator==(const Contact& a, const Contact& b) { return !(a < b) && !(b < a); }
};

// Sorted. The list of a face may be incomplete once it has an edge that needs faces.
std::vector<Contact> find_contacts(const Face_complex& complex, Monitor& monitor);

}  // namespace CGAL::Solid_reconstruction::internal
