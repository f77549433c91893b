// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/terminators.h"

#include "fitting/Place_index.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr std::size_t most_terminators = 4000;

struct Head {
  Place tip;
  std::array<Place, 2> barbs;
  bool is_filled;
};

class Terminator_finder {
public:
  explicit Terminator_finder(const Sheet& sheet)
      : page_(sheet.page), marks_(sheet.marks), gauge_(sheet.gauge) {}

  std::vector<Terminator> run() && {
    std::vector<const Places*> rings;
    for (const Fill& fill : page_.fills) {
      for (const Places& ring : fill.area.rings()) rings.push_back(&ring);
    }
    for (std::size_t i = 0; i < rings.size();) {
      const std::size_t count = add_fan(rings, i);
      if (count == 0) add_filled(*rings[i]);
      i += std::max<std::size_t>(count, 1);
    }
    for (const Places& ring : page_.hatched) add_filled(ring);
    add_open_heads();
    for (const Head& head : heads_) add_arrow(head);
    for (const Arrowhead& head : page_.arrowheads) {
      const Place base = head.tip - head.way * head.size,
                  side = left_of(head.way) * (head.size / 6);
      add_arrow({head.tip, {base - side, base + side}, true});
    }
    for (std::size_t i = 0; i < marks_.size() && all_.size() < most_terminators; ++i) add_tick(i);
    erase_where(all_, [&](const Terminator& own) { return is_centring_mark(own); });
    all_.resize(std::min(all_.size(), most_terminators));
    Places tips;
    for (const Terminator& own : all_) tips.push_back(own.tip);
    const Place_index index(tips);
    for (Terminator& own : all_) follow(own, index);
    return std::move(all_);
  }

private:
  // It points from the edge of the sheet at the middle of the border.
  bool is_centring_mark(const Terminator& own) const {
    const double reach = tolerance::near_label * gauge_.millimetre;
    const auto is_border = [&](std::size_t i) {
      return marks_[i].path.is_line() &&
             std::abs(dot(marks_[i].chord(), left_of(own.way))) >
                 tolerance::border_line * std::abs(dot(extent_of(gauge_.box), left_of(own.way)));
    };
    return own.is_arrow && !gauge_.box.contains(own.tip - own.way * reach) &&
           dot(gauge_.box.centre() - own.tip, own.way) > 2 * reach &&
           std::abs(wedge(own.way, gauge_.box.centre() - own.tip)) < reach / 2 &&
           marks_.has_any(own.tip, gauge_.millimetre, is_border) &&
           extent_of(gauge_.box).at[1] > 6 * reach;
  }

  bool is_head(const Head& head) const {
    const Place a = head.barbs[0] - head.tip, b = head.barbs[1] - head.tip;
    const double angle = angle_between(a, b);
    return angle > tolerance::sharpest_arrow &&
           angle < tolerance::bluntest_arrow / (head.is_filled ? 1.75 : 1) &&
           length(a) > tolerance::shortest_arrow * gauge_.millimetre &&
           length(a) < tolerance::longest_arrow * gauge_.millimetre &&
           std::abs(length(a) - length(b)) <= length(a) / (head.is_filled ? 8 : 32) + gauge_.reach;
  }

  // Some programs fill a dot as triangles that have one corner in common. Returns how many of the
  // rings from the first on do that.
  std::size_t add_fan(const std::vector<const Places*>& rings, std::size_t first) {
    constexpr std::size_t fewest = 4, most = 64;
    Places corners;
    std::size_t count = 0;
    for (; first + count < rings.size() && count < most && rings[first + count]->size() <= 4;
         ++count) {
      const Places& ring = *rings[first + count];
      if (!box_of(ring).widened(gauge_.grid).overlaps(box_of(*rings[first]))) break;
      corners.insert(corners.end(), ring.begin(), ring.end());
    }
    const Box box = box_of(corners);
    const double radius = extent_of(box).at[0] / 2;
    const auto is_on_rim_or_centre = [&](const Place& corner) {
      return std::abs(std::remainder(length(corner - box.centre()), radius)) < radius / 5;
    };
    return count >= fewest && std::all_of(corners.begin(), corners.end(), is_on_rim_or_centre) &&
                   add_dot(box)
               ? count
               : 0;
  }

