// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/lines.h"

#include "verify/tolerances.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using drawing::Role;
using Kind = Mismatch::Kind;

class Line_comparer {
public:
  Line_comparer(const Drawn_lines& drawn, const std::vector<Layer>& layers, const Subject& subject)
      : drawn_(drawn),
        view_(drawn.view()),
        layers_(layers),
        subject_(subject),
        seen_{&drawn, layers[0].rendering->sight()} {}

  Seen_view run(const std::function<bool(const Path&)>& is_excused) && {
    for (const Drawn_lines::Line& line : drawn_.lines()) {
      const std::size_t before = seen_.mismatches.size();
      if (line.is_edge) look_for(line);
      const Path& path = line.source->path;
      if (seen_.mismatches.size() > before && (ends_thread(path) || is_on_axis(*line.source) ||
                                               is_seam(line) || (is_excused && is_excused(path))))
        seen_.mismatches.resize(before);
    }
    for (const Layer& layer : layers_) look_for(layer);
    // Some drafters show only the hidden lines of one feature.
    const bool has_all_hidden = drawn_.hidden_length() > hidden_missing_;
    for (auto& entry : missing_) {
      if (entry.second.kind == Kind::missing || has_all_hidden) keep(std::move(entry.second));
    }
    return std::move(seen_);
  }

private:
  void keep(Mismatch own) {
    const double least = std::max(tolerance::least_difference * view_.tolerance,
                                  own.kind == Kind::stray || own.kind == Kind::missing
                                      ? 0
                                      : tolerance::least_hidden * view_.millimetre);
    if (own.length > least) seen_.mismatches.push_back(std::move(own));
  }

  bool has_stroke(const Place& place, double reach, bool may_be_hidden) const {
    return std::any_of(layers_.begin(), layers_.end(), [&](const Layer& layer) {
      const Rendering& all = *layer.rendering;
      return layer.is_allowed(place) && all.has_any(place, reach, [&](std::size_t i) {
        return may_be_hidden || !all[i].is_hidden || all[i].is_on_thread;
      });
    });
  }

  void look_for(const Drawn_lines::Line& line) {
    const double reach = view_.tolerance + (line.source->path.kind() == Path::Kind::spline
                                                ? tolerance::rough_curve * view_.millimetre
                                                : 0);
    const bool is_visible = line.source->role == Role::visible;
    std::array<Mismatch, 2> found{{{Kind::stray, {}, 0}, {Kind::drawn_visible, {}, 0}}};
    for (std::size_t i = 0; i < line.samples.size(); ++i) {
      const auto& [place, own] = line.samples[i];
      if (has_stroke(place, reach, !is_visible) || drawn_.is_at_border(place)) continue;
      Mismatch& mismatch = found[is_visible && has_stroke(place, reach, true) ? 1 : 0];
      mismatch.pieces.push_back(
          {place, line.samples[std::min(i + 1, line.samples.size() - 1)].place});
      mismatch.length += own;
    }
    for (Mismatch& own : found) keep(std::move(own));
  }

  // It runs across a thread, from flank to flank.
  bool ends_thread(const Path& path) const {
    const auto is_on_flank = [&](const Place& end) {
      return std::any_of(layers_.begin(), layers_.end(), [&](const Layer& layer) {
        const Rendering& all = *layer.rendering;
        return all.has_any(end, view_.tolerance, [&](std::size_t i) {
          const Surface& surface = *subject_.body.faces()[all[i].faces[0]].surface;
          return all[i].is_on_thread && all[i].faces[0] == all[i].faces[1] &&
                 std::abs(dot(all.sight().way_of(path.tangent(0)), surface.axis)) <
                     drawing::tolerance::drawn_tangent &&
                 length(path.at(1) - path.at(0)) <=
                     2 * (surface.radius + all.doubt_in(i) + view_.tolerance);
        });
      });
    };
    return path.is_line() && is_on_flank(path.at(0)) && is_on_flank(path.at(1));
  }

  // A centre line whose dashes are all alike looks like a hidden edge, and a short one like a thin
  // edge.
  bool is_on_axis(const drawing::Part_view::Line& line) const {
    if (line.role == Role::visible || !line.path.is_line()) return false;
    const Place start = line.path.at(0), way = line.path.tangent(0);
    const auto passes = [&](const Place& place) {
      return std::abs(wedge(way, place - start)) <= view_.tolerance;
    };
    const auto& faces = subject_.body.faces();
    return std::any_of(faces.begin(), faces.end(), [&](const Body::Face_data& face) {
      const Surface& surface = *face.surface;
      const Place middle = face.centroid - across(face.centroid - surface.origin, surface.axis);
      return surface.kind == Surface::Kind::cylinder && passes(seen_.sight.to_view(middle)) &&
             passes(seen_.sight.to_view(middle + surface.axis * surface.radius)) &&
             length(face.centroid - middle) < 2 * surface.radius / 3;
    });
  }

