// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet/holes.h"

#include "planar/Levels.h"
#include "sweeps/plans/Stroke.h"

namespace CGAL::Solid_reconstruction::internal::sheet {
namespace {

bool is_rim(const Mark& mark) { return mark.is_arc() && mark.path.sweep() > half_turn; }

bool is_about(const Mark& mark, const Place& centre, double reach) {
  return is_rim(mark) && length(mark.path.ellipse().centre - centre) <= reach;
}

Levels radii_about(const Place& centre, const Centred_view& view, double reach) {
  std::vector<Levels::Value> radii;
  for (const Mark& mark : view.marks) {
    if (is_about(mark, centre, reach)) radii.push_back({mark.path.ellipse().radius(), 0});
  }
  return {std::move(radii), reach};
}

bool is_core(double radius, double thread) {
  return 2 * radius > margin::deepest_thread * thread &&
         2 * radius < margin::shallowest_thread * thread;
}

Mark thread_circle(const Place& centre, double radius) {
  return {{{centre, {{radius, 0, 0}}, {{0, radius, 0}}}, margin::generic_share, full_turn * 3 / 4},
          0};
}

// The least and the greatest height along `way` at which the outline of a view passes the place.
std::array<double, 2> extent_at(const Place& place, const Place& way, const Centred_view& view,
                                double reach) {
  const Axis across = drawing::axis_of(left_of(way));
  std::array range{Box::infinity, -Box::infinity};
  for (const Mark& mark : view.marks) {
    for (const sweeps::Stroke& stroke : sweeps::strokes_along(mark.path, Axis::z, reach / 8)) {
      const Box box = stroke.box();
      if (box.low[across] > place[across] || box.high[across] <= place[across]) continue;
      const double height = dot(stroke.where(across, place[across]), way);
      range = {std::min(range[0], height), std::max(range[1], height)};
    }
  }
  return range;
}

class Depth_drawer {
public:
  Depth_drawer(const Noted_hole& hole, const std::vector<Centred_view>& views, double reach)
      : views_(views),
        frame_(views[hole.view].frame),
        centre_(frame_.to_space(hole.centre)),
        reach_(reach) {
    for (std::size_t i = 0; i < views.size(); ++i) {
      const Frame& side = views[i].frame;
      if (dot(side.towards(), frame_.towards()) != 0) continue;
      sides_.push_back(i);
      const auto [low, high] =
          extent_at(side.to_sheet(centre_), side.to_sheet(frame_.towards()), views[i], reach);
      exit_ = std::max(exit_, low);
      entry_ = std::min(entry_, high);
    }
  }

