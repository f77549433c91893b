// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Table.h"

#include <cstddef>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {

// Union-find whose representative is the least member, so that it does not depend on the order of
// the unions.
template <class Id>
class Disjoint_sets {
public:
  explicit Disjoint_sets(std::size_t count) : parent_(count) {
    for (const Id id : parent_.ids()) parent_[id] = id;
  }

  Id find(Id id) {
    while (parent_[id] != id) id = parent_[id] = parent_[parent_[id]];
    return id;
  }

  // Returns whether they were apart.
  bool unite(Id a, Id b) {
    a = find(a);
    b = find(b);
    if (b < a) std::swap(a, b);
    parent_[b] = a;
    return a != b;
  }

private:
  Table<Id, Id> parent_;
};

}  // namespace CGAL::Solid_reconstruction::internal
