// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Part_view.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// The lines of a view, made ready to be compared.
class Drawn_lines {
public:
  struct Sample {
    Place place;
    double length;
  };

  struct Line {
    const drawing::Part_view::Line* source;
    std::vector<Sample> samples;
    bool is_edge;  // Else it may stand for none, as a centre mark does.
  };

  // Half a profile shows nothing beyond its box, a partial view nothing beyond its lines, and a
  // detail nothing near its border.
  enum class Extent : std::uint8_t { whole, half, partial, detail };

  explicit Drawn_lines(drawing::Part_view view, Extent extent = Extent::whole);
  Drawn_lines(const Drawn_lines&) = delete;
  Drawn_lines& operator=(const Drawn_lines&) = delete;

  const drawing::Part_view& view() const { return view_; }
  const std::vector<Line>& lines() const { return lines_; }
  double step() const { return 2 * view_.tolerance; }  // Between samples.
  bool is_detail() const { return is_detail_; }
  double hidden_length() const { return hidden_length_; }

  // Whether the view would show an edge there. A detail shows only a part, and text hides lines.
  bool shows(const Place& place) const;
  // A detail ends in a circle, a zigzag or a freehand line.
  bool is_at_border(const Place& place) const { return window_ && !window_->contains(place); }
  // Whether some stroke passes near it that may stand for such an edge, whatever it was taken for.
  bool has_stroke(const Place& place, double doubt, bool may_be_dashed) const;

  const Segment_index& hatching() const { return hatching_; }
  double pitch() const { return pitch_; }  // Of the hatching.

private:
  void add_strokes();
  void add_lines();
  bool is_held(const Path& path, double end) const;
  bool is_on_cutting_line(const Path& path) const;
  bool is_edge(const drawing::Part_view::Line& line) const;

  drawing::Part_view view_;
  std::vector<Line> lines_;
  Segment_index strokes_;
  std::vector<drawing::Role> roles_;  // Of those.
  Box_tree texts_;
  std::optional<Polygon_set> window_;
  bool is_detail_;
  double hidden_length_ = 0;
  Segment_index hatching_;
  double pitch_ = 0;
};

}  // namespace CGAL::Solid_reconstruction::internal::verify
