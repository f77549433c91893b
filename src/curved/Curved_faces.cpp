// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Curved_faces.h"
#include "fitting/guess_surface.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::vector<Edge> border_of(const Chart::Region& region) {
  std::vector<Edge> border;
  for (const std::vector<Dart>& loop : region.loops) {
    for (const Dart dart : loop) border.push_back(edge_of(dart));
  }
  sort_unique(border);
  return border;
}

Place on_chord(const Surface& surface, const std::array<Uv, 2>& chord, double share) {
  return surface.at({chord[0][0], chord[0][1] + (chord[1][1] - chord[0][1]) * share});
}

// A flat loop with no seam is more plainly filled by its plane.
bool is_bare_cap(const Network& network, const Surface& surface, const Chart::Region& region) {
  if (surface.is_plane() || region.loops.size() != 1 || !region.within.empty()) return false;
  Places places;
  for (const Edge edge : border_of(region))
    places.insert(places.end(), network.edges[edge].known.begin(), network.edges[edge].known.end());
  const std::optional<Surface> plane = guess_plane(places, network.slack.flat);
  return plane && largest_distance(*plane, places) <= network.slack.flat;
}

// The rim of a cross hole is on further cylinders, each of which could close it like a lid.
Guess guess_in(const Network& network, const Surface& surface, const Chart::Region& region) {
  if (region.lacks_seam) return Guess::seam;
  const bool is_lid = !surface.is_plane() && region.loops.size() == 1 && region.within.empty() &&
                      std::all_of(region.loops[0].begin(), region.loops[0].end(), [&](Dart dart) {
                        return network.degree(network.source(dart)) == 2;
                      });
  return is_lid ? Guess::joint : Guess::nothing;
}

}  // namespace

void Curved_faces::add(const std::shared_ptr<const Chart>& chart, Guess guess) {
  const Surface& surface = chart->surface();
  for (std::size_t i = 0; i < chart->regions().size(); ++i) {
    const Chart::Region& region = chart->regions()[i];
    if (is_bare_cap(network_, surface, region)) continue;
    const Face face = faces_.add({chart, i, std::max(guess, guess_in(network_, surface, region))});
    std::vector<Edge> edges = border_of(region);
    edges.insert(edges.end(), region.within.begin(), region.within.end());
    std::vector<Face>& alike = faces_with_border_[region.loops.empty() ? edges : border_of(region)];
    Box& box = faces_[face].box;
    for (const Edge edge : edges) box.add(network_.edges[edge].box);
    // All of a sphere or a torus but for a small hole would have a seam.
    const bool is_bubble =
        !surface.is_ruled() && length(inner_point(face) - box.centre()) > diagonal(box) * 3 / 4;
    if (is_bubble ||
        std::any_of(alike.begin(), alike.end(), [&](Face other) { return repeats(face, other); })) {
      chords_.erase(face);
      faces_.resize(faces_.size() - 1);
      continue;
    }
    alike.push_back(face);
    for (const Edge edge : edges) faces_at_[edge].push_back(face);
    const double bulge =
        surface.is_ruled()
            ? 0
            : std::min(surface.is_analytic() ? 2 * surface.tube : diagonal(box), diagonal(box) / 2);
    box = box.widened(bulge + network_.slack.round);
    faces_[face].piercer = find_piercer(face);
  }
}

const Curved_faces::Chords& Curved_faces::chords(Face face) const {
  const auto [entry, is_new] = chords_.try_emplace(face);
  if (is_new) entry->second = faces_[face].chart->chords_of(faces_[face].index);
  return entry->second;
}

Place Curved_faces::inner_point(Face face) const {
  const Curved_face& own = faces_[face];
  if (!chords(face).empty()) return on_chord(own.surface(), chords(face)[0], 0.5);
  return network_
      .path(own.region().loops.empty() ? own.region().within[0] : edge_of(own.region().loops[0][0]))
      .at(0.5);
}

bool Curved_faces::repeats(Face face, Face other) const {
  if (faces_[face].surface().is_plane() && faces_[other].surface().is_plane()) return true;
  if (chords(face).empty()) return true;
  const Place place = inner_point(face);
  const double width = length(place - on_chord(faces_[face].surface(), chords(face)[0], 0));
  return std::abs(faces_[other].surface().distance(place)) <=
             4 * network_.slack.round + margin::same_face * width &&
         (faces_[other].contains(place) || width <= 8 * network_.slack.round);
}

Place Curved_faces::inward(Face face, Dart dart) const {
  const Place normal = faces_[face].surface().foot_of(network_.at(dart, 0.5)).normal;
  return unit(internal::cross(normal, network_.tangent(dart, 0.5)));
}

bool Curved_faces::are_coplanar(Face a, Face b) const {
  const auto lies_on = [&](Face face, const Surface& plane) {
    for (const std::vector<Dart>& loop : faces_[face].region().loops) {
      for (const Dart dart : loop) {
        if (misfit(plane, network_.witnesses({edge_of(dart)}, Surface::Kind::plane)) > 2)
          return false;
      }
    }
    return true;
  };
  const Surface& first = faces_[a].surface();
  const Surface& second = faces_[b].surface();
  return first.is_plane() && second.is_plane() &&
         (&first == &second ||
          (length(internal::cross(first.axis, second.axis)) <= margin::smooth_joint &&
           (lies_on(a, second) || lies_on(b, first))));
}

