// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/redraw/Draughtsman.h"

#include "fitting/stretches.h"
#include "sweeps/redraw/level_curves.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

bool meets(const Box& box, const Place& from, const Place& direction) {
  std::array range{0.0, Box::infinity};
  for (const Axis axis : axes) {
    if (direction[axis] == 0) {
      if (from[axis] < box.low[axis] || from[axis] > box.high[axis]) return false;
      continue;
    }
    const auto [low, high] = std::minmax({(box.low[axis] - from[axis]) / direction[axis],
                                          (box.high[axis] - from[axis]) / direction[axis]});
    range = {std::max(range[0], low), std::min(range[1], high)};
  }
  return range[0] <= range[1];
}

Place towards_viewer(const Drawing& drawing) {
  return drawing.from_space.rows[static_cast<std::size_t>(drawing.axis)] * drawing.sense;
}

bool is_edge_on(const Surface& surface, const Place& towards) {
  if (surface.is_plane()) return std::abs(dot(surface.axis, towards)) <= margin::grazing;
  return surface.is_ruled() && surface.kind != Surface::Kind::cone &&
         length(cross(surface.axis, towards)) <= margin::grazing;
}

// A silhouette is where one of these is 0. On a turned surface that is seen from the side, the
// profile and the rims cross, and are found apart.
std::vector<std::function<double(const Place&)>> silhouette_factors(const Surface& surface,
                                                                    const Place& towards) {
  const bool is_turned =
      surface.kind == Surface::Kind::torus || surface.kind == Surface::Kind::revolution;
  if (!is_turned || std::abs(dot(surface.axis, towards)) > margin::grazing)
    return {[&surface, towards](const Place& place) {
      return dot(surface.foot_of(place).normal, towards);
    }};
  const auto spoke = [&surface](const Place& place) {
    return unit(across(place - surface.origin, surface.axis));
  };
  return {[spoke, towards](const Place& place) { return dot(spoke(place), towards); },
          [spoke, &surface](const Place& place) {
            return dot(spoke(place), surface.foot_of(place).normal);
          }};
}

}  // namespace

Draughtsman::Draughtsman(const Brep& brep, const Brep_mesh& mesh)
    : brep_(brep), mesh_(mesh), faces_at_(brep.edges.size(), [&](auto add) {
        brep.for_each_dart([&](Face face, Dart dart) { add(edge_of(dart), face); });
      }) {
  std::vector<Box> boxes;
  Box all;
  for (const Face face : brep.faces.ids()) {
    for (const Triangle& triangle : mesh.faces[face].triangles) {
      triangles_.emplace_back(face, &triangle);
      Box& box = boxes.emplace_back();
      for (const Vertex v : triangle) box.add(mesh.places[v]);
      all.add(box);
    }
  }
  tree_ = Box_tree(boxes);
  size_ = diagonal(all);
}

void Draughtsman::shoot(const Place& from, const Place& direction,
                        const std::function<bool(const Place&, Face)>& visit) const {
  bool goes_on = true;
  tree_.search([&](const Box& box) { return goes_on && meets(box, from, direction); },
               [&](std::size_t i) {
                 const Triangle& triangle = *triangles_[i].second;
                 const std::array corners{mesh_.places[triangle[0]] - from,
                                          mesh_.places[triangle[1]] - from,
                                          mesh_.places[triangle[2]] - from};
                 const Place n = normal(corners[0], corners[1], corners[2]);
                 const double facing = dot(n, direction);
                 if (std::abs(facing) <= margin::grazing * length(n)) return;
                 for (std::size_t k = 0; k < 3; ++k) {
                   if (dot(cross(corners[k], corners[(k + 1) % 3]), direction) / facing <
                       -margin::long_computation)
                     return;
                 }
                 if (const double way = dot(corners[0], n) / facing; way >= 0)
                   goes_on = visit(from + direction * way, triangles_[i].first);
               });
}

