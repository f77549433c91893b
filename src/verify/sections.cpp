// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/sections.h"

#include "planar/Levels.h"
#include "verify/tolerances.h"

#include <deque>

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using Kind = Mismatch::Kind;

class Section_comparer {
public:
  Section_comparer(const Drawn_lines& drawn, const Subject& subject, const Rendering& whole)
      : drawn_(drawn), view_(drawn.view()), subject_(subject), whole_(whole) {
    for (const Line_segment& line : view_.hatching) hatched_.add(box_of({line[0], line[1]}));
  }

  Seen_view run() {
    if (view_.placed.alignment) return aligned(*view_.placed.alignment);
    constexpr std::size_t most_planes = 6;
    std::vector<std::pair<std::size_t, double>> planes;
    for (const double height : cutting_heights(subject_, whole_.sight(), view_))
      planes.emplace_back(in_material(height), height);
    std::stable_sort(planes.begin(), planes.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    planes.resize(std::min(planes.size(), most_planes));
    for (const auto& plane : planes) {
      Sight sight = whole_.sight();
      sight.cut = plane.second;
      const Rendering& cut = cuts_.emplace_back(subject_, sight, view_);
      if (offer({{&cut, anywhere, anywhere}})) return *best_;
      for (const Box& half : halves()) {
        const auto is_cut = [half](const Place& place) { return half.contains(place); };
        const auto is_whole = [inner = half.widened(-2 * view_.tolerance)](const Place& place) {
          return !inner.contains(place);
        };
        if (offer({{&cut, is_cut, [&](const Place& place) { return !is_whole(place); }},
                   {&whole_, is_whole, [&](const Place& place) { return !is_cut(place); }}}))
          return *best_;
      }
    }
    Sight face = cuts_[0].sight();
    face.has_only_cut = true;
    const Rendering alone(subject_, face, view_);
    if (Seen_view seen = compared({{&alone, anywhere, anywhere}}); seen.mismatches.empty())
      return seen;
    if (!is_cut_all_across()) add_patches();
    return *best_;
  }

private:
  Seen_view aligned(const drawing::Alignment& legs) const {
    const drawing::Frame& frame = view_.placed.frame;
    const Place& knee = *view_.placed.cut;
    Sight kept = whole_.sight();
    kept.cut = view_.cut;
    const auto in_solid = [&](const Place& way) {
      return kept.way_of(frame.to_sheet(way)) + kept.towards() * dot(way, frame.towards());
    };
    const Sight turned{in_solid(legs.turned_back(frame.right)),
                       in_solid(legs.turned_back(frame.up)),
                       kept.origin + in_solid(knee - legs.turned_back(knee)), kept.cut, kept.hand};
    const auto beyond = [&](double sense, double margin) {
      return [=, start = frame.to_sheet(knee), way = frame.to_sheet(legs.kept_leg)](
                 const Place& place) { return sense * dot(place - start, way) > margin; };
    };
    const Rendering first(subject_, kept, view_), second(subject_, turned, view_);
    const double room = view_.tolerance;
    return compared({{&first, beyond(1, -room), beyond(1, room)},
                     {&second, beyond(-1, -room), beyond(-1, room)}});
  }

  // Of some lines of the hatching, roughly in tenths.
  std::size_t in_material(double height) const {
    const std::size_t stride = view_.hatching.size() / 100 + 1;
    std::size_t inside = 0, all = 0;
    for (std::size_t i = 0; i < view_.hatching.size(); i += stride, ++all)
      inside += is_material(whole_.sight(),
                            between(view_.hatching[i][0], view_.hatching[i][1], 0.5), height)
                    ? 1
                    : 0;
    return (10 * inside + all / 2) / all;
  }

  bool is_material(const Sight& sight, const Place& place, double height) const {
    return subject_.body.contains(
        sight.at(place, height - tolerance::same_place * subject_.body.size()));
  }

  // By convention, a rib that the plane cuts along its middle is not hatched.
  bool is_rib(const Sight& sight, const Place& place) const {
    if (!sight.cut || !is_material(sight, place, *sight.cut)) return false;
    const auto [low, high] = subject_.body.extent(sight.towards());
    const auto front = subject_.body.first_hit(sight.at(place, *sight.cut), sight.towards()),
               back = subject_.body.first_hit(sight.at(place, *sight.cut), sight.towards() * -1);
    return front && back &&
           front->distance + back->distance < tolerance::thickest_rib * (high - low) &&
           std::abs(front->distance - back->distance) <= view_.tolerance &&
           are_parallel(front->facet->normal, sight.towards());
  }

  bool borders_rib(const Sight& sight, const Path& path) const {
    const Place middle = path.at(0.5), step = left_of(path.tangent(0.5)) * (3 * view_.tolerance);
    return is_rib(sight, middle + step) != is_rib(sight, middle - step);
  }

  // By a straight cutting line that is as long as the view.
  bool is_cut_all_across() const {
    const std::optional<drawing::Cutting_line>& line = view_.figure->cutting_line;
    if (!view_.cut || !line || !view_.figure->parent) return false;
    const Box& parent = view_.sheet->views[*view_.figure->parent].box;
    const Place step = line->ends[1] - line->ends[0];
    return length(step) >= std::abs(dot(unit(step), extent_of(parent)));
  }

  // Those that hold all the hatching.
  std::vector<Box> halves() const {
    std::vector<Box> all;
    for (const Axis axis : plane_axes) {
      for (const bool is_low : {true, false}) {
        Box half = view_.box.widened(diagonal(view_.box));
        (is_low ? half.high : half.low)[axis] = 0;
        if (holds(half, hatched_, view_.tolerance)) all.push_back(half.widened(view_.tolerance));
      }
    }
    return all;
  }

  // A broken-out section, or one along a bent line. Each plane is added that explains more.
  void add_patches() {
    const Box patch = hatched_.widened(drawn_.pitch());
    const auto is_in_patch = [patch](const Place& place) { return patch.contains(place); };
    std::vector<Layer> layers{{&whole_, anywhere, [&](const Place& place) {
                                 return !is_in_patch(place) && !view_.figure->cutting_line;
                               }}};
    double least = Box::infinity;
    for (const Rendering& cut : cuts_) {
      layers.push_back({&cut, anywhere, nowhere});
      Seen_view seen = compared(layers);
      if (seen.misfit() >= least) layers.pop_back();
      least = std::min(least, seen.misfit());
      if (seen.misfit() < best_->misfit()) best_ = std::move(seen);
    }
  }

  // Returns whether nothing differs.
  bool offer(const std::vector<Layer>& layers) {
    Seen_view seen = compared(layers);
    if (!best_ || seen.misfit() < best_->misfit()) best_ = std::move(seen);
    return best_->mismatches.empty();
  }

  Seen_view compared(const std::vector<Layer>& layers) const {
    const bool is_partial = layers.size() > 1;
    // The line at which a patch or a half ends.
    Seen_view seen = compare_lines(drawn_, layers, subject_, [&](const Path& path) {
      const auto is_at_hatching = [&](double t) {
        return drawn_.hatching().has_any(path.at(t), drawn_.pitch());
      };
      const bool is_on_middle =
          path.is_line() && std::abs(wedge(path.tangent(0), path.at(0))) <= view_.tolerance;
      return borders_rib(layers[0].rendering->sight(), path) ||
             (is_partial && (is_on_middle || (path.kind() == Path::Kind::spline &&
                                              (is_at_hatching(0.2) || is_at_hatching(0.8)))));
    });
    for (Mismatch own : {hatched_voids(layers), bare_cuts(layers[0])}) {
      if (own.length > 2 * drawn_.pitch()) seen.mismatches.push_back(std::move(own));
    }
    return seen;
  }

  Mismatch hatched_voids(const std::vector<Layer>& layers) const {
    Mismatch found{Kind::hatched_void, {}, 0};
    for (const Line_segment& line : view_.hatching) {
      for_each_sample(line, drawn_.pitch(), [&](const Place& place, double own) {
        const auto has_material = [&](const Layer& layer) {
          const Rendering& all = *layer.rendering;
          return all.sight().cut &&
                 (is_material(all.sight(), place, *all.sight().cut) ||
                  is_material(all.sight(), place, *all.sight().cut - view_.tolerance) ||
                  all.has_any(place, view_.tolerance,
                              [&](std::size_t i) { return all[i].kind == Stroke::Kind::cut; }));
        };
        if (std::any_of(layers.begin(), layers.end(), has_material)) return;
        const Place half = unit(line[1] - line[0]) * (own / 2);
        found.pieces.push_back({place - half, place + half});
        found.length += own;
      });
    }
    return found;
  }

  // Material that is too thin for the hatching to tell is passed over.
  Mismatch bare_cuts(const Layer& layer) const {
    Mismatch found{Kind::bare_cut, {}, 0};
    const std::optional<double> height = layer.rendering->sight().cut;
    const double pitch = drawn_.pitch();
    const Box& box = view_.box;
    if (!height) return found;
    for_each_sample(
        {box.low, xy(box.low.at[0], box.high.at[1])}, pitch, [&](const Place& start, double) {
          for_each_sample({start, xy(box.high.at[0], start.at[1])}, pitch,
                          [&](const Place& place, double) {
                            const Places around = corners_of(Box{place, place}.widened(pitch / 2));
                            const auto is_bare = [&](const Place& own) {
                              return layer.is_required(own) && drawn_.shows(own) &&
                                     is_material(layer.rendering->sight(), own, *height) &&
                                     !is_rib(layer.rendering->sight(), own);
                            };
                            if (drawn_.hatching().has_any(place, 1.5 * pitch) || !is_bare(place) ||
                                !std::all_of(around.begin(), around.end(), is_bare))
                              return;
                            found.pieces.push_back({around[0], around[2]});
                            found.length += pitch;
                          });
        });
    return found;
  }

  const Drawn_lines& drawn_;
  const drawing::Part_view& view_;
  const Subject& subject_;
  const Rendering& whole_;
  Box hatched_;
  std::deque<Rendering> cuts_;
  std::optional<Seen_view> best_;
};

}  // namespace

