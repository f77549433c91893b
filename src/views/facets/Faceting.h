// SPDX-License-Identifier: GPL-3.0-or-later
// Curves as straight pieces, in step wherever a surface may join them.
#pragma once

#include "solid/Curved_edges.h"
#include "support/Monitor.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Wire_frame.h>

#include <memory>

namespace CGAL::Solid_reconstruction::internal {

// A family of curves, cut at the same stations. A strip is what lies between two of those.
struct Faceted_family {
  struct Ring {
    std::vector<std::optional<std::size_t>> vertices;  // At each station that it has.
    std::vector<std::optional<std::size_t>> curves;    // In each strip that it has.
    double size;                                       // As in `Family::Ring`.
    std::optional<Ellipse> ellipse;
    // A strip, and a further curve that is drawn over it, perhaps with another line type.
    std::vector<std::pair<std::size_t, std::size_t>> repeats = {};
  };

  std::size_t strips() const { return rings[0].curves.size(); }
  // The two ends of a ring in a strip that it has.
  static std::array<std::size_t, 2> ends(const Ring& ring, std::size_t strip) {
    return {*ring.vertices[strip], *ring.vertices[(strip + 1) % ring.vertices.size()]};
  }

  Vector<double> axis;
  double reach;  // Within which a vertex is on its curves.
  std::vector<Ring> rings;
};

struct Faceting {
  // The wire frame must not be malformed. A curve gets a station wherever a vertex is on it, even
  // one that no edge has. The noise is how far rounding may have moved a point; facets are
  // kept large enough to stand out from it.
  Faceting(const Wire_frame& curved, std::optional<double> chord, double noise, Monitor& monitor);

  // The given edges, then those of curves that are straight, then the pieces.
  Wire_frame wire_frame;
  std::size_t first_piece = 0;
  std::vector<std::size_t> sources;  // For each edge after the given ones, its curve as given.
  std::vector<Curve> curves;         // Those that are not straight, in their plainest form.
  std::vector<std::size_t> given;    // The index of each as it was given.
  std::vector<Faceted_family> families;
  std::shared_ptr<Curved_edges> curved_edges = std::make_shared<Curved_edges>();
};

// The same without its curves, for drawing it.
Wire_frame straightened(const Wire_frame& wire_frame);

}  // namespace CGAL::Solid_reconstruction::internal
