// SPDX-License-Identifier: GPL-3.0-or-later
// Drawing a solid, with its hidden lines, as short straight strokes.
#pragma once

#include "verify/Subject.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// How a view looks at the solid, in the coordinates of that.
struct Sight {
  Place towards() const { return cross(right, up) * hand; }
  Place to_view(const Place& place) const {
    return xy(dot(place - origin, right), dot(place - origin, up));
  }
  Place way_of(const Place& step) const { return right * step[Axis::x] + up * step[Axis::y]; }
  Place at(const Place& place, double height) const {
    return origin + way_of(place) + towards() * height;
  }

  Place right, up, origin;
  std::optional<double> cut = {};  // What is nearer to the viewer than this height is taken away.
  double hand = 1;                 // It is -1 to see the mirror image.
  bool has_only_cut = false;       // Nothing behind the plane is drawn.
};

struct Stroke {
  enum class Kind : std::uint8_t { crease, silhouette, cut, tangent };

  Kind kind;
  bool is_hidden;
  std::array<Face, 2> faces;
  std::array<bool, 2> is_profile;  // That face is seen edge on, or cut.
  bool is_on_thread;
};

class Rendering {
public:
  // It is as fine as the view can show.
  Rendering(const Subject& subject, const Sight& sight, const drawing::Part_view& view);

  const Sight& sight() const { return sight_; }
  std::size_t size() const { return strokes_.size(); }
  const Stroke& operator[](std::size_t i) const { return strokes_[i]; }
  Line_segment ends_of(std::size_t i) const {
    return {index_.segments()[i][0] + shift_, index_.segments()[i][1] + shift_};
  }
  // By how much a drawing may have it elsewhere, beyond the tolerance of its lines.
  double doubt_in(std::size_t i) const { return doubts_[i]; }

  template <class Test>
  bool has_any(const Place& place, double tolerance, Test test) const {
    return index_.has_any(place - shift_, tolerance, test);
  }

  // Moves the picture within its view.
  void shift(const Place& step);

private:
  Sight sight_;
  Place shift_{};
  std::vector<Stroke> strokes_;
  std::vector<double> doubts_;
  Segment_index index_;
};

}  // namespace CGAL::Solid_reconstruction::internal::verify
