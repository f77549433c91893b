// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/lettering/Ink.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The pixels that meet an interval: the first, and the one after the last.
std::array<std::size_t, 2> pixels_between(double low, double high, std::size_t count) {
  const auto clamped = [&](double value) {
    return static_cast<std::size_t>(std::clamp(value, 0.0, static_cast<double>(count)));
  };
  return {clamped(low), clamped(high + 1)};
}

template <class Map>
std::vector<Places> mapped(std::vector<Places> all, Map map) {
  for (Places& places : all) std::transform(places.begin(), places.end(), places.begin(), map);
  return all;
}

}  // namespace

void Ink::add(const Ink& other) {
  strokes.insert(strokes.end(), other.strokes.begin(), other.strokes.end());
  areas.insert(areas.end(), other.areas.begin(), other.areas.end());
}

Places Ink::places() const {
  Places all;
  for (const Places& stroke : strokes) all.insert(all.end(), stroke.begin(), stroke.end());
  for (const Polygon_set& area : areas) {
    for (const Places& ring : area.rings()) all.insert(all.end(), ring.begin(), ring.end());
  }
  return all;
}

Ink Ink::in(const Turned_axes& axes) const {
  const auto map = [&](const Place& place) { return axes.from_plane(place); };
  Ink turned{mapped(strokes, map), {}};
  for (const Polygon_set& area : areas)
    turned.areas.emplace_back(mapped(area.rings(), map), area.rule());
  return turned;
}

void Bitmap::draw(const Ink& ink, const Box& from, const Box& to, double width) {
  const auto map = [&](const Place& place) {
    Place own = to.centre();
    for (const Axis axis : plane_axes) {
      if (extent_of(from)[axis] > 0)
        own[axis] += (place - from.centre())[axis] * extent_of(to)[axis] / extent_of(from)[axis];
    }
    return own;
  };
  for (const Polygon_set& area : ink.areas) fill(mapped(area.rings(), map), area.rule());
  for (const Places& stroke : mapped(ink.strokes, map)) {
    for (std::size_t i = 1; i < stroke.size(); ++i) draw_segment(stroke[i - 1], stroke[i], width);
  }
}

void Bitmap::draw_segment(const Place& a, const Place& b, double width) {
  const Box box = box_of({a, b}).widened(width / 2);
  const auto [left, right] = pixels_between(box.low.at[0], box.high.at[0], columns_);
  const auto [bottom, top] = pixels_between(box.low.at[1], box.high.at[1], rows_);
  for (std::size_t row = bottom; row < top; ++row) {
    for (std::size_t column = left; column < right; ++column) {
      const Place middle = xy(static_cast<double>(column) + 0.5, static_cast<double>(row) + 0.5);
      float& pixel = pixels_[row * columns_ + column];
      pixel =
          std::max(pixel, static_cast<float>((width + 1) / 2 - distance_to_segment(a, b, middle)));
    }
  }
}

// Each row is scanned at a few heights, and the runs of ink are measured.
void Bitmap::fill(const std::vector<Places>& rings, Polygon_set::Rule rule) {
  constexpr std::size_t scans = 3;
  struct Crossing {
    std::size_t scan;
    double x;
    int sense;
  };
  std::vector<Crossing> crossings;
  for (const Places& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Place &a = ring[i], &b = ring[(i + 1) % ring.size()];
      const double from = a.at[1] * scans - 0.5, to = b.at[1] * scans - 0.5;
      const auto [first, last] =
          pixels_between(std::min(from, to), std::max(from, to), scans * rows_);
      for (std::size_t scan = first; scan < last; ++scan) {
        const auto height = static_cast<double>(scan);
        if ((from <= height) != (to <= height))
          crossings.push_back(
              {scan, between(a, b, (height - from) / (to - from)).at[0], from < to ? 1 : -1});
      }
    }
  }
  std::sort(crossings.begin(), crossings.end(), [](const Crossing& a, const Crossing& b) {
    return std::pair(a.scan, a.x) < std::pair(b.scan, b.x);
  });
  int winding = 0;
  for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
    winding += crossings[i].sense;
    if (rule == Polygon_set::Rule::even_odd ? winding % 2 == 0 : winding == 0) continue;
    const double from = crossings[i].x, to = crossings[i + 1].x;
    const auto [left, right] = pixels_between(from, to, columns_);
    for (std::size_t column = left; column < right; ++column) {
      const auto x = static_cast<double>(column);
      pixels_[crossings[i].scan / scans * columns_ + column] +=
          static_cast<float>((std::min(to, x + 1) - std::max(from, x)) / scans);
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
