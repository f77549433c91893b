// SPDX-License-Identifier: GPL-3.0-or-later
// Choosing a set of faces under rules that each put a price on what is chosen of a few.
#pragma once

#include "support/Monitor.h"
#include "support/Table.h"

#include <CGAL/Solid_reconstruction/Point.h>

#include <cstdint>
#include <functional>
#include <optional>

namespace CGAL::Solid_reconstruction::internal {

struct Price {
  std::int64_t cost = 0;  // Only the sets of the least cost are solutions.
  double demerit = 0;     // It orders those.
};

struct Price_rule {
  static constexpr std::size_t most_faces = 64;

  std::vector<Face> faces;
  std::function<Price(std::uint64_t)>
      price;  // Bit i says whether face i is chosen. No cost is negative.
};

// Found by branch and bound. A face that is the better on or off whatever the others do is settled
// at once, and faces that no rule links are searched apart, so their counts multiply.
class Cheapest_sets {
public:
  // A face that is in no rule is in no set. `patience` is the number of branches after which a
  // group of faces is no longer searched for sets that are as cheap as the best.
  Cheapest_sets(const Table<Face, double>& demerits, const std::vector<Price_rule>& rules,
                std::size_t patience, Monitor& monitor);

  std::int64_t cost() const { return root_.cost; }
  const Integer& count() const { return root_.count; }
  bool is_complete() const { return is_complete_; }  // Else there may be more, or cheaper ones.

  // Sorted. The first has the least demerit, and the next differ from it in few places.
  std::vector<Face> set(const Integer& index) const;

  // Sorted: those that are in any set, and those that are in all for no branch having been needed.
  std::vector<Face> possible_faces() const;
  const std::vector<Face>& settled_faces() const { return root_.chosen; }

private:
  // Some chosen faces, and one alternative from each group.
  struct Node {
    std::vector<Face> chosen;
    std::vector<std::vector<Node>> groups;  // In each, the best is the first.
    std::int64_t cost = 0;
    double demerit = 0;
    Integer count = 1;
  };
  class Search;

  static void collect(const Node& node, Integer index, std::vector<Face>& faces);
  static void collect_all(const Node& node, std::vector<Face>& faces);

  Node root_;
  bool is_complete_ = true;
  std::optional<std::vector<Face>>
      preferred_;  // The best, from a search of its own, if not all were found.
};

}  // namespace CGAL::Solid_reconstruction::internal
