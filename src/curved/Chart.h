// SPDX-License-Identifier: GPL-3.0-or-later
// Stage 3 for curves: the regions into which the edges on a surface divide it.
#pragma once

#include "curved/Network.h"

namespace CGAL::Solid_reconstruction::internal {

class Chart {
public:
  // A bounded region. It is on the left of its darts, seen from the front of the surface.
  struct Region {
    std::vector<std::vector<Dart>> loops;
    std::vector<Edge> within;  // It is on both sides of these.
    bool lacks_seam = false;   // It goes all round its surface, and no edge crosses it.
  };

  // The edges must all lie on the surface.
  Chart(const Network& network, Surface surface, const std::vector<Edge>& edges);

  const Surface& surface() const { return *surface_; }
  const std::shared_ptr<const Surface>& shared_surface() const { return surface_; }
  const std::vector<Region>& regions() const { return regions_; }

  // Of the point of the surface that is nearest to the place.
  std::optional<std::size_t> region_at(const Place& place) const;

  // A few lines of constant u across a region, from border to border, the longest first.
  std::vector<std::array<Uv, 2>> chords_of(std::size_t region) const;

private:
  // A closed walk with a region on its left. The first two stand for the ends of the surface.
  enum class Walk : std::uint32_t {};

  enum class Walk_kind : std::uint8_t { outer, hole, round };

  // A short piece of a walk, or the way along a pole between two of its darts.
  struct Piece {
    std::array<Uv, 2> ends;
    Walk walk;
    Dart dart;
    std::array<double, 2> parameters;
  };

  struct Ray {
    Uv from;
    std::size_t direction;
    double sense;
    const Piece* source = nullptr;
  };

  struct Hit {
    double distance;
    Walk walk;
  };

  void add_walk(std::vector<Dart> darts);
  void index_pieces();
  void nest_walks(const std::vector<Edge>& loose);
  std::optional<Walk> walk_beyond(Span<const Piece> pieces, std::size_t direction,
                                  double sense) const;
  std::optional<Ray> ray_from(const Piece& piece, std::size_t direction, double sense) const;
  std::optional<Hit> shoot(const Ray& ray) const;
  double true_height(const Piece& piece, std::size_t direction, double across) const;
  std::size_t strip_of(double u) const;

  const Network& network_;
  std::shared_ptr<const Surface> surface_;
  Uv periods_;
  Table<Walk, std::vector<Dart>> walks_;
  Table<Walk, Walk_kind> kinds_;
  Table<Walk, std::optional<std::size_t>> region_of_;
  std::vector<Piece> pieces_;                     // Walk by walk.
  std::vector<std::vector<std::size_t>> strips_;  // The pieces in equal ranges of u.
  double first_u_ = 0, strip_width_ = 1;
  std::vector<Region> regions_;
};

}  // namespace CGAL::Solid_reconstruction::internal
