// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_bands.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/Box.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Band_side {
  Dxf_vertex start;
  Triple end;

  // That at the start for a sense of -1, and that at the end for 1.
  Triple tangent(int sense) const {
    const Triple chord = normalised(end - start.point);
    const Rational square = start.bulge * start.bulge;
    return chord * Rational((1 - square) / (1 + square)) +
           turned_left(chord) * Rational(2 * sense * start.bulge / (1 + square));
  }
  bool is_plain() const { return start.bulge == 0 && start.start_width == start.end_width; }
};

void check_side(const Band_side& side, const Dxf_record& record) {
  const Rational& bulge = side.start.bulge;
  if (bulge == 0) return;
  if (side.start.start_width != side.start.end_width)
    record.fail("has an arc whose width tapers, which cannot be applied");
  const Triple chord = side.end - side.start.point;
  const Rational chords_in_diameter = (1 + bulge * bulge) / (2 * bulge);
  if (side.start.start_width * side.start.start_width >=
      dot(chord, chord) * chords_in_diameter * chords_in_diameter)
    record.fail("has an arc whose width fills its circle, which cannot be applied");
}

// From the vertex between two sides to the left edge of the band.
Triple mitre(const Band_side& before, const Band_side& after, const Dxf_record& record) {
  const Triple in = before.tangent(1);
  const Triple out = after.tangent(-1);
  const bool is_smooth = length(approximate(out - in)) < margin::like_angles;
  if (before.start.end_width != after.start.start_width ||
      !(is_smooth || (before.is_plain() && after.is_plain())) ||
      length(approximate(out + in)) < margin::knife_edge)
    record.fail("has a width that jumps, or cannot be mitred, at " +
                to_string(to_point(before.end)));
  return turned_left(in + out) * Rational(after.start.start_width / (2 + 2 * dot(in, out)));
}

}  // namespace

std::vector<Dxf_chain> outline_band(const Dxf_chain& chain, bool is_closed,
                                    const Dxf_record& record) {
  std::vector<Band_side> sides;
  for (std::size_t i = 0; i + (is_closed ? 0 : 1) < chain.size(); ++i) {
    const Band_side side{chain[i], chain[(i + 1) % chain.size()].point};
    if (!is_zero(side.end - side.start.point)) check_side(sides.emplace_back(side), record);
  }
  if (sides.empty()) return {};
  is_closed = is_closed || is_zero(sides.back().end - sides[0].start.point);
  Dxf_chain left;
  Dxf_chain right;  // Backward, until it is turned round.
  const auto add = [&](const Triple& point, const Triple& step, const Rational& bulge_in,
                       const Rational& bulge_out) {
    left.push_back({point + step, bulge_out});
    right.push_back({point - step, -bulge_in});
  };
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Dxf_vertex& start = sides[i].start;
    if (i == 0 && !is_closed) {
      add(start.point, turned_left(sides[0].tangent(-1)) * Rational(start.start_width / 2), 0,
          start.bulge);
    } else {
      const Band_side& before = sides[(i + sides.size() - 1) % sides.size()];
      add(start.point, mitre(before, sides[i], record), before.start.bulge, start.bulge);
    }
  }
  if (is_closed) return {left, {right.rbegin(), right.rend()}};
  const Band_side& last = sides.back();
  add(last.end, turned_left(last.tangent(1)) * Rational(last.start.end_width / 2), last.start.bulge,
      0);
  left.insert(left.end(), right.rbegin(), right.rend());
  return {left};
}

}  // namespace CGAL::Solid_reconstruction::internal
