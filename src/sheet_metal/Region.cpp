// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Region.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/Place_index.h"
#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Place middle_of(const Flat_side& side) { return (side.from + side.to) * 0.5; }

Place_index index_of_starts(const Region& region) {
  std::vector<Place> starts;
  starts.reserve(region.size());
  for (const Flat_side& side : region) starts.push_back(side.from);
  return Place_index(starts);
}

// Between an arc and its chord.
double area_of_bulge(double chord, double bulge) {
  if (std::abs(bulge) < margin::parabolic_bulge) return chord * chord * bulge / 3;
  const double angle = 4 * std::atan(bulge);
  const double radius = chord / (2 * std::sin(angle / 2));
  return radius * radius * (angle - std::sin(angle)) / 2;
}

// A side as a frame, in which places are measured along it and to its left.
struct Side_frame {
  Side_frame(const Place& from, const Place& to)
      : start(from), extent(length(to - from)), along((to - from) * (1 / extent)) {}
  double x(const Place& place) const { return dot(place - start, along); }
  double y(const Place& place) const { return turn_of(along, place - start); }
  bool spans(const Place& place) const { return x(place) >= 0 && x(place) <= extent; }

  Flat_side part_of(const Flat_side& side, double from, double to) const {
    const double bulge = std::tan(std::atan(side.bulge) * (to - from) / extent);
    return {start + along * from, start + along * to, bulge,
            side.source,          side.is_shared,     side.piece};
  }

  Place start;
  double extent;
  Place along;
};

// The parts of a side that are within the other region, and perhaps those that are on its border.
void add_parts_within(const Flat_side& side, const Region& other, bool takes_border, double slack,
                      Region& result) {
  const Side_frame frame(side.from, side.to);
  std::vector<double> cuts{frame.extent};

  for (const Flat_side& next : other) {
    const double a = frame.y(next.from);
    const double b = frame.y(next.to);
    if (std::abs(a) <= slack) cuts.push_back(frame.x(next.from));

    if (std::min(a, b) < -slack && std::max(a, b) > slack)
      cuts.push_back(frame.x(next.from + (next.to - next.from) * (a / (a - b))));
  }
  std::sort(cuts.begin(), cuts.end());
  double from = 0;
  for (const double to : cuts) {
    if (to != frame.extent && (to <= from + slack || to >= frame.extent - slack)) continue;
    Flat_side part = frame.part_of(side, std::exchange(from, to), to);
    const auto border = std::find_if(other.begin(), other.end(), [&](const Flat_side& next) {
      const Side_frame own(next.from, next.to);
      return own.spans(middle_of(part)) && std::abs(own.y(part.from)) <= slack &&
             std::abs(own.y(part.to)) <= slack;
    });
    part.is_shared = border != other.end();
    if (part.is_shared ? takes_border && dot(border->to - border->from, frame.along) > 0
                       : winding_of(other, middle_of(part)) % 2 != 0)
      result.push_back(part);
    if (to == frame.extent) break;
  }
}

}  // namespace

double area_of(const Region& region) {
  double area = 0;
  for (const Flat_side& side : region)
    area += turn_of(side.from - region[0].from, side.to - region[0].from) / 2 +
            area_of_bulge(length(side.to - side.from), side.bulge);
  return area;
}

double perimeter_of(const Region& region) {
  double sum = 0;
  for (const Flat_side& side : region) sum += length(side.to - side.from);
  return sum;
}

std::vector<double> crossings_of(const Region& region, double y) {
  std::vector<double> crossings;
  for (const Flat_side& side : region) {
    const double a = side.from.at[1] - y;
    const double b = side.to.at[1] - y;
    if ((a > 0) != (b > 0)) crossings.push_back(between(side.from, side.to, a / (a - b)).at[0]);
  }
  std::sort(crossings.begin(), crossings.end());
  return crossings;
}

int winding_of(const Region& region, const Place& place) {
  int count = 0;
  for (const Flat_side& side : region) {
    const Place a = side.from - place;
    const Place b = side.to - place;
    if ((a.at[1] > 0) != (b.at[1] > 0) && (b.at[1] > 0) == (turn_of(a, b) > 0))
      count += b.at[1] > 0 ? 1 : -1;
  }
  return count;
}

