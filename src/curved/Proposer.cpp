// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/Proposer.h"

#include "curved/growth.h"
#include "fitting/guess_surface.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

bool are_coaxial(const Ellipse& a, const Ellipse& b, double slack) {
  const double reach = slack * (2 + length(b.centre - a.centre) / a.radius());
  return length(across(b.centre - a.centre, a.normal())) <= reach &&
         length(cross(a.normal(), b.normal())) * std::min(a.radius(), b.radius()) <= 2 * slack;
}

bool is_sketched(const Network& network, Edge profile, Edge line) {
  if (network.path(profile).kind() != Path::Kind::spline || !network.path(line).is_line())
    return false;
  const Places& known = network.edges[profile].known;
  return largest_distance(Surface::plane(known[0], network.path(line).tangent(0)), known) <=
         2 * network.slack.round *
             (1 + network.edges[profile].extent() / network.edges[line].extent());
}

// That of the line of a path, which does not depend on its parameter.
Place centroid_of(const Path& path) {
  constexpr std::size_t count = 512;
  Place sum{};
  double weight = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double t = (static_cast<double>(i) + 0.5) / count;
    weight += length(path.velocity(t));
    sum = sum + path.at(t) * length(path.velocity(t));
  }
  return sum * (1 / weight);
}

}  // namespace

std::vector<Proposer::Seeds> Proposer::corners() const {
  constexpr std::size_t most_partners = 12;  // At the apex of a cone of many sides.
  std::vector<std::pair<double, Seeds>> ranked;
  for (const Edge edge : network_.edges.ids()) {
    const double extent = network_.edges[edge].extent();
    if (!network_.path(edge).is_line())
      ranked.push_back({network_.is_closed(edge) ? -extent / 4 : 0, {edge}});
    for (const Vertex v : network_.edges[edge].ends) {
      if (network_.degree(v) > most_partners) continue;
      for (const Dart dart : network_.darts_from[v]) {
        const Edge other = edge_of(dart);
        if (other > edge)
          ranked.push_back({-std::min(extent, network_.edges[other].extent()), {edge, other}});
      }
    }
  }
  sort_unique(ranked);
  std::vector<Seeds> all;
  all.reserve(ranked.size());
  for (auto& entry : ranked) all.push_back(std::move(entry.second));
  return all;
}

Places Proposer::places_of(const Seeds& seeds) const {
  Places places;
  for (const Witness& witness : network_.witnesses(seeds, Surface::Kind::patch))
    places.push_back(witness.place);
  return places;
}

bool Proposer::share_face(const Seeds& seeds, bool is_flat) const {
  const std::vector<Face>& faces = candidates_.at(seeds[0]);
  return std::any_of(faces.begin(), faces.end(), [&](Face face) {
    const Curved_face& own = candidates_.faces()[face];
    return own.surface().is_plane() == is_flat && (is_flat || !own.piercer) &&
           std::all_of(seeds.begin(), seeds.end(), [&](Edge seed) {
             const std::vector<Face>& there = candidates_.at(seed);
             return std::binary_search(there.begin(), there.end(), face);
           });
  });
}

// Returns whether a new face has all the seeds.
bool Proposer::try_surface(const Surface& guess, const Seeds& seeds, Guess kind) {
  monitor_.spend(seeds.size());
  std::optional<Grown_surface> grown = grow(network_, guess, seeds);
  if (!grown) return false;
  monitor_.spend(grown->edges.size());
  monitor_.check();
  // The edges of a torus or an extrusion may all lie on another.
  if (guess.is_plane() && !charted_.emplace(guess.kind, grown->edges).second) return false;
  const std::size_t before = candidates_.faces().size();
  candidates_.add(std::make_shared<Chart>(network_, std::move(grown->surface), grown->edges), kind);
  const std::vector<Face>& faces = candidates_.at(seeds.back());
  return !faces.empty() && number(faces.back()) >= before && share_face(seeds, guess.is_plane());
}

bool Proposer::try_each(const std::vector<Surface>& guesses, const Seeds& seeds, Guess kind) {
  const Places places = places_of(seeds);
  const double reach = margin::rough_guess * diagonal(box_of(places)) + network_.slack.round;
  return std::any_of(guesses.begin(), guesses.end(), [&](const Surface& guess) {
    return largest_distance(guess, places) <= reach && try_surface(guess, seeds, kind);
  });
}

// Returns whether the seeds are flat.
bool Proposer::try_plane(const Seeds& seeds) {
  if (share_face(seeds, true)) return true;
  const Places places = places_of(seeds);
  const std::optional<Surface> plane = guess_plane(places, network_.slack.flat);
  if (!plane) return true;
  if (largest_distance(*plane, places) > 4 * network_.slack.flat) return false;
  return try_surface(*plane, seeds) || largest_distance(*plane, places) <= network_.slack.flat;
}

