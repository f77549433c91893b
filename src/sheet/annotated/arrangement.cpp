// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/annotated/arrangement.h"

#include "sheet/annotated/words.h"

namespace CGAL::Solid_reconstruction::internal::annotated {
namespace {

// Of one who stands to that side of a view, and looks at the part.
Frame from_side(const Frame& frame, const Place& side) {
  const Place towards = frame.to_space(side);
  return side[Axis::x] != 0 ? Frame{cross(frame.up, towards), frame.up}
                            : Frame{frame.right, cross(towards, frame.right)};
}

class Arranger {
public:
  Arranger(const std::vector<Figure>& figures, const std::vector<Cutting_line>& cuts,
           Projection_angle angle, const Page& page, const Gauge& gauge)
      : figures_(figures),
        cuts_(cuts),
        sense_(angle == Projection_angle::third ? 1 : -1),
        page_(page),
        gauge_(gauge) {}

  // Plain views come first, since a section need not stand in its place.
  Arrangement around(const Figure& front) && {
    add({&front, {{{1, 0, 0}}, {{0, 0, 1}}}});
    add_neighbours(false);
    for (const Cutting_line& cut : cuts_) add_section(cut);
    add_neighbours(true);
    return std::all_of(axes.begin(), axes.end(), [&](Axis axis) { return all_.size[axis] > 0; })
               ? std::move(all_)
               : Arrangement();
  }

private:
  bool are_alike(double a, double b) const {
    return std::abs(a - b) <= 1.5 * gauge_.reach() + margin::coarsest_drawing * b;
  }

  bool fits(const Placed_figure& view) const {
    const Place own = view.frame.to_space(view.figure->extent());
    return std::all_of(axes.begin(), axes.end(),
                       [&](Axis axis) {
                         return own[axis] == 0 || all_.size[axis] == 0 ||
                                are_alike(std::abs(own[axis]), all_.size[axis]);
                       }) &&
           std::none_of(all_.views.begin(), all_.views.end(), [&](const Placed_figure& other) {
             return other.figure == view.figure ||
                    (!other.figure->is_hatched && !view.figure->is_hatched &&
                     other.frame.towards().at == view.frame.towards().at);
           });
  }

  void add(Placed_figure view) {
    const Place own = view.frame.to_space(view.figure->extent());
    for (const Axis axis : axes)
      all_.size[axis] = all_.size[axis] > 0 ? all_.size[axis] : std::abs(own[axis]);
    all_.views.push_back(std::move(view));
  }

  // The nearest that is in line on that side.
  const Figure* beside(const Figure& own, const Place& side) const {
    const Axis shared = side[Axis::x] != 0 ? Axis::y : Axis::x;
    std::pair<double, const Figure*> best(Box::infinity, nullptr);
    for (const Figure& other : figures_) {
      const double way = dot(other.box.centre() - own.box.centre(), side);
      const double size = own.extent()[shared];
      if (way > 0 && way < best.first && !own.box.overlaps(other.box) &&
          are_alike(other.extent()[shared], size) &&
          std::abs((other.box.centre() - own.box.centre())[shared]) <= size / 8)
        best = {way, &other};
    }
    return best.second;
  }

  void add_neighbours(bool with_sections) {
    // The views that are added have neighbours too.
    for (std::size_t next = 0; next < all_.views.size();) {
      const Placed_figure known = all_.views[next++];
      for (const Place& side : Places{{{0, 1, 0}}, {{1, 0, 0}}, {{0, -1, 0}}, {{-1, 0, 0}}}) {
        const Placed_figure view{beside(*known.figure, side),
                                 from_side(known.frame, side * sense_)};
        if (view.figure != nullptr && (with_sections || !view.figure->is_hatched) && fits(view))
          add(view);
      }
    }
  }

  double distance_to_name(const Figure& figure, const std::string& letter) const {
    double least = margin::paper_diagonal * gauge_.millimetre;
    const char small = static_cast<char>(letter[0] - 'A' + 'a');
    for (const Label& label : page_.labels) {
      if (has_any_of(label.text, std::string{small, '-', small}))
        least = std::min(least, distance_to(figure.box, label.middle()));
    }
    return least;
  }

  void add_section(const Cutting_line& cut) {
    const auto parent =
        std::find_if(all_.views.begin(), all_.views.end(), [&](const Placed_figure& view) {
          return view.figure->box.contains(between(cut.ends[0], cut.ends[1], 0.5));
        });
    if (parent == all_.views.end()) return;
    const Place place = parent->frame.to_space(cut.ends[0] - parent->figure->box.centre());
    std::pair<double, std::optional<Placed_figure>> best(Box::infinity, std::nullopt);
    for (const Figure& figure : figures_) {
      const Placed_figure view{&figure, from_side(parent->frame, cut.way * -1), place, cut.letter};
      const double cost =
          figure.is_hatched && fits(view) ? distance_to_name(figure, cut.letter) : Box::infinity;
      if (cost < best.first) best = {cost, view};
    }
    if (!best.second) return;
    all_.misplaced += beside(*parent->figure, cut.way * sense_) == best.second->figure ? 1 : 0;
    add(*best.second);
  }