  // Some programs fill the two halves apart, and some notch the back.
  void add_filled(const Places& ring) {
    constexpr std::size_t most_corners = 6;
    if (ring.size() > most_corners) return void(add_dot(box_of(ring)));
    Places corners;
    for (const Place& place : ring) {
      if (std::none_of(corners.begin(), corners.end(), [&](const Place& other) {
            return length(other - place) <= gauge_.grid / 2;
          }))
        corners.push_back(place);
    }
    const std::size_t count = corners.size();
    for (std::size_t i = 0; (count == 3 || count == 4) && i < count; ++i) {
      const Head head{
          corners[i], {corners[(i + 1) % count], corners[(i + count - 1) % count]}, true};
      if (!is_head(head) ||
          length(corners[(i + 2) % count] - head.tip) > 1.2 * length(head.barbs[0] - head.tip))
        continue;
      bool is_half = false;
      for (std::size_t k = 0; k < 4 && !heads_.empty() && !is_half; ++k) {
        is_half = length(heads_.back().tip - head.tip) +
                          length(heads_.back().barbs[k / 2] - head.barbs[k % 2]) <=
                      gauge_.grid &&
                  length(heads_.back().barbs[1 - k / 2] - head.barbs[1 - k % 2]) > gauge_.grid;
        if (is_half) heads_.back().barbs[k / 2] = head.barbs[1 - k % 2];
      }
      if (!is_half) heads_.push_back(head);
    }
  }

  bool is_short_line(std::size_t i, double longest) const {
    return marks_[i].path.is_line() && marks_[i].role != Role::hidden &&
           marks_[i].size() <= longest * gauge_.millimetre &&
           marks_[i].size() >= tolerance::shortest_arrow * gauge_.millimetre;
  }

  // A sharp corner of a part goes on at its barbs.
  bool is_loose(const Head& head, std::size_t style) const {
    const Box box = box_of({head.tip, head.barbs[0], head.barbs[1]}).widened(gauge_.reach);
    return std::none_of(head.barbs.begin(), head.barbs.end(), [&](const Place& barb) {
      return marks_.has_any(barb, gauge_.grid, [&](std::size_t i) {
        return marks_[i].style == style && !holds(box, marks_.box_of(i));
      });
    });
  }

