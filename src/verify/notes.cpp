// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/notes.h"

#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {

using drawing::Bore;
using drawing::Size;
using drawing::text_of;

std::vector<std::size_t> Note_matcher::holes_at(const drawing::Callout& callout,
                                                const Seen_view* seen) const {
  std::vector<std::pair<double, std::size_t>> found;
  for (std::size_t i = 0; i < subject_.holes.size(); ++i) {
    const Hole& hole = subject_.holes[i];
    double gap = 0;
    if (seen != nullptr && callout.tip) {
      const Place tip = seen->view().to_view(*callout.tip);
      double widest = 0;
      for (const Step& step : hole.steps) widest = std::max(widest, step.radius());
      gap = distance_to_segment(seen->sight.to_view(hole.origin),
                                seen->sight.to_view(hole.at(hole.length)), tip);
      if (gap > widest / tolerance::thread_core + seen->view().millimetre) continue;
    }
    found.emplace_back(gap, i);
  }
  std::sort(found.begin(), found.end());
  std::vector<std::size_t> holes;
  holes.reserve(found.size());
  for (const auto& entry : found) holes.push_back(entry.second);
  return holes;
}

// It is measured from the mouth, from the step before, or from the outside of the part. A hole may
// also break out before it has its depth.
bool Note_matcher::has_depth(const Hole& hole, const Step& step, const Size& depth,
                             std::vector<Face>& placed) const {
  const auto [low, high] = subject_.body.extent(hole.axis);
  const double base = dot(hole.origin, hole.axis);
  for (const double end : {step.heights[1], step.heights[0], hole.length}) {
    for (const double start :
         {0.0, hole.length, step.heights[0], step.heights[1], low - base, high - base}) {
      if (!has_size(std::abs(end - start),
                    {depth.value, std::min(depth.rounding, doubt_), {}, {}, depth.deviations},
                    doubt_ / 2))
        continue;
      std::copy_if(
          hole.floors.begin(), hole.floors.end(), std::back_inserter(placed), [&](Face face) {
            return std::abs(dot(subject_.body.faces()[face].centroid, hole.axis) - base - end) <=
                   doubt_;
          });
      if (!hole.is_through && hole.steps.back().heights[0] >= step.heights[1] - doubt_)
        placed.insert(placed.end(), hole.steps.back().faces.begin(), hole.steps.back().faces.end());
      return true;
    }
  }
  return hole.is_through && &step == &hole.narrowest() &&
         hole.length <= depth.value + step.radius();
}

std::optional<std::string> Note_matcher::fault_of(const Hole& hole, const drawing::Note& note,
                                                  std::vector<Face>& placed) const {
  const auto is_thread = [&](const Step& step) {
    return note.thread && step.is_cylinder() &&
           may_be_thread(2 * step.radius(), *note.thread, millimetre_);
  };
  if (note.thread && std::none_of(hole.steps.begin(), hole.steps.end(), is_thread))
    return "its diameter is " + text_of(2 * hole.narrowest().radius());
  if (note.thread && note.thread->is_through && !hole.is_through) return "it does not go through";
  if (note.thread && note.thread->depth && note.bores.empty() && !hole.is_through &&
      hole.length < note.thread->depth->value - doubt_)
    return "it is only " + text_of(hole.length) + " deep";
  for (const Bore& bore : note.bores) {
    const bool is_cone = bore.kind == Bore::Kind::countersink;
    const auto is_it = [&](const Step& step) {
      if (step.is_cylinder() == is_cone ||
          (is_cone && bore.degrees &&
           std::abs(step.degrees() - *bore.degrees) > tolerance::same_degrees))
        return false;
      if (!bore.diameter)
        return is_cone ||
               (bore.kind == Bore::Kind::plain ? is_thread(step) || &step == &hole.narrowest()
                                               : &step != &hole.narrowest());
      // A countersink may run out into a step or a slope.
      return has_size(2 * step.radius(),
                      {bore.diameter->value,
                       std::min(bore.diameter->rounding, doubt_),
                       {},
                       {},
                       bore.diameter->deviations},
                      is_cone ? std::max(doubt_, step.radius() / 5) : doubt_ / 2) ||
             (is_thread(step) && may_be_thread(bore.diameter->value, *note.thread, millimetre_));
    };
    constexpr std::array names{"bore", "counterbore", "countersink", "spot face"};
    const std::string name = names.at(static_cast<std::size_t>(bore.kind));
    bool is_found = false, is_deep = false;
    for (const Step& step : hole.steps) {
      if (!is_it(step)) continue;
      is_found = true;
      is_deep = !bore.depth || has_depth(hole, step, *bore.depth, placed) || is_deep;
      if (is_cone) placed.insert(placed.end(), step.faces.begin(), step.faces.end());
    }
    // A thread that is modelled at its outer diameter swallows a small countersink.
    if (!is_found && is_cone && bore.diameter &&
        bore.diameter->value <= 2 * hole.narrowest().radius() + doubt_)
      continue;
    if (!is_found) return "it has no such " + name;
    if (!is_deep) return "its " + name + " has another depth";
    if (bore.is_through && !hole.is_through) return "it does not go through";
  }
  return std::nullopt;
}

