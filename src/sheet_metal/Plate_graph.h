// SPDX-License-Identifier: GPL-3.0-or-later
// All plates that hang together with a first one, and which of their joints are bends.
#pragma once

#include "sheet_metal/joints.h"
#include "support/Monitor.h"

namespace CGAL::Solid_reconstruction::internal {

// A joint is a bend if a press brake could make it: both ends of its line are at edges of the
// sheet. The others belong to formed features, or to closed corners.
struct Plate_graph {
  struct Link {
    Joint joint;
    std::size_t to;
    bool is_hair;  // It is shorter than the slack, and holds nothing together.
    bool is_bend = false;
  };

  struct Node {
    Plate plate;
    std::vector<Link> links = {};
  };

  Plate_graph(const Stock& stock, Skins first, Monitor& monitor);

  std::vector<Node> nodes;
  double area = 0;  // Roughly, of one side of all plates.
};

}  // namespace CGAL::Solid_reconstruction::internal