  // Of a hole that goes through, only the far end is sure to be in material.
  void draw(const Hole_note::Bore& bore, double radius, std::vector<Centred_view>& drawn) const {
    if (sides_.empty() || !(exit_ < entry_) || (!bore.depth && !bore.is_through)) return;
    const double depth = bore.is_through ? entry_ - exit_ : std::min(*bore.depth, entry_ - exit_);
    const double floor = bore.is_far ? exit_ + depth : entry_ - depth;
    const double top = floor + std::min(radius / 2, depth) * (bore.is_far ? -1 : 1);
    const auto at = [&](std::size_t side, double offset, double height) {
      const Frame& frame = views_[side].frame;
      return frame.to_sheet(centre_ + frame_.towards() * height) +
             left_of(frame.to_sheet(frame_.towards())) * offset;
    };
    const auto has_flank = [&](std::size_t side) {
      return std::any_of(
          views_[side].marks.begin(), views_[side].marks.end(), [&](const Mark& mark) {
            return mark.role == Role::hidden &&
                   mark.path.foot_of(at(side, radius, (floor + top) / 2)).distance <= reach_;
          });
    };
    if (std::any_of(sides_.begin(), sides_.end(), has_flank)) return;
    for (const std::size_t side : sides_) {
      for (const double offset : {-radius, radius})
        drawn[side].marks.push_back({{at(side, offset, floor), at(side, offset, top)}, 0});
      drawn[side].marks.push_back({{at(side, -radius, floor), at(side, radius, floor)}, 0});
    }
  }

private:
  const std::vector<Centred_view>& views_;
  Frame frame_;
  Place centre_;
  double reach_;
  std::vector<std::size_t> sides_;
  double exit_ = -Box::infinity, entry_ = Box::infinity;  // Heights towards the viewer.
};

}  // namespace

Hole_note hole_of(const drawing::Note& note, double unit, double millimetre) {
  const auto on_page = [&](const std::optional<drawing::Size>& size) {
    return size ? std::optional(size->value * unit) : std::nullopt;
  };
  Hole_note hole;
  bool has_drilled_depth = false;
  for (const drawing::Bore& bore : note.bores) {
    if (bore.kind == drawing::Bore::Kind::countersink) continue;
    has_drilled_depth = has_drilled_depth || (bore.kind == drawing::Bore::Kind::plain &&
                                              (bore.depth || bore.is_through));
    for (const bool is_far : {false, true}) {
      if (bore.face != (is_far ? drawing::Face::near : drawing::Face::far))
        hole.bores.push_back(
            {on_page(bore.diameter), on_page(bore.depth), bore.is_through, is_far});
    }
  }
  if (!note.thread) return hole;
  hole.thread = note.thread->millimetres * millimetre;
  if (!has_drilled_depth)
    hole.bores.push_back({{},
                          on_page(note.thread->depth),
                          note.thread->is_through,
                          note.face == drawing::Face::far});
  return hole;
}

std::vector<Noted_hole> with_like_holes(std::vector<Noted_hole> holes,
                                        const std::vector<Centred_view>& views, double reach) {
  for (std::size_t i = 0, noted = holes.size(); i < noted; ++i) {
    const Centred_view& view = views[holes[i].view];
    const std::vector<double> radii = radii_about(holes[i].centre, view, reach).all();
    for (const Mark& mark : view.marks) {
      if (radii.empty() || !is_rim(mark) ||
          std::abs(mark.path.ellipse().radius() - radii[0]) > reach / 2)
        continue;
      const Place centre = mark.path.ellipse().centre;
      const std::vector<double> own = radii_about(centre, view, reach).all();
      if (std::equal(own.begin(), own.end(), radii.begin(), radii.end(),
                     [&](double a, double b) { return std::abs(a - b) <= reach / 2; }) &&
          std::none_of(holes.begin(), holes.end(), [&](const Noted_hole& other) {
            return other.view == holes[i].view && length(other.centre - centre) <= reach;
          }))
        holes.push_back({holes[i].view, centre, holes[i].note});
    }
  }
  return holes;
}

void draw_threads(const std::vector<Noted_hole>& holes, const std::vector<double>& threads,
                  std::vector<Centred_view>& views, double reach) {
  for (const Noted_hole& hole : holes) {
    const Levels radii = radii_about(hole.centre, views[hole.view], reach);
    const double thread = hole.note.thread.value_or(0);
    if (!radii.all().empty() && is_core(radii.all()[0], thread) && !radii.has(thread / 2))
      views[hole.view].marks.push_back(thread_circle(hole.centre, thread / 2));
  }
  for (Centred_view& view : views) {
    for (Mark& dashed : view.marks) {
      if (dashed.role != Role::hidden || !is_rim(dashed)) continue;
      const Ellipse circle = dashed.path.ellipse();
      const std::vector<double> radii = radii_about(circle.centre, view, reach / 2).all();
      const auto makes_thread = [&](const Mark& other) {
        const auto [inner, outer] = std::minmax({circle.radius(), other.path.ellipse().radius()});
        const auto is_between = [&, inner = inner, outer = outer](double radius) {
          return radius > inner + reach / 2 && radius < outer - reach / 2;
        };
        return other.role == Role::visible && is_about(other, circle.centre, reach) &&
               std::none_of(radii.begin(), radii.end(), is_between) &&
               std::any_of(threads.begin(), threads.end(),
                           [&, inner = inner, outer = outer](double thread) {
                             return std::abs(2 * outer - thread) <= reach && is_core(inner, thread);
                           });
      };
      if (std::any_of(view.marks.begin(), view.marks.end(), makes_thread))
        dashed = thread_circle(circle.centre, circle.radius());
    }
  }
}

std::vector<Centred_view> draw_depths(const std::vector<Noted_hole>& holes,
                                      const std::vector<Centred_view>& views, double reach) {
  std::vector<Centred_view> drawn;
  drawn.reserve(views.size());
  for (const Centred_view& view : views) drawn.push_back({view.frame, {}});
  for (const Noted_hole& hole : holes) {
    const Levels radii = radii_about(hole.centre, views[hole.view], reach);
    const auto rim =
        std::find_if(views[hole.view].marks.begin(), views[hole.view].marks.end(),
                     [&](const Mark& mark) { return is_about(mark, hole.centre, reach); });
    if (radii.all().empty()) continue;
    const Depth_drawer drawer({hole.view, rim->path.ellipse().centre, {}}, views, reach);
    for (const Hole_note::Bore& bore : hole.note.bores) {
      if (const std::optional<double> radius =
              bore.diameter ? radii.nearest(*bore.diameter / 2, reach) : radii.all()[0])
        drawer.draw(bore, *radius, drawn);
    }
  }
  return drawn;
}

}  // namespace CGAL::Solid_reconstruction::internal::sheet
