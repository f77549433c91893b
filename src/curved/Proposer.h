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

  // Cones between coaxial circles, and extrusions between closed curves that are alike.
  void by_joining(const std::vector<Edge>& lacking);

  // For a cycle of edges that lack a face: searches for a cylinder, and borrows the axes of circles
  // nearby. Returns whether they bound a face on such a surface.
  bool through_cycle(const std::vector<Edge>& edges);

private:
  using Seeds = std::vector<Edge>;

  std::vector<Seeds> corners() const;
  Places places_of(const Seeds& seeds) const;
  bool share_face(const Seeds& seeds, bool is_flat) const;
  bool try_surface(const Surface& guess, const Seeds& seeds, Guess kind = Guess::nothing);
  bool try_each(const std::vector<Surface>& guesses, const Seeds& seeds,
                Guess kind = Guess::nothing);
  bool try_plane(const Seeds& seeds);
  void try_analytic(const Seeds& seeds);
  void try_swept(const Seeds& seeds);
  std::vector<std::pair<Place, Place>> axes_near(const Seeds& seeds) const;

  const Network& network_;
  Curved_faces& candidates_;
  Monitor& monitor_;
  std::set<std::pair<Surface::Kind, std::vector<Edge>>> charted_;
};

}  // namespace CGAL::Solid_reconstruction::internal