std::vector<Draughtsman::Space_line> Draughtsman::lines_for(const Drawing& drawing) const {
  const Place towards = towards_viewer(drawing);
  std::vector<Space_line> lines;
  for (const Edge edge : faces_at_.ids()) {
    const Span<const Face> faces = faces_at_[edge];
    if (faces.empty()) continue;
    const Path& path = brep_.edges[edge].path;
    double sine = faces.size() == 2 ? 0 : 1;
    bool is_silhouette = true;
    for (const double t : {0.2, margin::generic_share, 0.8}) {
      const Place normal = brep_.faces[faces[0]].surface->foot_of(path.at(t)).normal;
      const Surface& other = *brep_.faces[faces[faces.size() - 1]].surface;
      sine = std::max(sine, length(cross(normal, other.foot_of(path.at(t)).normal)));
      is_silhouette = is_silhouette && std::abs(dot(normal, towards)) <= margin::grazing;
    }
    const auto edge_on = std::count_if(faces.begin(), faces.end(), [&](Face face) {
      return is_edge_on(*brep_.faces[face].surface, towards);
    });
    const Need smooth = !is_silhouette || edge_on == 2 ? Need::tangent
                        : edge_on == 1                 ? Need::outline
                                                       : Need::needed;
    const bool is_sharp = sine > margin::smooth_joint;
    lines.push_back({path,
                     {faces.begin(), faces.end()},
                     is_sharp ? Need::needed : smooth,
                     is_sharp ? sine : 1});
  }
  for (const Face face : brep_.faces.ids()) {
    const Surface& surface = *brep_.faces[face].surface;
    if (drawing.hatching) {
      const auto height = [&](const Place& place) {
        return drawing.sense * (drawing.from_space(place)[drawing.axis] - drawing.hatching->level);
      };
      for (const Path& path : level_curves(brep_, mesh_, face, brep_.slack, height))
        lines.push_back({path, {}, Need::needed});
    }
    if (surface.is_plane() || is_edge_on(surface, towards)) continue;
    for (const auto& factor : silhouette_factors(surface, towards)) {
      for (const Path& path : level_curves(brep_, mesh_, face, margin::grazing, factor))
        lines.push_back({path, {face}, Need::needed});
    }
  }
  return lines;
}

bool Draughtsman::is_hidden(const Place& place, const std::vector<Face>& faces,
                            const Drawing& drawing) const {
  const Place towards = towards_viewer(drawing);
  // Just behind a silhouette, the facets are too coarse to hide it.
  const auto faces_away = [&](Face face) {
    const Brep::Face_data& own = brep_.faces[face];
    return dot(own.surface->foot_of(place).normal, towards) * (own.faces_front ? 1 : -1) <
           -margin::smooth_joint;
  };
  if (!drawing.hatching && faces.size() > 1 && std::all_of(faces.begin(), faces.end(), faces_away))
    return true;
  bool is_blocked = false;
  // The nearest face that a section takes away, and whether material ends there.
  std::pair removed(Box::infinity, false);
  shoot(place + towards * (4 * brep_.slack), towards, [&](const Place& hit, Face face) {
    const Surface& surface = *brep_.faces[face].surface;
    if (drawing.is_cut_away(drawing.from_space(hit), 0)) {
      removed = std::min(removed, {length(hit - place), (dot(surface.foot_of(hit).normal, towards) >
                                                         0) == brep_.faces[face].faces_front});
      return true;
    }
    // The facets of a hollow face stand before its own lines.
    is_blocked = std::find(faces.begin(), faces.end(), face) == faces.end() ||
                 std::abs(surface.distance(between(place, hit, 0.5))) > 2 * mesh_.chord;
    return !is_blocked;
  });
  return is_blocked || removed.second;
}

void Draughtsman::add_pieces(const Space_line& line, const Drawing& drawing,
                             std::vector<Redrawn_line>& pieces) const {
  enum class State : std::uint8_t { visible, hidden, absent };
  const auto state_at = [&](double t) {
    const Place place = line.path.at(t);
    if (line.faces.empty())
      return drawing.hatching->cuts(drawing.from_space(place)) ? State::visible : State::absent;
    if (drawing.is_cut_away(drawing.from_space(place), 2 * brep_.slack)) return State::absent;
    return is_hidden(place, line.faces, drawing) ? State::hidden : State::visible;
  };
  Affine_map flat = drawing.from_space;
  flat.rows[static_cast<std::size_t>(drawing.axis)] = {};
  const Path seen = flat(line.path);
  const double extent = diagonal(box_of(seen.places()));
  // The slack of the solid is that of its worst vertex, and may be more than a short edge.
  const double precision = std::min(brep_.slack, margin::largest_tolerance * size_);
  if (extent <= precision) return;
  const auto count = static_cast<std::size_t>(128 * extent / size_) + (seen.is_line() ? 3 : 8);
  for_each_stretch(
      count, precision / 4 / extent, state_at, [&](double from, double to, State state) {
        if (state != State::absent)
          pieces.push_back({seen.piece(from, to), state == State::hidden, line.need, line.sine});
      });
}

std::vector<Redrawn_line> Draughtsman::draw(const Drawing& drawing, Monitor& monitor) const {
  const std::vector<Space_line> lines = lines_for(drawing);
  return monitor.collect<Redrawn_line>(
      lines.size(),
      [&](std::size_t i, std::vector<Redrawn_line>& out) { add_pieces(lines[i], drawing, out); });
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
