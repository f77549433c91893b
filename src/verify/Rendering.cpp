// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/Rendering.h"

#include "fitting/stretches.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

class Renderer {
public:
  Renderer(const Subject& subject, const Sight& sight, const drawing::Part_view& view)
      : subject_(subject),
        body_(subject.body),
        sight_(sight),
        view_(view),
        towards_(sight.towards()),
        grain_(tolerance::same_place * body_.size()) {
    // Just behind the plane, since that often passes through vertices and faces.
    if (sight.cut) cut_ = dot(sight.origin, towards_) + *sight.cut - grain_;
    for (std::size_t i = 0; !sight.has_only_cut && i < body_.sides().size(); ++i)
      add_side(body_.sides()[i]);
    for (std::size_t i = 0; sight.cut && i < body_.facets().size(); ++i) add_cut(body_.facets()[i]);
  }

  std::vector<Stroke> strokes;
  std::vector<Line_segment> ends;
  std::vector<double> doubts;

private:
  enum class State : std::uint8_t { visible, hidden, absent };

  int facing(const Body::Facet& facet) const {
    const double cosine = dot(facet.normal, towards_);
    return cosine > tolerance::edge_on ? 1 : cosine < -tolerance::edge_on ? -1 : 0;
  }

  State state_at(const Place& place, double sagitta) const {
    const double room = cut_ - dot(place, towards_), start = 2 * sagitta + 4 * grain_;
    if (room < 0) return State::absent;
    const Place from = place + towards_ * start;
    const bool is_blocked =
        room > start && (body_.is_hit(from, towards_, room - start) ||
                         (sight_.cut && body_.contains(place + towards_ * room)));
    return is_blocked ? State::hidden : State::visible;
  }

  void add(const Stroke& stroke, const Place& from, const Place& to, double doubt) {
    const double thread =
        std::max(subject_.thread_depths[stroke.faces[0]], subject_.thread_depths[stroke.faces[1]]);
    strokes.emplace_back(stroke).is_on_thread = thread > 0;
    ends.push_back({sight_.to_view(from), sight_.to_view(to)});
    doubts.push_back(doubt + thread);
  }

  // Where two curved faces meet at an angle, unless they are about one axis.
  bool is_drawn_roughly(const Surface& a, const Surface& b) const {
    return !a.is_analytic() || !b.is_analytic() ||
           (!(a.is_plane() && b.is_plane()) && !are_parallel(a.axis, b.axis) &&
            !are_parallel(a.is_plane() ? b.axis : a.axis, towards_) &&
            !(a.is_plane() != b.is_plane() && are_square(a.axis, b.axis)));
  }

  // The facets of a blend that is seen nearly edge on turn away where its true surface does not.
  bool is_sure_silhouette(const Body::Side& side) const {
    return std::all_of(side.facets.begin(), side.facets.end(), [&](const Body::Facet* own) {
      const Surface& surface = *body_.faces()[own->face].surface;
      return surface.is_analytic() &&
             (surface.kind != Surface::Kind::torus || are_parallel(surface.axis, towards_) ||
              are_square(surface.axis, towards_));
    });
  }

  // A drawing does not tell a tiny arc from its chords. So a solid that was made from one may have
  // a slight edge, or a sliver, where the part is smooth.
  bool may_be_blend(const Body::Side& side) const {
    const Body::Facet &a = *side.facets[0], &b = *side.facets[1];
    if (!subject_.is_ours || facing(a) * facing(b) < 0) return false;
    const double width = std::min(body_.faces()[a.face].width, body_.faces()[b.face].width),
                 turn = angle_between(a.normal, b.normal);
    return width <= view_.tolerance ||
           (turn < tolerance::chord_turn && width * turn <= 2 * view_.tolerance);
  }

  void add_side(const Body::Side& side) {
    const Body::Facet &a = *side.facets[0], &b = *side.facets[1];
    const bool turns_away = facing(a) != facing(b);
    const double extent = length(across(side.ends[1] - side.ends[0], towards_));
    if ((a.face == b.face && !turns_away) || extent <= grain_) return;
    const Body::Face_data &first = body_.faces()[a.face], &second = body_.faces()[b.face];
    const bool is_silhouette = turns_away && !side.is_crease;
    Stroke stroke{side.is_crease && !may_be_blend(side)       ? Stroke::Kind::crease
                  : is_silhouette && is_sure_silhouette(side) ? Stroke::Kind::silhouette
                                                              : Stroke::Kind::tangent,
                  false,
                  {a.face, b.face},
                  {is_silhouette || facing(a) == 0, is_silhouette || facing(b) == 0},
                  false};
    const double sagitta = std::max(first.sagitta, second.sagitta);
    const double doubt = sagitta + (is_drawn_roughly(*first.surface, *second.surface)
                                        ? tolerance::rough_curve * view_.millimetre
                                        : 0);
    const auto at = [&](double t) { return between(side.ends[0], side.ends[1], t); };
    // Material hides an edge whose faces both look away.
    const bool is_behind = !sight_.cut && facing(a) < 0 && facing(b) < 0;
    const auto tests = is_behind ? 1 : static_cast<std::size_t>(extent / view_.millimetre) + 1;
    for_each_stretch(
        tests, view_.tolerance / 2 / extent,
        [&](double t) { return is_behind ? State::hidden : state_at(at(t), sagitta); },
        [&](double from, double to, State state) {
          stroke.is_hidden = state == State::hidden;
          if (state != State::absent) add(stroke, at(from), at(to), doubt);
        });
  }

  void add_cut(const Body::Facet& facet) {
    Places crossings;
    for (std::size_t k = 0; k < 3; ++k) {
      const Place &a = facet.corners[k], &b = facet.corners[(k + 1) % 3];
      const double from = dot(a, towards_) - cut_, to = dot(b, towards_) - cut_;
      if ((from < 0) != (to < 0)) crossings.push_back(between(a, b, from / (from - to)));
    }
    if (crossings.size() != 2) return;
    // A plane that grazes a face meets it far from where it meets the facets.
    const double sine = length(cross(facet.normal, towards_));
    const double doubt = std::min((body_.faces()[facet.face].sagitta +
                                   view_.tolerance / 4 * std::abs(dot(facet.normal, towards_))) /
                                      std::max(sine, tolerance::edge_on),
                                  view_.millimetre);
    add({Stroke::Kind::cut, false, {facet.face, facet.face}, {true, true}, false}, crossings[0],
        crossings[1], doubt);
  }

  const Subject& subject_;
  const Body& body_;
  const Sight& sight_;
  const drawing::Part_view& view_;
  Place towards_;
  double grain_;
  double cut_ = Box::infinity;
};

}  // namespace

Rendering::Rendering(const Subject& subject, const Sight& sight, const drawing::Part_view& view)
    : sight_(sight) {
  Renderer all(subject, sight, view);
  strokes_ = std::move(all.strokes);
  doubts_ = all.doubts;
  index_ = Segment_index(std::move(all.ends), std::move(all.doubts));
}

void Rendering::shift(const Place& step) {
  shift_ = shift_ + step;
  sight_.origin = sight_.origin - sight_.way_of(step);
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
