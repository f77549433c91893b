// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 2 for curves: the surfaces that the edges suggest, and the faces on them.
#pragma once

#include "curved/Curved_faces.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {

class Proposer {
public:
  Proposer(const Network& network, Curved_faces& candidates, Monitor& monitor)
      : network_(network), candidates_(candidates), monitor_(monitor) {}

  // From each two edges at a vertex, the longest first, and from each closed curve.
  void from_corners();

  // These take more trouble, for the edges that still lack a face: they search for cylinders, and
  // borrow the axes of circles nearby.
  void by_search(const std::vector<Edge>& lacking);

  // Cones between coaxial circles, and extrusions between closed curves that are alike.
  void by_joining(const std::vector<Edge>& lacking);

  // Tries all that `by_search` does on the edges of one cycle. Returns whether they bound a face.
  bool through_cycle(const std::vector<Edge>& edges);

private:
  using Seeds = std::vector<Edge>;

  std::vector<Seeds> corners_among(const std::vector<Edge>& edges) const;
  Places places_of(const Seeds& seeds) const;
  bool share_face(const Seeds& seeds, bool is_flat) const;
  bool try_surface(const Surface& guess, const Seeds& seeds, Guess kind = Guess::nothing);
  bool try_each(const std::vector<Surface>& guesses, const Seeds& seeds,
                Guess kind = Guess::nothing);
  bool try_plane(const Seeds& seeds);
  void try_analytic(const Seeds& seeds);
  void try_swept(const Seeds& seeds);
  bool try_hard(const Seeds& seeds);

  const Network& network_;
  Curved_faces& candidates_;
  Monitor& monitor_;
  std::set<std::pair<Surface::Kind, std::vector<Edge>>> charted_;
  std::set<Seeds> searched_;
};

}  // namespace CGAL::Solid_reconstruction::internal
