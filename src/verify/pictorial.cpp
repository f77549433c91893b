// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/pictorial.h"

#include "verify/tolerances.h"

#include <Eigen/Dense>

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

// The steps on the sheet for a step of 1 along each axis of the part.
using Axonometry = std::array<Place, 3>;

// The commonest among its straight lines. One axis is upright, whether or not a line shows it.
Places main_ways(const drawing::Drawn_view& figure, const drawing::Sheet& sheet) {
  constexpr double same_way = 0.015;  // radians
  constexpr std::size_t most = 5;
  Places chords, sums;
  for (const std::size_t i : figure.marks) {
    if (sheet.marks[i].path.is_line() && sheet.marks[i].is_edge())
      chords.push_back(sheet.marks[i].chord());
  }
  std::sort(chords.begin(), chords.end(),
            [](const Place& a, const Place& b) { return length(a) > length(b); });
  for (const Place& chord : chords) {
    const auto same = std::find_if(sums.begin(), sums.end(), [&](const Place& sum) {
      return std::abs(wedge(unit(sum), unit(chord))) < same_way;
    });
    if (same != sums.end())
      *same = *same + chord * std::copysign(1.0, dot(*same, chord));
    else if (length(chord) > sheet.gauge.millimetre)
      sums.push_back(chord);
  }
  std::sort(sums.begin(), sums.end(),
            [](const Place& a, const Place& b) { return length(a) > length(b); });
  Places ways{xy(0, 1)};
  for (const Place& sum : sums) {
    if (ways.size() < most && std::abs(unit(sum).at[0]) > same_way) ways.push_back(unit(sum));
  }
  return ways;
}

// Three ways are those of square axes for only one choice of their lengths, if for any.
std::optional<Axonometry> axonometry_along(Axonometry ways) {
  constexpr double shortest = 0.02;  // As the square of a length.
  Eigen::Matrix3d products;
  for (Eigen::Index i = 0; i < 3; ++i) {
    const auto [x, y, z] = ways[static_cast<std::size_t>(i)].at;
    products.col(i) << x * x, y * y, x * y;
  }
  const Eigen::Vector3d squares = products.inverse() * Eigen::Vector3d(1, 1, 0);
  if (!(squares.minCoeff() > shortest)) return std::nullopt;
  for (Eigen::Index i = 0; i < 3; ++i)
    ways[static_cast<std::size_t>(i)] = ways[static_cast<std::size_t>(i)] * std::sqrt(squares[i]);
  return ways;
}

// The isometric one comes first, since a round part has too few lines to tell.
std::vector<Axonometry> axonometries_of(const Places& ways) {
  constexpr double same_step = 2e-3;
  std::vector<Axonometry> all{
      *axonometry_along({xy(0, 1), unit(xy(std::sqrt(3.0), 1)), unit(xy(-std::sqrt(3.0), 1))})};
  for (std::size_t i = 2; i < ways.size(); ++i) {
    for (std::size_t k = 1; k < i; ++k) {
      for (std::size_t j = 0; j < k; ++j) {
        const std::optional<Axonometry> own = axonometry_along({ways[j], ways[k], ways[i]});
        const auto is_isometric = [&](const Place& step) {
          return std::abs(length(step) - length(all[0][0])) < same_step;
        };
        if (own && (j > 0 || !std::all_of(own->begin(), own->end(), is_isometric)))
          all.push_back(*own);
      }
    }
  }
  return all;
}

}  // namespace