std::vector<double> cutting_heights(const Subject& subject, const Sight& sight,
                                    const drawing::Part_view& view) {
  const Place towards = sight.towards();
  const auto [low, high] = subject.body.extent(towards);
  const double base = dot(sight.origin, towards);
  std::vector<Levels::Value> values{{(low + high) / 2 - base, Box::infinity}};
  for (const Body::Face_data& face : subject.body.faces()) {
    if (face.surface->kind == Surface::Kind::cylinder && are_square(face.surface->axis, towards) &&
        length(across(face.centroid - face.surface->origin, face.surface->axis)) <
            2 * face.surface->radius / 3)
      values.push_back({dot(face.surface->origin, towards) - base, face.area});
  }
  const Levels levels(values, view.tolerance / 4);
  // A cutting line along a face may be meant to be on either side of that.
  if (view.cut)
    return {levels.nearest(*view.cut, view.tolerance).value_or(*view.cut),
            *view.cut - view.tolerance, *view.cut + view.tolerance};
  std::vector<double> heights = levels.all();
  std::stable_sort(heights.begin(), heights.end(), [&](double a, double b) {
    return std::abs(a - values[0].value) < std::abs(b - values[0].value);
  });
  return heights;
}

Seen_view see(const Drawn_lines& drawn, const Subject& subject, const Sight& sight) {
  Rendering whole(subject, sight, drawn.view());
  align(whole, drawn, 1.5 * drawn.view().tolerance);
  // The hatching of a thin wall may be too short to be known.
  if (drawn.view().cut && drawn.view().hatching.empty()) {
    Sight cut = whole.sight();
    cut.cut = drawn.view().cut;
    const Rendering section(subject, cut, drawn.view());
    return compare_lines(drawn, {{&section, anywhere, anywhere}}, subject);
  }
  // Teeth and ribs may look like hatching.
  const std::vector<Line_segment>& hatching = drawn.view().hatching;
  const auto is_edge = [&](const Line_segment& line) {
    const auto is_on_edge = [&](double t) {
      return whole.has_any(between(line[0], line[1], t), drawn.view().tolerance,
                           [](std::size_t) { return true; });
    };
    return is_on_edge(0.25) && is_on_edge(0.5) && is_on_edge(0.75);
  };
  return std::all_of(hatching.begin(), hatching.end(), is_edge)
             ? compare_lines(drawn, {{&whole, anywhere, anywhere}}, subject)
             : Section_comparer(drawn, subject, whole).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