  void add_open_heads() {
    Places tips;
    for (const Head& head : heads_) tips.push_back(head.tip);
    const Place_index filled(tips);
    std::vector<std::size_t> lines;
    Places ends;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
      if (!is_short_line(i, tolerance::longest_arrow)) continue;
      lines.push_back(i);
      ends.insert(ends.end(), {marks_[i].path.at(0), marks_[i].path.at(1)});
    }
    const Place_index index(ends);
    for (std::size_t i = 0; i < ends.size() && heads_.size() < most_terminators; ++i) {
      const std::size_t style = marks_[lines[i / 2]].style;
      index.search(ends[i], gauge_.grid, [&](std::size_t k, double) {
        const Head head{ends[i], {ends[i ^ 1U], ends[k ^ 1U]}, false};
        if (k > i && marks_[lines[k / 2]].style == style && is_head(head) &&
            !filled.nearest(head.tip, gauge_.reach) && is_loose(head, style))
          heads_.push_back(head);
      });
    }
  }

  void add_arrow(const Head& head) {
    const Place base = between(head.barbs[0], head.barbs[1], 0.5);
    Terminator arrow{head.tip, unit(head.tip - base), length(head.tip - base), true};
    const double width = length(head.barbs[1] - head.barbs[0]) / 2;
    const auto is_within = [&](const Place& place) {
      const double back = dot(head.tip - place, arrow.way);
      return back >= -gauge_.reach && back <= arrow.size + gauge_.reach &&
             length(across(place - head.tip, arrow.way)) <=
                 width * back / arrow.size + gauge_.reach;
    };
    std::optional<Place> way;
    marks_.search(box_of({head.tip, head.barbs[0], head.barbs[1]}).widened(gauge_.reach),
                  [&](std::size_t i) {
                    const Path& path = marks_[i].path;
                    const Path::Foot foot = path.foot_of(base);
                    if (path.is_line() && is_within(path.at(0)) && is_within(path.at(1)))
                      return arrow.outline.push_back(i);
                    if (foot.distance > std::min(width, arrow.size / 2) / 2 + gauge_.grid ||
                        std::abs(wedge(path.tangent(foot.parameter), arrow.way)) >
                            (path.is_line() ? 1 : 3) * tolerance::drawn_tangent)
                      return;
                    arrow.shafts.push_back(i);
                    if (path.is_line())
                      way = path.tangent(0) * (dot(path.tangent(0), arrow.way) > 0 ? 1 : -1);
                  });
    arrow.way = way.value_or(arrow.way);
    keep_own_shafts(arrow);
    const bool is_known =
        !all_.empty() &&
        length(all_.back().tip - arrow.tip) + length(all_.back().way - arrow.way) * arrow.size <=
            gauge_.reach;
    if ((!arrow.shafts.empty() || head.is_filled) && !is_known) all_.push_back(std::move(arrow));
  }

  // A dimension line may lie on a line of the part, or on a centre line. Its own is the thinnest.
  void keep_own_shafts(Terminator& own) const {
    const auto rank = [&](std::size_t i) {
      const bool has_pen_of_head =
          !own.outline.empty() && marks_[own.outline[0]].style == marks_[i].style;
      return std::tuple(!has_pen_of_head,
                        marks_[i].role == Role::hidden || marks_[i].role == Role::centre_line,
                        page_.styles[marks_[i].style].width);
    };
    if (own.shafts.empty()) return;
    const auto best =
        rank(*std::min_element(own.shafts.begin(), own.shafts.end(),
                               [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); }));
    erase_where(own.shafts, [&](std::size_t i) { return rank(i) != best; });
  }

  // A line may end at the rim of a dot.
  void add_for_each_line(const Place& place, double size, const std::vector<std::size_t>& outline) {
    const std::size_t first = all_.size();
    marks_.search(place, gauge_.reach + size / 2, [&](std::size_t i) {
      if (!marks_[i].path.is_line() || marks_[i].role == Role::hidden || marks_[i].size() <= size ||
          std::count(outline.begin(), outline.end(), i) > 0)
        return;
      const Place way = unit(marks_[i].chord());
      if (std::abs(wedge(way, place - marks_[i].path.at(0))) > gauge_.reach + size / 16) return;
      const auto same =
          std::find_if(all_.begin() + static_cast<std::ptrdiff_t>(first), all_.end(),
                       [&](const Terminator& own) {
                         return std::abs(wedge(own.way, way)) < tolerance::drawn_tangent;
                       });
      same != all_.end() ? same->shafts.push_back(i)
                         : all_.push_back({place, way, size, false, outline, {i}});
    });
  }

  // Returns whether the box is that of one.
  bool add_dot(const Box& box) {
    const Place extent = extent_of(box);
    if (!(extent.at[0] > 0) || extent.at[0] > tolerance::widest_dot * gauge_.millimetre ||
        std::abs(extent.at[0] - extent.at[1]) > extent.at[0] / 8 + gauge_.grid ||
        all_.size() >= most_terminators)
      return false;
    std::vector<std::size_t> outline;
    marks_.search(box, [&](std::size_t i) {
      if (holds(box, marks_.box_of(i), gauge_.reach)) outline.push_back(i);
    });
    add_for_each_line(box.centre(), extent.at[0], outline);
    return true;
  }

  // A short line that slants across the end of another, and hangs on nothing.
  void add_tick(std::size_t own) {
    const Mark& mark = marks_[own];
    if (!is_short_line(own, tolerance::longest_tick)) return;
    const Place middle = mark.path.at(0.5);
    const auto is_crossed = [&](std::size_t i) {
      return marks_[i].path.is_line() &&
             std::abs(std::abs(dot(unit(marks_[i].chord()), unit(mark.chord()))) - 0.7) < 0.2;
    };
    const auto is_other = [&](std::size_t i) { return i != own; };
    if (marks_.has_any(middle, gauge_.reach, is_crossed) &&
        !marks_.has_any(mark.path.at(0), gauge_.reach, is_other) &&
        !marks_.has_any(mark.path.at(1), gauge_.reach, is_other))
      add_for_each_line(middle, mark.size(), {own});
  }

  // A leader bends once or twice on its way to the text.
  void follow(Terminator& own, const Place_index& tips) const {
    constexpr std::size_t most_bends = 3, most_lines = 8;
    own.leader = own.shafts;
    for (std::size_t bend = 0, done = 0; bend < most_bends && own.leader.size() < most_lines;
         ++bend) {
      for (const std::size_t count = own.leader.size(); done < count; ++done) {
        const Mark& mark = marks_[own.leader[done]];
        for (const Place& end : mark.ends()) {
          const bool is_at_tip =
              length(end - own.tip) <= 1.1 * own.size || tips.nearest(end, 2 * gauge_.reach);
          marks_.search(end, gauge_.reach, [&](std::size_t i) {
            const Mark& next = marks_[i];
            const bool is_straight_on = std::abs(wedge(unit(next.chord()), unit(mark.chord()))) <
                                        tolerance::drawn_tangent / 4;
            if (next.style == mark.style && next.path.is_line() &&
                next.size() > (is_at_tip ? 1.1 * own.size : 0) && (is_straight_on || !is_at_tip) &&
                std::count(own.leader.begin(), own.leader.end(), i) == 0 &&
                std::min(length(next.path.at(0) - end), length(next.path.at(1) - end)) <=
                    gauge_.reach)
              own.leader.push_back(i);
          });
        }
      }
    }
  }

  const Page& page_;
  const Marks& marks_;
  const Gauge& gauge_;
  std::vector<Head> heads_;
  std::vector<Terminator> all_;
};

}  // namespace

