// SPDX-License-Identifier: GPL-3.0-or-later
// What is drawn of a letter or a word, and its picture.
#pragma once

#include "planar/Polygon_set.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Ink {
  void add(const Ink& other);
  Places places() const;
  Ink in(const Turned_axes& axes) const;

  std::vector<Places> strokes;
  std::vector<Polygon_set> areas;
};

// Rows from the bottom, with 0 for paper and 1 for ink.
class Bitmap {
public:
  Bitmap(std::size_t columns, std::size_t rows)
      : columns_(columns), rows_(rows), pixels_(columns * rows) {}

  std::size_t columns() const { return columns_; }
  std::size_t rows() const { return rows_; }
  float at(std::size_t column, std::size_t row) const {
    return std::min(pixels_[row * columns_ + column], 1.0F);
  }

  // Puts the box `from` of the ink onto the box `to` of pixels. Strokes are so many pixels wide.
  void draw(const Ink& ink, const Box& from, const Box& to, double width);

private:
  void draw_segment(const Place& a, const Place& b, double width);
  void fill(const std::vector<Places>& rings, Polygon_set::Rule rule);

  std::size_t columns_, rows_;
  std::vector<float> pixels_;
};

}  // namespace CGAL::Solid_reconstruction::internal::drawing