std::optional<std::string> Note_matcher::match_hole(const drawing::Callout& callout,
                                                    const Seen_view* seen) {
  const drawing::Note& note = callout.note;
  const bool tells_depth = std::any_of(note.bores.begin(), note.bores.end(), [](const Bore& bore) {
    return bore.is_through || (bore.depth && bore.kind == Bore::Kind::plain);
  });
  // Without a leader, it speaks for all holes of its size.
  const auto stops_short = [&](const Hole& hole) {
    std::vector<Face> unused;
    const Place middle = hole.at(hole.length / 2);
    return !fault_of(hole, note, unused) && (subject_.body.first_hit(middle, hole.axis) ||
                                             subject_.body.first_hit(middle, hole.axis * -1));
  };
  if (!callout.tip && drawing::says_through_all(callout.text) &&
      std::any_of(subject_.holes.begin(), subject_.holes.end(), stops_short))
    return "is about a hole that does not go through all of the solid";
  std::optional<std::string> fault;
  for (const std::size_t i : holes_at(callout, seen)) {
    const Hole& hole = subject_.holes[i];
    std::vector<Face> placed;
    if (std::optional<std::string> own = fault_of(hole, note, placed)) {
      if (!fault) fault = "differs from the hole there: " + *own;
      continue;
    }
    const auto count = static_cast<std::size_t>(
        std::count_if(subject_.holes.begin(), subject_.holes.end(), [&](const Hole& other) {
          std::vector<Face> unused;
          return note.count &&
                 std::any_of(other.steps.begin(), other.steps.end(),
                             [&](const Step& step) {
                               return std::abs(step.radius() - hole.narrowest().radius()) <= doubt_;
                             }) &&
                 (other.is_through == hole.is_through || !tells_depth ||
                  !fault_of(other, note, unused));
        }));
    // One that goes through may be tapped from both ends.
    if (count * (hole.is_through && note.thread && note.thread->depth ? 2 : 1) <
        note.count.value_or(0))
      return "counts more such holes than the " + std::to_string(count) + " that the solid has";
    for (const Face face : placed) noted_.faces[face] = true;
    Noted::Of_hole& known = noted_.holes[i];
    known.is_named = true;
    known.has_depth = known.has_depth || tells_depth || (note.thread && note.thread->is_through);
    known.is_tapped_blind = note.thread && note.thread->depth &&
                            note.thread->depth->value < hole.length &&
                            count >= note.count.value_or(0);
    if (note.thread) known.thread = note.thread->name;
    return std::nullopt;
  }
  // A diameter or a thread may also be that of a shaft, and a bolt circle is no face at all.
  const auto has_steps = [](const Bore& bore) {
    return bore.kind != Bore::Kind::plain || bore.depth;
  };
  const bool is_plain = note.bores.size() < 2 &&
                        std::none_of(note.bores.begin(), note.bores.end(), has_steps) &&
                        !(fault && tells_depth);
  if (is_plain && (catalogue_.find(note) || (!note.thread && !tells_depth && callout.circle)))
    return std::nullopt;
  return fault ? fault : "is about a hole that the solid does not have";
}