  const std::vector<Figure>& figures_;
  const std::vector<Cutting_line>& cuts_;
  double sense_;
  const Page& page_;
  const Gauge& gauge_;
  Arrangement all_;
};

// With the capital that stands beside it.
struct Sight_arrow {
  Place foot, way;
  std::string letter;
};

// Its tip or its tail is on the cutting line.
std::optional<Sight_arrow> sight_of(const Arrow& arrow, const Page& page, const Marks& marks,
                                    const Gauge& gauge) {
  const Axis axis = std::abs(arrow.way[Axis::x]) > std::abs(arrow.way[Axis::y]) ? Axis::x : Axis::y;
  if (arrow.shafts.empty() || 1 - std::abs(arrow.way[axis]) > margin::like_angles)
    return std::nullopt;
  Sight_arrow sight{arrow.tip, {}, {}};
  sight.way[axis] = arrow.way[axis] > 0 ? 1 : -1;
  double nearest = margin::near_label * gauge.millimetre;
  for (const Label& label : page.labels) {
    const double gap = length(label.middle() - arrow.tip);
    if (label.text.size() == 1 && label.text[0] >= 'A' && label.text[0] <= 'Z' && gap < nearest)
      std::tie(nearest, sight.letter) = std::pair(gap, label.text);
  }
  const auto has_line_at = [&](const Place& place) {
    return marks.has_any(place, 2 * gauge.reach(), [&](std::size_t i) {
      return marks[i].level_axis(gauge.reach()) == axis && marks[i].role != Role::visible;
    });
  };
  for (const Place& end : marks[arrow.shafts[0]].ends()) {
    if (!has_line_at(sight.foot)) sight.foot = end;
  }
  return !sight.letter.empty() && has_line_at(sight.foot) ? std::optional(sight) : std::nullopt;
}

}  // namespace

double Arrangement::area() const {
  double sum = 0;
  for (const Placed_figure& view : views) sum += view.figure->area();
  return sum;
}

double Arrangement::disagreement() const {
  double most = 0;
  for (const Placed_figure& view : views) {
    const Place own = view.frame.to_space(view.figure->extent());
    for (const Axis axis : axes)
      most = std::max(most, own[axis] == 0 ? 0 : std::abs(std::abs(own[axis]) - size[axis]));
  }
  return most;
}

std::vector<Cutting_line> find_cutting_lines(const std::vector<Arrow>& arrows, const Page& page,
                                             const Marks& marks, const Gauge& gauge) {
  constexpr std::size_t most_cuts = 26;
  std::vector<Sight_arrow> sights;
  std::vector<Cutting_line> cuts;
  for (const Arrow& arrow : arrows) {
    const std::optional<Sight_arrow> own = sight_of(arrow, page, marks, gauge);
    if (!own) continue;
    for (const Sight_arrow& other : sights) {
      if (cuts.size() < most_cuts && other.letter == own->letter && other.way.at == own->way.at &&
          std::abs(dot(other.foot - own->foot, own->way)) <= 2 * gauge.reach())
        cuts.push_back({own->letter, {other.foot, own->foot}, own->way});
    }
    sights.push_back(*own);
  }
  return cuts;
}

Arrangement arrange(const std::vector<Figure>& figures, const std::vector<Cutting_line>& cuts,
                    Projection_angle angle, const Page& page, const Gauge& gauge) {
  // The front is the view that has the others beside it, and no section.
  const auto worth = [](const Arrangement& own) {
    const Place front = own.views[0].figure->box.centre();
    const auto in_line =
        std::count_if(own.views.begin(), own.views.end(), [&](const Placed_figure& view) {
          return view.frame.towards()[Axis::y] == 0 &&
                 (view.frame.right[Axis::x] == 1 || view.frame.up[Axis::z] == 1);
        });
    return std::tuple(static_cast<float>(own.area()), !own.views[0].figure->is_hatched, in_line,
                      -front[Axis::x]);
  };
  Arrangement best;
  for (const Figure& front : figures) {
    Arrangement own = Arranger(figures, cuts, angle, page, gauge).around(front);
    if (!own.views.empty() && (best.views.empty() || worth(own) > worth(best)))
      best = std::move(own);
  }
  return best;
}

}  // namespace CGAL::Solid_reconstruction::internal::annotated