Box box_of(const Region& region) {
  Box box;
  for (const Flat_side& side : region) box.add(side.from);
  return box;
}

// Nearly all sides of a sheet are the same in both skins, and those are paired first.
Region intersection(const Region& a, const Region& b, double slack) {
  const Place_index index = index_of_starts(b);
  Region result;
  std::vector<bool> is_paired(b.size(), false);
  for (const Flat_side& side : a) {
    bool has_twin = false;
    index.search(side.from, slack, [&](std::size_t i, double) {
      if (length(b[i].to - side.to) <= slack) is_paired[i] = has_twin = true;
    });
    if (has_twin) result.emplace_back(side).is_shared = true;
    if (!has_twin && length(side.to - side.from) > slack)
      add_parts_within(side, b, true, slack, result);
  }
  for (std::size_t i = 0; i < b.size(); ++i) {
    if (!is_paired[i] && length(b[i].to - b[i].from) > slack)
      add_parts_within(b[i], a, false, slack, result);
  }
  return result;
}

Region cut_open(Region& region, const std::array<Place, 2>& segment, double slack) {
  const Side_frame cut(segment[0], segment[1]);
  Region taken;
  for (std::size_t i = region.size(); i-- > 0;) {
    const Flat_side side = region[i];
    const Side_frame frame(side.from, side.to);
    const double from = std::max(0.0, frame.x(segment[1]));
    const double to = std::min(frame.extent, frame.x(segment[0]));
    const auto is_on_cut = [&](double x) {
      return std::abs(cut.y(side.from + frame.along * x)) <= slack;
    };
    if (!(to - from > std::min(slack, frame.extent / 2)) || side.bulge != 0 || !is_on_cut(from) ||
        !is_on_cut(to))
      continue;
    region.erase(region.begin() + static_cast<std::ptrdiff_t>(i));
    taken.push_back(frame.part_of(side, from, to));
    if (from > slack) region.push_back(frame.part_of(side, 0, from));
    if (to < frame.extent - slack) region.push_back(frame.part_of(side, to, frame.extent));
  }
  return taken;
}

std::vector<Region> loops_of(const Region& region, double slack) {
  const Place_index index = index_of_starts(region);
  std::vector<bool> is_taken(region.size(), false);
  std::vector<Region> loops;
  for (std::size_t first = 0; first < region.size(); ++first) {
    Region sides;
    for (std::size_t i = first; !is_taken[i];) {
      is_taken[i] = true;
      const Flat_side& side = sides.emplace_back(region[i]);
      // Where several sides begin, the one that turns most to the left keeps a slit open.
      std::optional<std::pair<double, std::size_t>> best;
      index.search(side.to, 4 * slack, [&](std::size_t j, double distance) {
        const Place a = side.to - side.from;
        const Place b = region[j].to - region[j].from;
        const double rank =
            wrapped(half_turn - std::atan2(turn_of(a, b), dot(a, b)) - margin::like_angles) +
            10 * std::ceil(distance / slack - margin::same_side);
        if ((!is_taken[j] || j == first) && (!best || rank < best->first)) best = {rank, j};
      });
      if (best) i = best->second;
    }
    if (perimeter_of(sides) > 8 * slack) loops.push_back(std::move(sides));
  }
  return loops;
}

Motion Motion::between(const std::array<Place, 2>& from, const std::array<Place, 2>& to) {
  const Place a = unit(from[1] - from[0]);
  const Place b = unit(to[1] - to[0]);
  Motion motion{{{dot(a, b), turn_of(a, b), 0}}, {}};
  motion.shift = to[0] - motion(from[0]);
  return motion;
}

Place Motion::operator()(const Place& place) const {
  return cosine_and_sine * place.at[0] +
         Place{{-cosine_and_sine.at[1], cosine_and_sine.at[0], 0}} * place.at[1] + shift;
}

Region Motion::operator()(Region region) const {
  for (Flat_side& side : region) {
    side.from = (*this)(side.from);
    side.to = (*this)(side.to);
  }
  return region;
}

}  // namespace CGAL::Solid_reconstruction::internal
