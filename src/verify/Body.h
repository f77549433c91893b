// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "fitting/Box_tree.h"
#include "fitting/Surface.h"
#include "support/Table.h"

#include <CGAL/Solid_reconstruction/Solid.h>

namespace CGAL::Solid_reconstruction::internal::verify {

// A solid in floating point, to be drawn and measured. Flat and curved ones are alike to it.
class Body {
public:
  struct Face_data {
    std::shared_ptr<const Surface> surface;
    double sagitta = 0;  // The farthest that a facet is from it.
    double area = 0;
    double width = 0;  // On average, across its greatest length.
    Place centroid{};
    Place normal{};          // Outward, of its largest facet.
    bool is_hollow = false;  // A round face that looks towards its axis.
    Places corners = {};     // Of its facets.
    std::vector<Face> neighbours = {};
  };

  struct Facet {
    std::array<Place, 3> corners;
    Place normal;
    Face face;
  };

  // Where two facets meet that are on different faces, or on a curved one.
  struct Side {
    std::array<Place, 2> ends;
    std::array<const Facet*, 2> facets;
    bool is_crease;
  };

  struct Hit {
    double distance;
    const Facet* facet;
  };

  explicit Body(const Solid& solid);
  Body(const Body&) = delete;
  Body& operator=(const Body&) = delete;

  const Table<Face, Face_data>& faces() const { return faces_; }
  const std::vector<Facet>& facets() const { return facets_; }
  const std::vector<Side>& sides() const { return sides_; }
  const Places& corners() const { return corners_; }           // Its true vertices.
  const std::vector<Path>& conics() const { return conics_; }  // Among its true edges.
  double size() const { return size_; }
  double volume() const { return volume_; }
  std::size_t number_of_bodies() const { return bodies_; }
  bool is_sound() const { return is_sound_; }  // It is a manifold, and no face crosses itself.

  // The least and the greatest height along a direction of length 1.
  std::array<double, 2> extent(const Place& direction) const;

  // Of a ray of the given length. The direction has length 1.
  bool is_hit(const Place& from, const Place& direction, double reach) const;
  std::optional<Hit> first_hit(const Place& from, const Place& direction) const;
  bool contains(const Place& place) const;

private:
  using Corners = std::array<std::size_t, 3>;

  std::array<double, 2> find_extent(const Place& direction) const;

  void add_facets(const Places& places, const std::vector<std::pair<Corners, Face>>& triangles);
  void add_sides(const Places& places, const std::vector<std::pair<Corners, Face>>& triangles);
  template <class Visit>
  void shoot(const Place& from, const Place& direction, const double& reach, Visit visit) const;

  Table<Face, Face_data> faces_;
  mutable std::map<std::array<double, 3>, std::array<double, 2>> extents_;  // That were asked for.
  std::vector<Facet> facets_;
  std::vector<Side> sides_;
  Places corners_;
  std::vector<Path> conics_;
  Box_tree tree_;
  double size_ = 0, volume_ = 0;
  std::size_t bodies_ = 0;
  bool is_sound_ = true;
};

// The least and the greatest height of the places along a direction.
std::array<double, 2> extent_along(const Places& places, const Place& direction);

// Whether two directions of length 1 are the same or opposite, or are at a right angle.
bool are_parallel(const Place& a, const Place& b);
bool are_square(const Place& a, const Place& b);

}  // namespace CGAL::Solid_reconstruction::internal::verify