bool Curved_faces::share_surface(Face a, Face b) const {
  const auto lies_on = [&](Face face, Face other) {
    const Chart::Region& region = faces_[face].region();
    const bool is_spot = region.loops.size() == 1 && region.loops[0].size() <= 2;
    const double slack = network_.slack.round +
                         (is_spot ? margin::spline_on_surface * diagonal(faces_[face].box) : 0);
    return std::abs(faces_[other].surface().distance(inner_point(face))) <= slack
               ? (is_spot ? 2 : 1)
               : 0;
  };
  const Surface& first = faces_[a].surface();
  const Surface& second = faces_[b].surface();
  return !first.is_plane() && !second.is_plane() && first.is_analytic() && second.is_analytic() &&
         (&first == &second || lies_on(a, b) + lies_on(b, a) >= 2);
}

// The curve is followed in steps no longer than its distance from the face. `extent` is about
// its length, and a passage is from beyond the slack on one side to beyond it on the other.
template <class Curve>
std::size_t Curved_faces::count_passages(Face face, Curve at, double extent, double slack) const {
  const Curved_face& own = faces_[face];
  const double least_step = std::min(1.0 / 12, diagonal(own.box) / 24 / extent);
  const auto is_well_within = [&](const Place& place) {
    bool is_at_edge = false;
    network_.tree.search(box_of({place}).widened(4 * slack), [&](std::size_t index) {
      const std::vector<Face>& there = faces_at_[to_id<Edge>(index)];
      is_at_edge =
          is_at_edge || (std::find(there.begin(), there.end(), face) != there.end() &&
                         network_.path(to_id<Edge>(index)).foot_of(place).distance <= 4 * slack);
    });
    return std::abs(own.surface().distance(place)) <= slack && own.contains(place) && !is_at_edge;
  };
  std::size_t count = 0;
  std::optional<std::pair<double, bool>> last;  // A parameter, and whether it is in front.
  double here = 0;
  while (true) {
    const Place place = at(here);
    const double distance = own.surface().distance(place);
    const double clearance =
        std::max(std::abs(distance), length(place - own.box.centre()) - diagonal(own.box));
    if (std::abs(distance) > slack) {
      if (last && last->second != (distance > 0)) {
        std::array range{last->first, here};
        for (int round = 0; round < 40; ++round) {
          const double middle = (range[0] + range[1]) / 2;
          range[(own.surface().distance(at(middle)) > 0) == last->second ? 0 : 1] = middle;
        }
        count += own.box.contains(at(range[0])) && is_well_within(at(range[0])) ? 1U : 0U;
      }
      last = {here, distance > 0};
    }
    if (here == 1) return count;
    here = std::min(1.0, here + std::max(least_step, clearance / extent / 2));
  }
}

std::size_t Curved_faces::count_passages(Face face, const Path& path) const {
  return count_passages(
      face, [&](double t) { return path.at(t); }, length(path.velocity(0.5)),
      network_.slack.flat / 8);
}

// A patch is too uncertain to be ruled out by an edge.
std::optional<Edge> Curved_faces::find_piercer(Face face) const {
  const Curved_face& own = faces_[face];
  if (own.guess == Guess::free_form) return std::nullopt;
  std::optional<Edge> piercer;
  const auto is_near = [&](const Box& box) {
    return !piercer && box.overlaps(own.box) &&
           std::abs(own.surface().distance(box.centre())) <= diagonal(box) / 2;
  };
  network_.tree.search(is_near, [&](std::size_t index) {
    const auto edge = to_id<Edge>(index);
    const Path& path = network_.path(edge);
    const std::vector<Face>& there = faces_at_[edge];
    if (!needs_faces(network_.edges[edge].role) || (!there.empty() && there.back() == face)) return;
    const double slack = 4 * network_.slack_of(edge, Surface::Kind::patch);
    if (count_passages(
            face, [&](double t) { return path.at(t); }, length(path.velocity(0.5)), slack) > 0)
      piercer = edge;
  });
  return piercer;
}

bool Curved_faces::cross(Face a, Face b) const {
  const auto passes = [&](Face face, Face other) {
    return std::any_of(
        chords(face).begin(), chords(face).end(), [&](const std::array<Uv, 2>& chord) {
          const auto at = [&](double t) { return on_chord(faces_[face].surface(), chord, t); };
          const double extent = length(at(0) - at(0.5)) + length(at(0.5) - at(1));
          return extent > 0 && count_passages(other, at, extent, 4 * network_.slack.round) > 0;
        });
  };
  return faces_[a].chart != faces_[b].chart && (passes(a, b) || passes(b, a));
}

}  // namespace CGAL::Solid_reconstruction::internal