// Between a floor and a face beside its walls, or between opposite faces.
bool Note_matcher::match_depth(const Size& depth, bool is_thickness) {
  const auto& faces = subject_.body.faces();
  bool is_found = false;
  for (const Face floor : faces.ids()) {
    if (!faces[floor].surface->is_plane()) continue;
    for (const Face wall : faces[floor].neighbours) {
      const double rise =
          extent_along(faces[wall].corners, faces[floor].normal)[is_thickness ? 0 : 1] -
          dot(faces[floor].centroid, faces[floor].normal);
      if (!has_size(std::abs(rise),
                    {depth.value, std::min(depth.rounding, doubt_), {}, {}, depth.deviations},
                    doubt_ / 2))
        continue;
      noted_.faces[floor] = is_found = true;
      break;
    }
  }
  return is_found || catalogue_.find_length(depth);
}

std::optional<std::string> Note_matcher::match(const drawing::Callout& callout,
                                               const Seen_view* seen) {
  const drawing::Note& note = callout.note;
  if (note.radius) noted_.radii.push_back(note.radius->value);
  if (note.chamfer) noted_.chamfers.push_back(note.chamfer->size->value);
  if (note.is_about_hole()) return match_hole(callout, seen);
  if (note.thickness && !match_depth(*note.thickness, true))
    return "gives a thickness that the solid does not have";
  if (note.depth && !match_depth(*note.depth, false))
    return "gives a depth that the solid does not have";
  // A note on all edges is about those that are drawn so, or about breaking the others.
  if (!callout.tip || note.is_general) return std::nullopt;
  if (note.chamfer && !catalogue_.has_chamfer(*note.chamfer->size) &&
      !(note.chamfer->other_size && catalogue_.find_length(*note.chamfer->size)))
    return "is about a chamfer that the solid does not have";
  if (note.radius && !note.bend && !catalogue_.find_radius(*note.radius))
    return "is about a radius that the solid does not have";
  if (note.length && !note.count && !catalogue_.find_length(*note.length))
    return "is a size that the solid does not have";
  return std::nullopt;
}

bool Note_matcher::has_all(const drawing::Loose_sizes& sizes) const {
  const auto all_of = [](const auto& list, auto test) {
    return std::all_of(list.begin(), list.end(), test);
  };
  const auto is_thread = [&](const drawing::Thread& own) {
    drawing::Note note;
    note.thread = own;
    return catalogue_.find(note).has_value();
  };
  const auto is_depth = [&](const Size& depth) {
    return std::any_of(subject_.holes.begin(), subject_.holes.end(), [&](const Hole& hole) {
      return std::any_of(hole.steps.begin(), hole.steps.end(), [&](const Step& step) {
        std::vector<Face> unused;
        return step.is_cylinder() && !(hole.is_through && &step == &hole.narrowest()) &&
               has_depth(hole, step, depth, unused);
      });
    });
  };
  const bool is_of_hole = !sizes.diameters.empty() || !sizes.threads.empty();
  return (is_of_hole || !sizes.radii.empty() || !sizes.others.empty()) &&
         all_of(sizes.threads, is_thread) &&
         all_of(sizes.diameters,
                [&](const Size& own) { return catalogue_.find_radius(own, 2).has_value(); }) &&
         all_of(sizes.radii,
                [&](const Size& own) { return catalogue_.find_radius(own).has_value(); }) &&
         all_of(sizes.others,
                [&](const Size& own) {
                  return catalogue_.find_length(own) || catalogue_.find_radius(own, 2);
                }) &&
         (!sizes.has_depth || !is_of_hole || sizes.others.empty() ||
          std::any_of(sizes.others.begin(), sizes.others.end(), is_depth));
}

Noted Note_matcher::take() && {
  const std::vector<Noted::Of_hole> named = noted_.holes;
  for (std::size_t i = 0; i < named.size(); ++i) {
    for (std::size_t k = 0; named[i].is_named && k < named.size(); ++k) {
      if (!noted_.holes[k].is_named && are_alike(subject_.holes[i], subject_.holes[k], doubt_ / 4))
        noted_.holes[k] = named[i];
    }
  }
  return std::move(noted_);
}

bool are_alike(const Hole& a, const Hole& b, double doubt) {
  return a.is_through == b.is_through &&
         (a.is_through || std::abs(a.length - b.length) <= 4 * doubt) &&
         std::equal(a.steps.begin(), a.steps.end(), b.steps.begin(), b.steps.end(),
                    [&](const Step& p, const Step& q) {
                      return std::abs(p.radius() - q.radius()) <= doubt;
                    });
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
