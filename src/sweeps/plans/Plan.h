// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "support/Lists.h"
#include "support/Monitor.h"
#include "support/Table.h"
#include "sweeps/plans/Stroke_set.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

enum class Region : std::uint32_t { outside };

// The arrangement of strokes of one axis: vertices, the edges between them, and regions.
class Plan {
public:
  Plan() = default;
  // Of strokes that coincide, the earlier stays.
  Plan(Axis axis, std::vector<Stroke> strokes, Monitor& monitor);

  Axis axis() const { return axis_; }
  const Stroke_set& edges() const { return edges_; }
  const Stroke& stroke(Edge edge) const { return edges_[number(edge)]; }
  Ids<Edge> edge_ids() const { return Ids<Edge>(edges_.all().size()); }
  const Table<Vertex, Place>& places() const { return places_; }

  Vertex source(Dart dart) const { return sources_[dart]; }
  Span<const Dart> darts_from(Vertex v) const { return darts_from_[v]; }  // Counterclockwise.

  std::size_t number_of_regions() const { return regions_; }
  Region left_of(Dart dart) const { return left_[dart]; }
  Region region_at(const Place& place) const;

private:
  void cut_and_weld(const Stroke_set& strokes, Monitor& monitor);
  void sort_darts();
  void index_strips();
  void find_regions();
  std::size_t strip_of(double u) const;
  bool is_below(Edge a, double height_a, Edge b, double height_b) const;
  // The first that a ray meets, upward from the place. The ray comes from its left.
  Dart dart_above(const Place& place, double gap = 0) const;

  Axis axis_ = Axis::z;
  Stroke_set edges_;
  Table<Vertex, Place> places_;
  Table<Dart, Vertex> sources_;
  Lists<Vertex, Dart> darts_from_;
  Table<Dart, Region> left_;
  std::size_t regions_ = 1;

  struct Entry {
    double left, right, low, high;
    Edge edge;
  };
  std::vector<double> strip_ends_;
  std::vector<std::vector<Entry>> strips_;  // Each by its lowest point.
};

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
