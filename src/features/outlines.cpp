// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/outlines.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

class Corner_cutter {
public:
  Corner_cutter(const Place& size, double far, double snap) : size_(size), far_(far), snap_(snap) {}

  // The outline runs clockwise.
  Profile around(const Ring& outline) const {
    Ring ring;
    for (const Side& side : outline) add_pieces(side, ring);
    const auto first = std::find_if(ring.begin(), ring.end(),
                                    [&](const Side& side) { return touches(side.from()); });
    std::rotate(ring.begin(), first, ring.end());
    Profile pieces;
    Ring chain;
    for (const Side& side : ring) {
      chain.push_back(side);
      if (!touches(side.to())) continue;
      const auto is_at_box = [&](const Side& own) {
        return std::all_of(own.places.begin(), own.places.end(),
                           [&](const Place& place) { return touches(place); }) &&
               touches(own.middle());
      };
      if (!std::all_of(chain.begin(), chain.end(), is_at_box)) pieces.push_back(closed(chain));
      chain.clear();
    }
    return pieces;
  }

private:
  Place outward(Place place) const {
    for (const Axis axis : plane_axes)
      place[axis] = place[axis] <= snap_ / 2                 ? -far_
                    : place[axis] >= size_[axis] - snap_ / 2 ? size_[axis] + far_
                                                             : place[axis];
    return place;
  }
  bool touches(const Place& place) const { return outward(place).at != place.at; }

  // A curve may touch the box between its ends.
  void add_pieces(const Side& side, Ring& ring) const {
    ring.push_back({side.carrier, {side.from()}});
    for (std::size_t i = 1; i + 1 < side.places.size(); ++i) {
      Place place = side.places[i];
      bool is_extreme = false;
      for (const Axis axis : plane_axes) {
        for (const double sense : {-1, 1}) {
          const auto height = [&](std::size_t k) { return sense * side.places[k][axis]; };
          if (height(i) <= height(i - 1) || height(i) < height(i + 1) ||
              std::abs(place[axis] - (sense > 0 ? size_[axis] : 0)) > snap_)
            continue;
          is_extreme = true;
          if (side.carrier.is_circle())
            place = side.carrier.origin + along(axis) * (sense * side.carrier.radius);
        }
      }
      ring.back().places.push_back(place);
      if (is_extreme) ring.push_back({side.carrier, {place}});
    }
    ring.back().places.push_back(side.to());
  }

  // Counterclockwise, along a box that is wider.
  Ring closed(Ring chain) const {
    const Place from = outward(chain.back().to()), to = outward(chain[0].from());
    const auto turn_to = [&](const Place& place) {
      const Place a = from - size_ * 0.5, b = place - size_ * 0.5;
      return wrapped(std::atan2(wedge(a, b), dot(a, b)));
    };
    Places corners = corners_of(Box{{}, size_}.widened(far_));
    std::sort(corners.begin(), corners.end(),
              [&](const Place& a, const Place& b) { return turn_to(a) < turn_to(b); });
    Places way{chain.back().to(), from};
    std::copy_if(corners.begin(), corners.end(), std::back_inserter(way),
                 [&](const Place& corner) { return turn_to(corner) < turn_to(to); });
    way.insert(way.end(), {to, chain[0].from()});
    for (std::size_t i = 1; i < way.size(); ++i) {
      if (way[i].at == way[i - 1].at) continue;
      chain.push_back(line_side(way[i - 1], way[i]));
      chain.back().carrier.is_fixed = true;
    }
    return chain;
  }

  Place size_;
  double far_, snap_;
};

}  // namespace

Profile corners_around(const Ring& outline, const Place& size, double far, double snap) {
  return Corner_cutter(size, far, snap).around(outline);
}

}  // namespace CGAL::Solid_reconstruction::internal::features
