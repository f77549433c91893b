// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Flat_side.h"

#include "fitting/margins.h"

#include <complex>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Arc_divider {
  void divide(double low, double high, const std::array<Place, 3>& places, int halvings) const {
    Flat_side arc = like;
    arc.from = places[0];
    arc.to = places[2];
    arc.bulge = bulge_through(places[0], places[1], places[2]);
    const Place early = curve(low + (high - low) / 4);
    const Place late = curve(high - (high - low) / 4);
    const bool is_short = std::abs(arc.bulge) <= std::tan(margin::widest_facet / 4);
    if (halvings > 0 &&
        (!is_short || std::max(arc.distance_to(early), arc.distance_to(late)) > error) &&
        length(places[1] - places[0]) + length(places[2] - places[1]) > error) {
      divide(low, (low + high) / 2, {places[0], early, places[1]}, halvings - 1);
      divide((low + high) / 2, high, {places[1], late, places[2]}, halvings - 1);
      return;
    }
    if (!is_short) arc.bulge = 0;
    sides.push_back(arc);
  }

  const std::function<Place(double)>& curve;
  const Flat_side& like;
  double error;
  std::vector<Flat_side>& sides;
};

}  // namespace

Place Flat_side::at(double share) const {
  if (bulge == 0) return between(from, to, share);
  const double half = 2 * std::atan(bulge);
  const std::complex<double> step = std::complex(to.at[0] - from.at[0], to.at[1] - from.at[1]) *
                                    std::polar(1.0, half * (share - 1)) *
                                    (std::sin(half * share) / std::sin(half));
  return from + Place{{step.real(), step.imag(), 0}};
}

Place Flat_side::nearest_to(const Place& place) const {
  if (bulge == 0) return between(from, to, share_along(from, to, place));
  // The angle about the centre, from the middle of the arc, in a form that suits flat arcs too.
  const Place chord = to - from;
  const Place step = place - at(0.5);
  const double half = 2 * std::atan(bulge);
  const double scale = 2 * std::sin(half) / dot(chord, chord);
  const double angle = std::atan2(scale * dot(step, chord), 1 - scale * turn_of(chord, step));
  return at(std::clamp(0.5 + angle / (2 * half), 0.0, 1.0));
}

Box Flat_side::box() const {
  Box box;
  box.add(from);
  box.add(to);
  return box.widened(std::abs(bulge) * length(to - from) / 2);
}

double bulge_through(const Place& from, const Place& middle, const Place& to) {
  const Place a = middle - from;
  const Place b = to - middle;
  const double bulge = std::tan(std::atan2(turn_of(a, b), dot(a, b)) / 2);
  return std::abs(bulge) < margin::straight_bulge || length(to - from) == 0 ? 0 : bulge;
}

void add_arcs(const std::function<Place(double)>& curve, const Flat_side& like, double error,
              std::vector<Flat_side>& sides) {
  constexpr int most_halvings = 6;
  const std::size_t first = sides.size();
  Arc_divider{curve, like, error, sides}.divide(0, 1, {curve(0), curve(0.5), curve(1)},
                                                most_halvings);
  sides[first].from = like.from;
  sides.back().to = like.to;
}

}  // namespace CGAL::Solid_reconstruction::internal
