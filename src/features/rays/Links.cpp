// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/rays/Links.h"

#include "features/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

std::size_t first_from(const std::vector<double>& values, double value) {
  return static_cast<std::size_t>(std::lower_bound(values.begin(), values.end(), value) -
                                  values.begin());
}

double width_at(const std::vector<double>& values, std::size_t i) {
  return i == 0 || i + 1 == values.size() ? 0 : (values[i + 1] - values[i - 1]) / 2;
}

}  // namespace

Links::Links(const Evidence& evidence, const Projection& projection, const Grid& grid,
             const Surfaces& surfaces)
    : projection_(projection),
      grid_(grid),
      surfaces_(surfaces),
      snap_(static_cast<float>(evidence.snap)),
      thickest_rib_(static_cast<float>(tolerance::thickest_rib * evidence.size[projection.axis])),
      flags_(2 * grid.size()) {
  for (std::size_t ray = 0; ray < grid.size(); ++ray) {
    const Place cell = xy(width_at(grid.columns, ray % grid.columns.size()),
                          width_at(grid.rows, ray / grid.columns.size())) *
                       (1 / evidence.millimetre);
    for (const Axis axis : {Axis::y, Axis::x})
      weights_.push_back(static_cast<float>(cell[axis] + cost::least_line));
    if (projection.cut)
      areas_.push_back(static_cast<float>(cost::hatching * cell.at[0] * cell.at[1]));
  }
  std::vector<float> crossings(flags_.size(), std::numeric_limits<float>::quiet_NaN());
  for (const bool crosses : {true, false}) {
    for (const Curve& curve : projection.curves) {
      const Places& places = curve.side.places;
      const double reach =
          std::max(projection.doubt,
                   evidence.snap * (curve.side.carrier.kind == Carrier::Kind::spline ? 1.5 : 0.5));
      for (std::size_t i = 1; i < places.size(); ++i) {
        if (crosses) add_crossings({places[i - 1], places[i]}, curve, crossings);
        if (!crosses && (projection.doubt > 0 || !curve.side.carrier.level_axis()))
          add_surroundings({places[i - 1], places[i]}, curve, reach);
      }
    }
  }
  // What lies between two lines may be missed by the rays.
  for (std::uint8_t& own : flags_)
    own = (own & crowded) != 0 ? own & (may_be_visible | may_be_hidden | near_curve) : own;
  if (projection.cut) add_cut(*projection.cut);
  for (std::size_t link = 0; projection.window && link < weights_.size(); ++link) {
    if (!projection.window->contains(grid.place_of(link / 2))) weights_[link] = 0;
  }
}

void Links::add_crossings(const Line_segment& chord, const Curve& curve,
                          std::vector<float>& crossings) {
  const unsigned flags =
      curve.is_doubtful             ? may_be_visible | may_be_hidden
      : curve.role == Role::visible ? visible | may_be_visible | may_be_hidden
      : curve.role == Role::hidden  ? hidden | may_be_hidden
      : curve.role == Role::thin
          ? thin | may_be_hidden
          : may_be_hidden | (curve.role == Role::annotation ? may_be_visible : 0);
  for (const Axis axis : plane_axes) {
    const Axis across = other_axis(axis);
    const auto [low, high] = std::minmax(chord[0][across], chord[1][across]);
    const std::vector<double>& lines = grid_.along(across);
    for (std::size_t i = first_from(lines, low); i < lines.size() && lines[i] < high; ++i) {
      const double crossing = between(
          chord[0], chord[1], (lines[i] - chord[0][across]) / (chord[1] - chord[0])[across])[axis];
      const std::size_t beyond = first_from(grid_.along(axis), crossing);
      if (beyond == 0 || beyond == grid_.along(axis).size()) continue;
      const std::size_t link = axis == Axis::x ? 2 * (i * grid_.columns.size() + beyond - 1)
                                               : 2 * ((beyond - 1) * grid_.columns.size() + i) + 1;
      if (curve.role == Role::visible &&
          std::abs(std::exchange(crossings[link], static_cast<float>(crossing)) - crossing) > snap_)
        flags_[link] |= crowded;
      flags_[link] =
          static_cast<std::uint8_t>(flags_[link] | flags |
                                    (projection_.doubt == 0 && curve.side.carrier.level_axis() &&
                                             (flags & (visible | hidden | thin)) != 0
                                         ? unsigned{certain}
                                         : 0U));
    }
  }
}