void Proposer::try_analytic(const Seeds& seeds) {
  std::vector<Surface> guesses;
  const Places places = places_of(seeds);
  for (const Edge seed : seeds) {
    const Path& path = network_.path(seed);
    if (path.is_line()) {
      if (const auto cylinder = guess_cylinder_along(places, path.tangent(0)))
        guesses.push_back(*cylinder);
      // A seam ends at the apex.
      for (const Vertex v : network_.edges[seed].ends) {
        if (const auto cone = network_.degree(v) == 1 ? guess_cone_from(places, network_.places[v])
                                                      : std::nullopt)
          guesses.push_back(*cone);
      }
    } else if (path.kind() == Path::Kind::circle) {
      const Ellipse& circle = path.ellipse();
      const std::vector<Surface> own =
          seeds.size() == 1
              ? std::vector{Surface::cylinder(circle.centre, circle.normal(), circle.radius())}
              : guess_about_axis(places, circle.centre, circle.normal());
      guesses.insert(guesses.end(), own.begin(), own.end());
    } else if (path.is_conic()) {
      for (const Surface& cylinder : cylinders_through(path.ellipse())) guesses.push_back(cylinder);
    }
  }
  // Those that fit exactly come first, and of those the plainest.
  const std::vector<Witness> witnesses = network_.witnesses(seeds, Surface::Kind::patch);
  const auto rank = [&](const Surface& guess) {
    return std::pair(misfit(guess, witnesses) > margin::exact_fit, guess.kind);
  };
  std::stable_sort(guesses.begin(), guesses.end(),
                   [&](const Surface& a, const Surface& b) { return rank(a) < rank(b); });
  try_each(guesses, seeds);
}

void Proposer::try_swept(const Seeds& seeds) {
  for (std::size_t i = 0; i < 2 && !share_face(seeds, false); ++i) {
    const Path& guide = network_.path(seeds[i]);
    const Path& profile = network_.path(seeds[1 - i]);
    if (profile.is_line()) continue;
    if (guide.is_line()) try_surface(Surface::extrusion(profile.whole(), guide.tangent(0)), seeds);
    if (guide.kind() == Path::Kind::circle && profile.kind() != Path::Kind::circle)
      try_surface(Surface::revolution(profile, guide.ellipse().centre, guide.ellipse().normal()),
                  seeds);
  }
}

void Proposer::from_corners() {
  std::vector<Seeds> corners = this->corners();
  // One curve is flat, and may yet be the rim of a cylinder.
  erase_where(corners, [&](const Seeds& seeds) { return try_plane(seeds) && seeds.size() > 1; });
  // A flat spline that is square to a line was sketched, and any cylinder near it is by chance.
  for (const Seeds& seeds : corners) {
    if (seeds.size() == 2 &&
        (is_sketched(network_, seeds[0], seeds[1]) || is_sketched(network_, seeds[1], seeds[0])))
      try_swept(seeds);
  }
  for (const Seeds& seeds : corners) {
    if (!share_face(seeds, false)) try_analytic(seeds);
  }
  for (const Seeds& seeds : corners) {
    if (seeds.size() == 2) try_swept(seeds);
  }
}

// Those of the seeds, of the faces at them, and of the circles and faces nearby.
std::vector<std::pair<Place, Place>> Proposer::axes_near(const Seeds& seeds) const {
  constexpr std::size_t most_axes = 12;
  std::vector<std::pair<Place, Place>> borrowed;
  const auto borrow = [&](const Place& origin, const Place& axis) {
    const auto is_same = [&](const std::pair<Place, Place>& other) {
      return length(cross(axis, other.second)) <= margin::like_angles &&
             length(across(origin - other.first, axis)) <= 4 * network_.slack.round;
    };
    if (borrowed.size() < most_axes && std::none_of(borrowed.begin(), borrowed.end(), is_same))
      borrowed.emplace_back(origin, axis);
  };
  const auto borrow_from = [&](Edge edge) {
    const Path& path = network_.path(edge);
    if (path.kind() == Path::Kind::circle) borrow(path.ellipse().centre, path.ellipse().normal());
    for (const Face face : candidates_.at(edge)) {
      const Surface& surface = candidates_.faces()[face].surface();
      if (surface.is_analytic() && !surface.is_plane()) borrow(surface.origin, surface.axis);
    }
  };
  std::for_each(seeds.begin(), seeds.end(), borrow_from);
  const Box box = box_of(places_of(seeds));
  network_.tree.search(box.widened(diagonal(box) / 2),
                       [&](std::size_t edge) { borrow_from(to_id<Edge>(edge)); });
  return borrowed;
}