std::optional<Terminator> bare_end_under(const Label& label, const Sheet& sheet) {
  const Marks& marks = sheet.marks;
  std::optional<Terminator> found;
  marks.search(between(label.start, label.end, 0.5), label.height, [&](std::size_t shelf) {
    if (!marks[shelf].path.is_line() ||
        std::abs(wedge(unit(marks[shelf].chord()), label.way())) > tolerance::drawn_tangent ||
        marks[shelf].size() > length(label.end - label.start) + 4 * label.height)
      return;
    for (const Place& knee : marks[shelf].ends()) {
      marks.search(knee, sheet.gauge.reach, [&](std::size_t i) {
        const std::array ends = marks[i].ends();
        const std::size_t near = length(ends[0] - knee) < length(ends[1] - knee) ? 0 : 1;
        if (marks[i].path.is_line() && marks[i].style == marks[shelf].style &&
            length(ends[near] - knee) <= sheet.gauge.reach &&
            !marks[i].level_axis(sheet.gauge.reach) && i != shelf)
          found = {ends[1 - near], unit(ends[1 - near] - knee), 0, false, {}, {i}, {i, shelf}};
      });
    }
  });
  return found;
}

std::vector<Terminator> find_terminators(const Sheet& sheet) {
  return Terminator_finder(sheet).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
