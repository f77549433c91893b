// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/joints.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Joint_finder {
public:
  Joint_finder(const Stock& stock, const Plate& plate)
      : stock_(stock), solid_(stock.solid), plate_(plate) {
    for (std::size_t skin = 0; skin < 2; ++skin)
      straight_[skin] = straight_sides_of(plate.skins()[skin]);
  }

  std::vector<Joint> run() && {
    for (std::size_t skin = 0; skin < 2; ++skin) {
      for (const Corner side : straight_[skin]) look_across(skin, side);
    }
    return std::move(joints_);
  }

private:
  std::vector<Corner> straight_sides_of(Face face) const {
    std::vector<Corner> sides;
    for (const std::vector<Corner>& loop : solid_.faces[face].loops) {
      std::copy_if(loop.begin(), loop.end(), std::back_inserter(sides),
                   [&](Corner side) { return !solid_.facets.curves[side]; });
    }
    return sides;
  }

  // Calls `visit(other, ends)` for each of the sides that runs along `side` when that is moved by
  // `step`, with the ends of the part of `side` that it covers.
  template <class Visit>
  void for_each_behind(Corner side, const Vector<double>& step, const std::vector<Corner>& sides,
                       Visit visit) const {
    const Vector<double>& start = solid_.from(side);
    const double extent = length(solid_.to(side) - start);
    const Vector<double> along = unit(solid_.to(side) - start);
    const double slack = stock_.slack * std::max(1.0, length(step) / stock_.thickness);
    for (const Corner other : sides) {
      const Vector<double> a = solid_.from(other) - start - step;
      const Vector<double> b = solid_.to(other) - start - step;
      const double from = std::max(0.0, std::min(dot(a, along), dot(b, along)));
      const double to = std::min(extent, std::max(dot(a, along), dot(b, along)));
      const auto is_on_other = [&](double x) {
        return length(cross(along * x - a, unit(b - a))) <= slack;
      };
      if (to - from > std::min(slack, extent / 2) && is_on_other(from) && is_on_other(to))
        visit(other, std::array{start + along * from, start + along * to});
    }
  }

  void look_across(std::size_t skin, Corner side) {
    const Face next = solid_.across(side);
    const std::optional<Round_surface>& surface = solid_.faces[next].surface;
    if (!solid_.is_developable(next)) return;
    const Vector<double> here = solid_.normal_at(plate_.skins()[skin], solid_.middle(side));
    const Vector<double> there = solid_.normal_at(next, solid_.middle(side));
    const Vector<double> inward = unit(cross(here, solid_.to(side) - solid_.from(side)));
    const double angle = std::atan2(dot(there, inward), dot(there, here));
    const double thickness = stock_.thickness;
    const std::vector<Corner>& behind = straight_[1 - skin];
    const auto add = [&](std::array<Vector<double>, 2> ends, Corner other, double turn,
                         Face rounding) {
      const Face partner = solid_.across(other);
      const Skins skins = skin == 0 ? Skins{next, partner} : Skins{partner, next};
      const std::optional<double> gap = gap_between(solid_, skins, stock_.slack);
      if (!gap || std::abs(*gap - thickness) > 2 * stock_.slack) return;
      if (skin == 1) std::swap(ends[0], ends[1]);
      joints_.push_back({side, other, ends, skins, turn, skin == 0, rounding});
    };
    if (surface || plate_.is_round()) {
      // Rounding tilts the normal of a tight bend far more than that of a flange.
      const std::optional<Round_surface>& round =
          surface ? surface : solid_.faces[plate_.skins()[skin]].surface;
      if (skin == 0 && std::abs(angle) <= margin::tangent_bend +
                                              std::max(round->noise, stock_.slack) / round->radius)
        for_each_behind(side, (surface ? here : there) * -thickness, behind,
                        [&](Corner other, const auto& ends) { add(ends, other, 0, none<Face>); });
      return;
    }
    if (angle <= 0) return;
    for_each_behind(side, (here + inward * std::tan(angle / 2)) * -thickness, behind,
                    [&](Corner other, const auto& ends) { add(ends, other, angle, none<Face>); });
    for_each_behind(side, here * -thickness, behind, [&](Corner other, const auto& ends) {
      const Face rounding = solid_.across(other);
      if (!solid_.faces[rounding].surface) return;
      for_each_behind(side, there * -thickness, straight_sides_of(rounding),
                      [&](Corner beyond, const auto&) { add(ends, beyond, angle, rounding); });
    });
  }

  const Stock& stock_;
  const Sheet_faces& solid_;
  const Plate& plate_;
  std::array<std::vector<Corner>, 2> straight_;
  std::vector<Joint> joints_;
};

}  // namespace

std::vector<Joint> find_joints(const Stock& stock, const Plate& plate) {
  return Joint_finder(stock, plate).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