bool Proposer::through_cycle(const std::vector<Edge>& edges) {
  constexpr std::size_t most_guesses = 8;
  const Places places = places_of(edges);
  const std::optional<Surface> plane = guess_plane(places, network_.slack.flat);
  if (!plane || largest_distance(*plane, places) <= network_.slack.flat) return false;
  std::vector<Surface> guesses = guess_cylinders(places);
  const auto line = std::find_if(edges.begin(), edges.end(),
                                 [&](Edge edge) { return network_.path(edge).is_line(); });
  if (const auto cone =
          line != edges.end() ? guess_cone_along(places, network_.path(*line)) : std::nullopt)
    guesses.push_back(*cone);
  for (const auto& [origin, axis] : axes_near(edges)) {
    const std::vector<Surface> own = guess_about_axis(places, origin, axis);
    guesses.insert(guesses.end(), own.begin(), own.end());
  }
  std::vector<std::pair<double, std::size_t>> ranked;
  for (std::size_t i = 0; i < guesses.size(); ++i)
    ranked.emplace_back(largest_distance(guesses[i], places) *
                            (guesses[i].kind == Surface::Kind::cylinder ? 1 : 16),
                        i);
  std::sort(ranked.begin(), ranked.end());
  // Some torus or cone comes near to any blend, so those must fit more closely than splines need.
  std::vector<Surface> fitted;
  for (std::size_t i = 0; i < std::min(ranked.size(), most_guesses); ++i) {
    std::vector<Witness> witnesses = network_.witnesses(edges, Surface::Kind::patch);
    const Surface& guess = guesses[ranked[i].second];
    for (Witness& witness : witnesses)
      witness.slack = std::max(network_.slack.round,
                               witness.slack / (guess.kind == Surface::Kind::cylinder ? 1 : 4));
    monitor_.spend(edges.size());
    Surface_fit fit(guess, std::move(witnesses));
    if (fit.improve()) fitted.push_back(fit.surface());
  }
  std::stable_sort(fitted.begin(), fitted.end(),
                   [](const Surface& a, const Surface& b) { return a.kind < b.kind; });
  // The rim of a cross hole is on two cylinders.
  bool is_found = false;
  for (const Surface& surface : fitted) {
    if (!is_found || surface.kind == Surface::Kind::cylinder)
      is_found = try_surface(surface, edges) || is_found;
  }
  return is_found;
}

void Proposer::by_joining(const std::vector<Edge>& lacking) {
  constexpr std::size_t most_partners = 8;
  std::vector<Edge> rings;  // Circles, and other closed curves.
  for (const Edge edge : network_.edges.ids()) {
    if (network_.path(edge).kind() == Path::Kind::circle || network_.is_closed(edge))
      rings.push_back(edge);
  }
  std::set<std::pair<Edge, Edge>> tried;
  // A cone changes which faces its circles need, so all of one axis are joined.
  const auto is_on_axis_of = [&](Edge edge, Edge other) {
    return network_.path(edge).kind() == Path::Kind::circle &&
           network_.path(other).kind() == Path::Kind::circle &&
           are_coaxial(network_.path(edge).ellipse(), network_.path(other).ellipse(),
                       network_.slack.round);
  };
  const auto join = [&](Edge edge, std::vector<Edge> partners, auto attempt) {
    const auto gap = [&](Edge other) {
      return length(network_.edges[other].box.centre() - network_.edges[edge].box.centre());
    };
    std::stable_sort(partners.begin(), partners.end(),
                     [&](Edge a, Edge b) { return gap(a) < gap(b); });
    partners.resize(std::min(partners.size(), most_partners + 1));
    for (const Edge other : partners) {
      const Seeds seeds{edge, other};
      if (other != edge && tried.insert(std::minmax(edge, other)).second &&
          !share_face(seeds, false))
        attempt(seeds);
    }
  };
  std::set<Edge> done;
  for (const Edge edge : lacking) {
    monitor_.spend(rings.size() / 16);
    if (done.count(edge) != 0) continue;
    std::vector<Edge> family;
    std::copy_if(rings.begin(), rings.end(), std::back_inserter(family),
                 [&](Edge other) { return is_on_axis_of(edge, other); });
    for (const Edge member : family) {
      done.insert(member);
      join(member, family, [&](const Seeds& seeds) {
        const Ellipse& a = network_.path(seeds[0]).ellipse();
        const Ellipse& b = network_.path(seeds[1]).ellipse();
        const double height = dot(b.centre - a.centre, a.normal());
        if (std::min(std::abs(height), std::abs(b.radius() - a.radius())) > network_.slack.round)
          try_surface(Surface::cone(a.centre, a.normal(), a.radius(),
                                    std::atan((b.radius() - a.radius()) / height)),
                      seeds, Guess::joint);
      });
    }
    if (!network_.is_closed(edge)) continue;
    const Box& box = network_.edges[edge].box;
    std::vector<Edge> alike;
    std::copy_if(rings.begin(), rings.end(), std::back_inserter(alike), [&](Edge other) {
      const Box& own = network_.edges[other].box;
      return network_.is_closed(other) && !is_on_axis_of(edge, other) &&
             length(own.high - own.low - box.high + box.low) <= diagonal(box) / 8;
    });
    join(edge, alike, [&](const Seeds& seeds) {
      const Path& path = network_.path(seeds[0]);
      const Place step = centroid_of(network_.path(seeds[1])) - centroid_of(path);
      const std::optional<Surface> plane = guess_plane(path.places(), network_.slack.flat);
      if (plane && std::abs(dot(step, plane->axis)) > network_.slack.round) {
        const bool is_square =
            length(across(step, plane->axis)) <= margin::like_angles * length(step);
        try_surface(Surface::extrusion(path, is_square ? plane->axis : step), seeds,
                    is_square ? Guess::seam : Guess::joint);
      }
    });
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
