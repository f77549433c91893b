// SPDX-License-Identifier: GPL-3.0-or-later
// The virtual faces that have been found on all surfaces so far.
#pragma once

#include "curved/Chart.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

// How much a face assumes that the edges do not show. Each is tried only if those before it fail.
enum class Guess : std::uint8_t {
  nothing,
  seam,      // It goes all round its surface, and has no seam.
  joint,     // It joins closed curves by a surface that neither gives alone, or is a curved lid on
             // one.
  free_form  // Its surface is a patch.
};

struct Curved_face {
  const Chart::Region& region() const { return chart->regions()[index]; }
  const Surface& surface() const { return chart->surface(); }
  // Patches are made only where nothing else will do.
  bool is_offered(Guess most) const {
    return !piercer && (guess <= most || guess == Guess::free_form);
  }
  bool contains(const Place& place) const { return chart->region_at(place) == index; }

  std::shared_ptr<const Chart> chart;
  std::size_t index;
  Guess guess;
  Box box = {};
  std::optional<Edge> piercer = {};  // An edge that passes through it, so that it is no face.
};

class Curved_faces {
public:
  explicit Curved_faces(const Network& network)
      : network_(network), faces_at_(network.edges.size()) {}

  // Adds the regions of the chart, apart from those that are here already on much the same surface.
  void add(const std::shared_ptr<const Chart>& chart, Guess guess);

  const Table<Face, Curved_face>& faces() const { return faces_; }

  // Those that have the edge in a loop or within them.
  const std::vector<Face>& at(Edge edge) const { return faces_at_[edge]; }

  // Of length 1, from the middle of an edge of its loops into the face.
  Place inward(Face face, Dart dart) const;

  // Well within the face.
  Place inner_point(Face face) const;

  bool are_coplanar(Face a, Face b) const;

  // Of two curved faces that are tangent at an edge.
  bool share_surface(Face a, Face b) const;

  // Whether their interiors pass through one another.
  bool cross(Face a, Face b) const;

  // How often the path passes through the face.
  std::size_t count_passages(Face face, const Path& path) const;

private:
  using Chords = std::vector<std::array<Uv, 2>>;

  const Chords& chords(Face face) const;
  bool repeats(Face face, Face other) const;
  std::optional<Edge> find_piercer(Face face) const;
  template <class Curve>
  std::size_t count_passages(Face face, Curve at, double extent, double slack) const;

  const Network& network_;
  Table<Face, Curved_face> faces_;
  Table<Edge, std::vector<Face>> faces_at_;
  std::map<std::vector<Edge>, std::vector<Face>> faces_with_border_;
  mutable std::map<Face, Chords> chords_;
};

}  // namespace CGAL::Solid_reconstruction::internal