// A ray that all but meets a curve may be on either side of it.
void Links::add_surroundings(const Line_segment& chord, const Curve& curve, double reach) {
  const Box box = box_of(Places{chord[0], chord[1]}).widened(reach);
  const std::size_t width = grid_.columns.size();
  for (std::size_t row = std::max<std::size_t>(first_from(grid_.rows, box.low.at[1]), 1);
       row < first_from(grid_.rows, box.high.at[1]); ++row) {
    for (std::size_t column = std::max<std::size_t>(first_from(grid_.columns, box.low.at[0]), 1);
         column < width && grid_.columns[column] < box.high.at[0]; ++column) {
      const std::size_t ray = row * width + column;
      const double gap = distance_to_segment(chord[0], chord[1], grid_.place_of(ray));
      if (gap > reach) continue;
      for (const std::size_t link : {2 * ray, 2 * ray + 1, 2 * (ray - 1), 2 * (ray - width) + 1}) {
        const unsigned kept = (flags_[link] & certain) != 0
                                  ? flags_[link]
                                  : flags_[link] & (may_be_visible | may_be_hidden | near_curve);
        flags_[link] = static_cast<std::uint8_t>(
            kept | may_be_hidden |
            (link == 2 * ray && gap < reach * 0.6 ? unsigned{near_curve} : 0U) |
            (curve.role == Role::hidden ? 0U : unsigned{may_be_visible}));
      }
    }
  }
}

void Links::add_cut(const Projection::Cut& cut) {
  on_cut_ = {0, none<Surface_id>};
  for (std::size_t ray = 0; ray < grid_.size(); ++ray) {
    heights_.push_back(
        static_cast<float>(cut.height_at(grid_.place_of(ray)) - projection_.sense * snap_ / 8));
    const auto has = [place = grid_.place_of(ray)](const Polygon_set& area) {
      return area.box().contains(place) && area.contains(place);
    };
    cuts_.push_back(!cut.window.contains(grid_.place_of(ray))                  ? Cut::none
                    : std::any_of(cut.hatched.begin(), cut.hatched.end(), has) ? Cut::hatched
                    : std::any_of(cut.bare.begin(), cut.bare.end(), has)       ? Cut::bare
                                                                               : Cut::any);
  }
  for (std::size_t link = 0; link < flags_.size(); ++link) {
    if (grid_.other_end(link) < cuts_.size() &&
        ((cuts_[link / 2] == Cut::none) != (cuts_[grid_.other_end(link)] == Cut::none) ||
         heights_[link / 2] != heights_[grid_.other_end(link)]))
      weights_[link] = 0;
  }
}

Links::Step Links::step_between(const Hit* a, const Hit* b) const {
  if (a == nullptr || b == nullptr) return a == b ? Step::none : Step::sharp;
  if (a->surface == b->surface) return Step::none;
  if (a == &on_cut_ || b == &on_cut_) return Step::sharp;
  const double blend = surfaces_.blend_between(a->surface, b->surface);
  return blend > 0 && std::abs(a->height - b->height) <= blend + snap_ ? Step::smooth : Step::sharp;
}

const Hit* Links::first_seen(std::size_t ray, const Hits& hits) const {
  if (hits.empty()) return nullptr;
  if (cuts_.empty() || cuts_[ray] == Cut::none)
    return projection_.sense > 0 ? &hits.back() : hits.data();
  const auto above = std::find_if(hits.begin(), hits.end(),
                                  [&](const Hit& own) { return own.height > heights_[ray]; });
  if ((above - hits.begin()) % 2 == 1) {
    const bool is_rib = cuts_[ray] == Cut::bare &&
                        above->height - above[-1].height < thickest_rib_ &&
                        std::abs(above->height + above[-1].height - 2 * heights_[ray]) <= 2 * snap_;
    return is_rib ? &above[projection_.sense > 0 ? 0 : -1] : &on_cut_;
  }
  if (projection_.cut->has_only_face) return nullptr;
  return projection_.sense > 0 ? (above == hits.begin() ? nullptr : &above[-1])
                               : (above == hits.end() ? nullptr : &*above);
}

float Links::cost_of_link(std::size_t link, const Hits& a, const Hits& b) const {
  const unsigned flags = flags_[link];
  const Step seen =
      cuts_.empty() ? step_between(first_seen(0, a), first_seen(0, b))
                    : step_between(first_seen(link / 2, a), first_seen(grid_.other_end(link), b));
  if (seen == Step::sharp)
    return (flags & may_be_visible) != 0
               ? 0
               : weights_[link] * static_cast<float>((flags & thin) != 0     ? cost::thin_line
                                                     : (flags & hidden) != 0 ? cost::wrong_type
                                                                             : 1);
  if ((flags & visible) != 0) return seen == Step::smooth ? 0 : weights_[link];
  if (!projection_.has_hidden_lines) return 0;
  Step behind = a.size() == b.size() ? Step::none : Step::sharp;
  for (std::size_t i = 0; i < a.size() && behind != Step::sharp; ++i)
    behind = std::max(behind, step_between(&a[i], &b[i]));
  const bool differs = behind == Step::sharp ? (flags & may_be_hidden) == 0
                                             : behind == Step::none && (flags & hidden) != 0;
  return differs ? weights_[link] * static_cast<float>(cost::hidden_line) : 0;
}

float Links::cost_of_ray(std::size_t ray, const Hits& hits) const {
  if (cuts_.empty() || cuts_[ray] < Cut::hatched) return 0;
  return (first_seen(ray, hits) == &on_cut_) == (cuts_[ray] == Cut::hatched) ? 0 : areas_[ray];
}

}  // namespace CGAL::Solid_reconstruction::internal::features
