// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/figures.h"

#include "support/Lists.h"
#include "verify/sections.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using Figure = drawing::Drawn_view::Kind;

// The view from that side, as it would be drawn beside one with this sight.
Sight folded(const Sight& sight, const Place& side) {
  const Place towards = sight.way_of(side), hinge = sight.way_of(left_of(side)),
              away = cross(hinge, towards);
  return {away * side.at[0] - hinge * side.at[1], away * side.at[1] + hinge * side.at[0],
          sight.origin};
}

// The six main views, each turned four ways.
void add_main_sights(const Sight& front, std::vector<Sight>& sights) {
  const Sight back = folded(folded(front, xy(1, 0)), xy(1, 0));
  std::vector<Sight> all{{front.right, front.up, front.origin}, back};
  for (const Place& side : {xy(1, 0), xy(-1, 0), xy(0, 1), xy(0, -1)})
    all.push_back(folded(front, side));
  for (int turn = 0; turn < 4; ++turn) {
    for (Sight& own : all) {
      sights.push_back(own);
      own = {own.up, own.right * -1, own.origin};
    }
  }
}

// Along the slanted faces and holes of the solid. Such a view may be drawn where it folds to, or
// upright.
void add_slanted_sights(const Sight& parent, const Subject& subject, std::vector<Sight>& sights) {
  constexpr std::size_t most_directions = 12;
  std::vector<std::pair<double, Face>> faces;
  for (const Face face : subject.body.faces().ids())
    faces.emplace_back(-subject.body.faces()[face].area, face);
  std::sort(faces.begin(), faces.end());
  Places taken{parent.right, parent.up};
  for (const auto& entry : faces) {
    const Surface& surface = *subject.body.faces()[entry.second].surface;
    if (surface.kind > Surface::Kind::cylinder || !are_square(surface.axis, parent.towards()) ||
        taken.size() > most_directions ||
        std::any_of(taken.begin(), taken.end(),
                    [&](const Place& own) { return are_parallel(own, surface.axis); }))
      continue;
    taken.push_back(surface.axis);
    Place side = unit(xy(dot(surface.axis, parent.right), dot(surface.axis, parent.up)));
    for (int turn = 0; turn < 4; ++turn, side = left_of(side)) {
      sights.push_back(folded(parent, side));
      const Place hinge = parent.way_of(left_of(side));
      for (const double sense : {1, -1}) {
        sights.push_back({hinge * sense, parent.towards() * sense, parent.origin});
        sights.push_back({parent.towards() * sense, hinge * sense, parent.origin});
      }
    }
  }
}

class Figure_placer {
public:
  Figure_placer(const Drawn_lines& drawn, const Subject& subject)
      : drawn_(drawn), view_(drawn.view()), subject_(subject) {
    constexpr std::size_t most_probes = 48;
    Places all;
    for (const Drawn_lines::Line& line : drawn.lines()) {
      if (!line.is_edge || line.source->role != drawing::Role::visible) continue;
      for (const Drawn_lines::Sample& sample : line.samples) {
        if (!drawn.is_at_border(sample.place)) all.push_back(sample.place);
      }
      add_anchor(line.source->path);
    }
    // In an order that jumps about, so that a wrong place is soon given up.
    for (std::size_t i = 0; i < most_probes && !all.empty(); ++i)
      probes_.push_back(all[static_cast<std::size_t>(
          std::fmod(static_cast<double>(i) * margin::generic_share, 1) *
          static_cast<double>(all.size()))]);
  }

  // The sight, moved so that its picture lies on the figure.
  std::optional<Sight> place(const Sight& sight) const {
    Rendering picture(subject_, sight, view_);
    const Place middle = box_in(sight).centre();
    std::pair<double, Place> best(ratio(probes_.size(), 4), {});
    bool is_found = false;
    const auto offer = [&](const Place& shift) {
      const double misses = misses_of(picture, shift, best.first);
      if (misses < best.first) std::tie(best, is_found) = std::pair(std::pair(misses, shift), true);
    };
    offer(middle * -1);
    for (std::size_t i = 0; i < picture.size() && best.first > 0; ++i) {
      for (std::size_t k = 0; k < 2 * anchors_.size() && !picture[i].is_hidden; ++k)
        offer(anchors_[k / 2] - picture.ends_of(i)[k % 2]);
    }
    if (!is_found) return std::nullopt;
    picture.shift(best.second);
    align(picture, drawn_, 3 * view_.tolerance);
    return picture.sight();
  }