Pictorial::Pictorial(const drawing::Drawing& drawing, const drawing::Placed_view& placed,
                     const Subject& subject, const Pose& pose)
    : drawing_(drawing), placed_(placed), subject_(subject), pose_(pose) {
  constexpr std::size_t most_probes = 64, signs = 8;
  const drawing::Drawn_view& figure = drawing[placed];
  const drawing::Sheet& sheet = drawing.sheets[placed.sheet];
  for (std::size_t i = 0; i < figure.marks.size(); i += figure.marks.size() / most_probes + 1) {
    const drawing::Mark& mark = sheet.marks[figure.marks[i]];
    if (mark.is_edge())
      probes_.push_back(mark.path.at(margin::generic_share) - figure.box.centre());
  }
  for (const Axonometry& steps : axonometries_of(main_ways(figure, sheet))) {
    std::array<std::size_t, 3> order{0, 1, 2};
    do {
      for (std::size_t turn = 0; turn < signs; ++turn) {
        Sight sight{};
        for (std::size_t k = 0; k < 3; ++k) {
          const Place axis = pose.axes[order[k]] * ((turn >> k) % 2 == 0 ? 1 : -1);
          sight.right = sight.right + axis * steps[k].at[0];
          sight.up = sight.up + axis * steps[k].at[1];
        }
        offer(sight);
      }
    } while (std::next_permutation(order.begin(), order.end()));
  }
  std::stable_sort(placings_.begin(), placings_.end(),
                   [](const Placing& a, const Placing& b) { return a.misses < b.misses; });
}

// Hidden edges count too, since it takes long to tell them.
void Pictorial::offer(Sight sight) {
  const drawing::Gauge& gauge = drawing_.sheets[placed_.sheet].gauge;
  const std::array x = subject_.body.extent(sight.right), y = subject_.body.extent(sight.up);
  const Place drawn = extent_of(drawing_[placed_].box), own = xy(x[1] - x[0], y[1] - y[0]);
  const double scale = length(drawn) / length(own), reach = tolerance::pictorial * gauge.millimetre;
  if (length(drawn - own * scale) > reach) return;
  sight.origin = sight.way_of(xy(x[0] + x[1], y[0] + y[1]) * 0.5);
  std::vector<Line_segment> edges;
  for (const Body::Side& side : subject_.body.sides()) {
    const auto [a, b] = side.facets;
    if (a->face != b->face || dot(a->normal, sight.towards()) * dot(b->normal, sight.towards()) < 0)
      edges.push_back({sight.to_view(side.ends[0]) * scale, sight.to_view(side.ends[1]) * scale});
  }
  const Segment_index index(std::move(edges));
  const auto misses = static_cast<std::size_t>(
      std::count_if(probes_.begin(), probes_.end(),
                    [&](const Place& probe) { return !index.has_any(probe, reach); }));
  if (2 * misses < probes_.size()) placings_.push_back({sight, scale, misses});
}

std::optional<Seen_view> Pictorial::see(double hand) {
  constexpr std::size_t most_renderings = 8, like_misses = 2;
  std::optional<Seen_view> best;
  for (std::size_t i = 0; i < std::min(placings_.size(), most_renderings) &&
                          placings_[i].misses <= placings_[0].misses + like_misses;
       ++i) {
    const auto is_scaled_so = [&](const Drawn_lines& own) {
      return std::abs(own.view().scale / placings_[i].scale - 1) < tolerance::same_place;
    };
    const auto known = std::find_if(scaled_.begin(), scaled_.end(), is_scaled_so);
    const Drawn_lines& drawn = known != scaled_.end()
                                   ? *known
                                   : scaled_.emplace_back(drawing::Part_view(
                                         drawing_, placed_, nullptr, placings_[i].scale));
    Sight sight = placings_[i].sight;
    sight.hand = hand * pose_.sight_of(placed_.frame).hand;
    Rendering picture(subject_, sight, drawn.view());
    align(picture, drawn, 3 * drawn.view().tolerance);
    // A screw may be shown beside its hole.
    const auto is_beside = [&](const Path& path) {
      const Sight& own = picture.sight();
      return !subject_.body.first_hit(
          own.at(path.at(0.5),
                 dot(pose_.middle - own.origin, own.towards()) - subject_.body.size()),
          own.towards());
    };
    Seen_view seen = compare_lines(drawn, {{&picture, anywhere, anywhere}}, subject_, is_beside);
    if (!best || seen.misfit() < best->misfit()) best = std::move(seen);
    if (best->mismatches.empty()) break;
  }
  return best && best->share_differing() <= tolerance::other_pictorial ? best : std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
