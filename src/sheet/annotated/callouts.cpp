// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/callouts.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

Box box_around(const Label& label) {
  return box_of({label.start, label.end, label.start + label.up() * 2, label.end + label.up() * 2});
}

// The far end of the shaft, or of the level line that goes on from it.
Place end_of_leader(const Arrow& arrow, std::size_t shaft, const Marks& marks, const Gauge& gauge) {
  const auto farther_end = [&](std::size_t i, const Place& from) {
    const std::array ends = marks[i].ends();
    return ends[length(ends[0] - from) > length(ends[1] - from) ? 0 : 1];
  };
  const Place bend = farther_end(shaft, arrow.tip);
  Place end = bend;
  marks.search(bend, gauge.reach(), [&](std::size_t i) {
    if (i != shaft && marks[i].quill == marks[shaft].quill &&
        marks[i].level_axis(gauge.reach()) == Axis::y)
      end = farther_end(i, bend);
  });
  return end;
}

// They follow one another on a line, or one is under the other.
bool are_neighbours(const Label& a, const Label& b) {
  const Place way = unit(a.end - a.start);
  const double gap = std::max(dot(b.start - a.end, way), dot(a.start - b.end, way));
  const double rise = std::abs(dot(b.start - a.start, left_of(way))) / a.height;
  return dot(unit(b.end - b.start), way) > 1 - margin::like_angles &&
         (4 * rise < 1 ? gap < a.height : gap < 0 && rise < margin::line_spacing);
}

// The label at that place, with those that are beside, above and below it, as lines from the top.
std::vector<std::string> text_at(const Place& place, const std::vector<Label>& labels) {
  const auto nearest =
      std::min_element(labels.begin(), labels.end(), [&](const Label& a, const Label& b) {
        return distance_to(box_around(a), place) < distance_to(box_around(b), place);
      });
  if (nearest == labels.end() || distance_to(box_around(*nearest), place) > 2 * nearest->height)
    return {};
  const double height = nearest->height;
  const Place way = unit(nearest->end - nearest->start);
  std::vector<const Label*> block{&*nearest};
  constexpr std::size_t most_labels = 12;
  for (std::size_t i = 0; i < block.size() && block.size() < most_labels; ++i) {
    for (const Label& label : labels) {
      if (std::find(block.begin(), block.end(), &label) == block.end() &&
          are_neighbours(*block[i], label))
        block.push_back(&label);
    }
  }
  const auto position = [&](const Label* label) {
    return std::pair(std::round(dot(nearest->start - label->start, left_of(way)) / height),
                     dot(label->start, way));
  };
  std::sort(block.begin(), block.end(),
            [&](const Label* a, const Label* b) { return position(a) < position(b); });
  std::vector<std::string> lines;
  for (std::size_t i = 0; i < block.size(); ++i) {
    if (i == 0 || position(block[i]).first != position(block[i - 1]).first) lines.emplace_back();
    lines.back() += block[i]->text + " ";
  }
  return lines;
}

std::optional<Ellipse> circle_at(const Arrow& arrow, const Marks& marks, const Gauge& gauge) {
  std::pair<double, std::optional<Ellipse>> best(Box::infinity, std::nullopt);
  marks.search(arrow.tip, 2 * gauge.reach(), [&](std::size_t i) {
    const Mark& mark = marks[i];
    const double gap = mark.path.foot_of(arrow.tip).distance;
    if (mark.is_arc() && mark.path.sweep() > margin::least_elliptic_sweep && gap < best.first &&
        length(cross(unit(arrow.tip - mark.path.ellipse().centre), arrow.way)) <=
            3 * margin::drawn_tangent)
      best = {gap, mark.path.ellipse()};
  });
  return best.second;
}

}  // namespace

std::vector<Callout> find_callouts(const std::vector<Arrow>& arrows,
                                   const std::vector<Label>& labels, const Marks& marks,
                                   const Gauge& gauge) {
  std::vector<Callout> callouts;
  for (const Arrow& arrow : arrows) {
    const std::optional<Ellipse> circle = circle_at(arrow, marks, gauge);
    for (const std::size_t shaft : arrow.shafts) {
      Hole_note note = hole_note_in(text_at(end_of_leader(arrow, shaft, marks, gauge), labels));
      if (note.bores.empty() || (!circle && !note.thread)) continue;
      callouts.push_back({arrow.tip, std::move(note), circle});
      break;
    }
  }
  return callouts;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