  // A whole view is as large as the solid, and a partial one no larger.
  bool may_fit(const Sight& sight) const {
    const Place spare = extent_of(box_in(sight)) - extent_of(view_.box);
    return drawn_.is_detail() || std::min(spare.at[0], spare.at[1]) > -view_.millimetre;
  }

private:
  // The probes that are on no stroke, up to the limit. One that is only beside a thread counts a
  // little.
  double misses_of(const Rendering& picture, const Place& shift, double limit) const {
    constexpr double beside_thread = 0.2;
    double misses = 0;
    for (std::size_t i = 0; i < probes_.size(); ++i) {
      const Place place = probes_[i] - shift;
      double own = 1;
      picture.has_any(place, 2 * view_.tolerance, [&](std::size_t k) {
        const auto [from, to] = picture.ends_of(k);
        if (!picture[k].is_hidden)
          own = std::min(own, picture[k].is_on_thread &&
                                      distance_to_segment(from, to, place) > 2 * view_.tolerance
                                  ? beside_thread
                                  : 0);
        return own == 0;
      });
      misses += own;
      if (misses >= std::min(limit, 2 + ratio(i, 3))) return limit;
    }
    return misses;
  }

  Box box_in(const Sight& sight) const {
    const std::array x = subject_.body.extent(sight.right), y = subject_.body.extent(sight.up);
    const Place origin = xy(dot(sight.origin, sight.right), dot(sight.origin, sight.up));
    return {xy(x[0], y[0]) - origin, xy(x[1], y[1]) - origin};
  }

  // The ends of lines that are nearest to the middle, since a detail cuts the others off.
  void add_anchor(const Path& path) {
    constexpr std::size_t most_anchors = 3;
    for (const Place& end : {path.at(0), path.at(1)}) {
      if (std::none_of(anchors_.begin(), anchors_.end(),
                       [&](const Place& own) { return length(own - end) < view_.millimetre; }))
        anchors_.push_back(end);
    }
    std::sort(anchors_.begin(), anchors_.end(),
              [](const Place& a, const Place& b) { return length(a) < length(b); });
    anchors_.resize(std::min(anchors_.size(), most_anchors));
  }

  const Drawn_lines& drawn_;
  const drawing::Part_view& view_;
  const Subject& subject_;
  Places probes_, anchors_;
};

std::vector<Sight> sights_for(const Drawn_lines& drawn, const Subject& subject,
                              const std::vector<Seen_view>& known) {
  const drawing::Part_view& view = drawn.view();
  std::vector<Sight> sights;
  for (const Seen_view& other : known) {
    const bool is_parent = other.view().has(view.placed.sheet, view.figure->parent);
    if (drawn.is_detail()) sights.insert(is_parent ? sights.begin() : sights.end(), other.sight);
    const std::optional<drawing::Cutting_line>& line = view.figure->cutting_line;
    if (!is_parent || !line) continue;
    Sight& cut = sights.emplace_back(folded(other.sight, line->way * -1));
    cut.cut = -dot(other.view().to_view(line->ends[0]), line->way);
  }
  if (drawn.is_detail()) return sights;
  add_main_sights(known[0].sight, sights);
  for (const Seen_view& other : known) add_slanted_sights(other.sight, subject, sights);
  for (Sight& sight : sights) {
    if (!view.hatching.empty() && !sight.cut) sight.cut = cutting_heights(subject, sight, view)[0];
  }
  return sights;
}

}  // namespace

bool is_further_view(const drawing::Drawn_view& figure) {
  return !figure.is_alternative && figure.kind != Figure::copy &&
         figure.kind != Figure::pictorial && figure.kind != Figure::bitmap;
}

std::optional<Seen_view> find_figure(const Drawn_lines& drawn, const Subject& subject,
                                     const std::vector<Seen_view>& known) {
  const Figure_placer placer(drawn, subject);
  std::optional<Seen_view> best;
  for (const Sight& sight : sights_for(drawn, subject, known)) {
    const auto placed = placer.may_fit(sight) ? placer.place(sight) : std::nullopt;
    if (!placed) continue;
    Seen_view seen = see(drawn, subject, *placed);
    if (!best || seen.misfit() < best->misfit()) best = std::move(seen);
    if (best->mismatches.empty()) break;
  }
  const bool is_nameless = drawn.view().figure->kind == Figure::unknown;
  return best && is_nameless && best->share_differing() > tolerance::picture ? std::nullopt : best;
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