  // Some programs draw the line at which a round face closes. It runs from the axis, or along that.
  bool is_seam(const Drawn_lines::Line& line) const {
    const Path& path = line.source->path;
    if (!path.is_line()) return false;
    const Sight& sight = seen_.sight;
    const auto passes = [&](const Place& place) {
      return std::abs(wedge(path.tangent(0), sight.to_view(place) - path.at(0))) <= view_.tolerance;
    };
    std::vector<Box> boxes;
    for (const Body::Face_data& face : subject_.body.faces()) {
      const Surface& surface = *face.surface;
      if (surface.is_plane() || !surface.is_analytic() || !passes(surface.origin) ||
          !passes(surface.origin + surface.axis * subject_.body.size()))
        continue;
      Box box;
      double radius = 0;
      for (const Place& corner : face.corners) {
        box.add(sight.to_view(corner));
        radius = std::max(radius, length(across(corner - surface.origin, surface.axis)));
      }
      if (length(across(face.centroid - surface.origin, surface.axis)) < 2 * radius / 3 &&
          (surface.kind != Surface::Kind::cylinder || !are_parallel(surface.axis, sight.towards())))
        boxes.push_back(box.widened(view_.tolerance));
    }
    return std::all_of(
        line.samples.begin(), line.samples.end(), [&](const Drawn_lines::Sample& own) {
          return std::any_of(boxes.begin(), boxes.end(),
                             [&](const Box& box) { return box.contains(own.place); });
        });
  }

  void look_for(const Layer& layer) {
    const Rendering& all = *layer.rendering;
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Stroke& stroke = all[i];
      if (stroke.is_hidden && drawn_.hidden_length() == 0) continue;
      const Line_segment ends = all.ends_of(i);
      const Kind kind = stroke.is_hidden ? Kind::missing_hidden : Kind::missing;
      bool is_shown = false;
      for_each_sample(ends, drawn_.step(), [&](const Place& place, double own) {
        if (!layer.is_allowed(place)) return;
        const auto is_drawn = [&](double doubt) {
          return drawn_.has_stroke(place, all.doubt_in(i) + doubt,
                                   stroke.is_hidden || stroke.is_on_thread);
        };
        if (is_drawn(0)) {
          is_shown = true;

        } else if (stroke.kind != Stroke::Kind::tangent && layer.is_required(place) &&
                   drawn_.shows(place) &&
                   !(stroke.is_hidden && is_drawn(tolerance::dash_gap / 2 * view_.millimetre))) {
          const auto [f, g] = std::minmax(stroke.faces[0], stroke.faces[1]);
          Mismatch& mismatch =
              missing_.try_emplace({kind, f, g}, Mismatch{kind, {}, 0, {f, g}}).first->second;
          const Place half = unit(ends[1] - ends[0]) * (own / 2);
          if (own > 0) mismatch.pieces.push_back({place - half, place + half});
          mismatch.length += own;
          hidden_missing_ += stroke.is_hidden ? own : 0;
        }
      });
      if (is_shown) seen_.shown.push_back(stroke);
      const Place middle = between(ends[0], ends[1], 0.5);
      if (!stroke.is_hidden && layer.is_allowed(middle) &&
          (is_shown || (layer.is_required(middle) && drawn_.shows(middle))))
        seen_.picture.push_back(ends);
    }
  }

  const Drawn_lines& drawn_;
  const drawing::Part_view& view_;
  const std::vector<Layer>& layers_;
  const Subject& subject_;
  Seen_view seen_;
  std::map<std::tuple<Kind, Face, Face>, Mismatch> missing_;
  double hidden_missing_ = 0;
};

}  // namespace

double Seen_view::misfit() const {
  double sum = 0;
  for (const Mismatch& own : mismatches) sum += own.length;
  return sum / view().millimetre;
}

double Seen_view::share_differing() const {
  double all = 0;
  for (const Drawn_lines::Line& line : drawn->lines())
    all += static_cast<double>(line.samples.size()) * drawn->step();
  return misfit() * view().millimetre / all;
}

Seen_view compare_lines(const Drawn_lines& drawn, const std::vector<Layer>& layers,
                        const Subject& subject,
                        const std::function<bool(const Path&)>& is_excused) {
  return Line_comparer(drawn, layers, subject).run(is_excused);
}

// By least squares, in which each sample is drawn to the nearest stroke that runs its way.
void align(Rendering& rendering, const Drawn_lines& drawn, double reach) {
  constexpr std::size_t samples_on_line = 6;
  constexpr double damping = 0.5;  // As much as half a sample, so that parallel lines do not slide.
  std::array<Place, 2> rows{xy(damping, 0), xy(0, damping)};
  Place pull{};
  for (const Drawn_lines::Line& line : drawn.lines()) {
    const std::size_t stride = line.samples.size() / samples_on_line + 2;
    for (std::size_t k = 1; line.source->role == Role::visible && k < line.samples.size();
         k += stride) {
      const Place &place = line.samples[k].place, way = unit(place - line.samples[k - 1].place);
      double offset = Box::infinity;
      rendering.has_any(place, reach, [&](std::size_t i) {
        const auto [from, to] = rendering.ends_of(i);
        const double own = wedge(way, place - between(from, to, share_along(from, to, place)));
        if (!rendering[i].is_on_thread &&
            std::abs(wedge(way, unit(to - from))) < drawing::tolerance::drawn_tangent &&
            std::abs(own) < std::abs(offset))
          offset = own;
        return false;
      });
      if (std::abs(offset) > reach) continue;
      const Place normal = left_of(way);
      rows = {rows[0] + normal * normal.at[0], rows[1] + normal * normal.at[1]};
      pull = pull + normal * offset;
    }
  }
  rendering.shift(xy(wedge(pull, rows[1]), wedge(rows[0], pull)) * (1 / wedge(rows[0], rows[1])));
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
