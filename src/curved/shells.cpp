// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/shells.h"

#include "support/Disjoint_sets.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Side {
  Face face;
  Dart dart;
};

// Counterclockwise round each edge.
Lists<Edge, Side> sides_of(const Brep& brep) {
  Lists<Edge, Side> sides(brep.edges.size(), [&](auto add) {
    brep.for_each_dart([&](Face face, Dart dart) { add(edge_of(dart), Side{face, dart}); });
  });
  for (const Edge edge : sides.ids()) {
    if (sides[edge].size() <= 2) continue;
    const Path& path = brep.edges[edge].path;
    const Place along = path.tangent(0.5);
    const Place first = perpendicular(along);
    const auto angle = [&](const Side& side) {
      // A little way into the face, so that tangent ones are told apart.
      const Surface& surface = *brep.faces[side.face].surface;
      const Place inward =
          cross(surface.foot_of(path.at(0.5)).normal, along) * (is_forward(side.dart) ? 1 : -1);
      const Place step =
          surface.at(surface
                         .foot_of(path.at(0.5) +
                                  inward * (length(path.velocity(0.5)) * margin::like_angles))
                         .uv) -
          path.at(0.5);
      return std::atan2(dot(step, cross(along, first)), dot(step, first));
    };
    std::sort(sides.edit(edge).begin(), sides.edit(edge).end(),
              [&](const Side& a, const Side& b) { return angle(a) < angle(b); });
  }
  return sides;
}

// Seen from outside.
bool runs_forward(const Brep& brep, const Side& side) {
  return is_forward(side.dart) == brep.faces[side.face].faces_front;
}

// Material and space take turns round an edge, so the directions of its faces do too.
bool orient(Brep& brep) {
  const Lists<Edge, Side> sides = sides_of(brep);
  for (Brep::Face_data& face : brep.faces) face.shell = none<Shell_id>;
  for (const Face first : brep.faces.ids()) {
    if (brep.faces[first].shell != none<Shell_id>) continue;
    const Shell_id shell = brep.faces[first].shell = brep.shells.add({});
    for (std::vector<Face> pending{first}; !pending.empty();) {
      const Face face = pending.back();
      pending.pop_back();
      for (const std::vector<Dart>& loop : brep.faces[face].loops) {
        for (const Dart dart : loop) {
          const Span<const Side> ring = sides[edge_of(dart)];
          const Side* const own = std::find_if(ring.begin(), ring.end(), [&](const Side& side) {
            return side.face == face && side.dart == dart;
          });
          const Side& next = *(own + 1 == ring.end() ? ring.begin() : own + 1);
          Brep::Face_data& other = brep.faces[next.face];
          const bool agrees = runs_forward(brep, next) != runs_forward(brep, *own);
          if (other.shell == shell && !agrees) return false;
          if (std::exchange(other.shell, shell) == shell) continue;
          other.faces_front = other.faces_front == agrees;
          pending.push_back(next.face);
        }
      }
    }
  }
  return true;
}

// Whether each edge has two faces, and the faces at each vertex make one fan.
bool is_manifold(const Brep& brep) {
  Disjoint_sets<Dart> fans(2 * brep.edges.size());
  Table<Edge, int> uses(brep.edges.size(), 0);
  for (const Brep::Face_data& face : brep.faces) {
    for (const std::vector<Dart>& loop : face.loops) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        fans.unite(reverse(loop[i]), loop[(i + 1) % loop.size()]);
        if (++uses[edge_of(loop[i])] > 2) return false;
      }
    }
  }
  Table<Vertex, bool> has_fan(brep.places.size(), false);
  for (const Dart dart : Ids<Dart>(2 * brep.edges.size())) {
    if (uses[edge_of(dart)] == 0 || fans.find(dart) != dart) continue;
    if (has_fan[brep.source(dart)]) return false;
    has_fan[brep.source(dart)] = true;
  }
  return true;
}

// The faces that have one shell number, as closed surfaces.
class Closed_surfaces {
public:
  Closed_surfaces(const Brep& brep, const Brep_mesh& mesh)
      : volumes(brep.shells.size(), 0),
        mesh_(mesh),
        boxes_(brep.shells.size()),
        faces_(brep.shells.size(), [&](auto add) {
          for (const Face face : brep.faces.ids()) add(brep.faces[face].shell, face);
        }) {
    for (const Face face : brep.faces.ids()) {
      const Shell_id shell = brep.faces[face].shell;
      for (const Triangle& triangle : mesh.faces[face].triangles) {
        for (const Vertex v : triangle) boxes_[number(shell)].add(mesh.places[v]);
      }
    }
    for (const Face face : brep.faces.ids()) {
      const Shell_id shell = brep.faces[face].shell;
      volumes[shell] += mesh.volume_behind(face, boxes_[number(shell)].centre()) *
                        (brep.faces[face].faces_front ? 1 : -1);
    }
    tree_ = Box_tree(boxes_);
  }

  // Those that enclose it, the smallest first.
  std::vector<Shell_id> around(Shell_id shell) const {
    std::vector<Shell_id> all;
    if (volumes.size() == 1) return all;
    const Place place = point_on(shell);
    tree_.search(box_of({place}), [&](std::size_t i) {
      const auto other = to_id<Shell_id>(i);
      if (std::abs(volumes[other]) > std::abs(volumes[shell]) && encloses(other, place))
        all.push_back(other);
    });
    std::sort(all.begin(), all.end(),
              [&](Shell_id a, Shell_id b) { return std::abs(volumes[a]) < std::abs(volumes[b]); });
    return all;
  }

  bool encloses(Shell_id shell, const Place& place) const {
    const Place direction = spread_direction(2, 7);
    bool is_odd = false;
    for (const Face face : faces_[shell]) {
      for (const Triangle& triangle : mesh_.faces[face].triangles) {
        const Place a = mesh_.places[triangle[0]] - place;
        const Place b = mesh_.places[triangle[1]] - place;
        const Place c = mesh_.places[triangle[2]] - place;
        const double sense = dot(cross(a, b), c);
        if (dot(cross(a, b), direction) * sense > 0 && dot(cross(b, c), direction) * sense > 0 &&
            dot(cross(c, a), direction) * sense > 0)
          is_odd = !is_odd;
      }
    }
    return is_odd;
  }

  Table<Shell_id, double> volumes;

private:
  Place point_on(Shell_id shell) const {
    std::pair<double, Place> best{-1, {}};
    for (const Face face : faces_[shell]) {
      for (const auto& [a, b, c] : mesh_.faces[face].triangles) {
        const Places corners{mesh_.places[a], mesh_.places[b], mesh_.places[c]};
        const double area = length(normal(corners[0], corners[1], corners[2]));
        if (area > best.first) best = {area, mean_of(corners)};
      }
    }
    return best.second;
  }

  const Brep_mesh& mesh_;
  std::vector<Box> boxes_;
  Lists<Shell_id, Face> faces_;
  Box_tree tree_;
};

// The loops of several faces without the edges between them.
std::vector<std::vector<Dart>> merged_loops(const std::vector<std::vector<Dart>>& loops) {
  std::map<Dart, Dart> onward;
  for (const std::vector<Dart>& loop : loops) {
    for (std::size_t i = 0; i < loop.size(); ++i) onward[loop[i]] = loop[(i + 1) % loop.size()];
  }
  const auto is_inner = [&](Dart dart) { return onward.count(reverse(dart)) != 0; };
  std::vector<std::vector<Dart>> merged;
  std::set<Dart> taken;
  for (const auto& entry : onward) {
    if (is_inner(entry.first) || taken.count(entry.first) != 0) continue;
    merged.emplace_back();
    for (Dart dart = entry.first; taken.insert(dart).second;) {
      merged.back().push_back(dart);
      for (dart = onward[dart]; is_inner(dart);) dart = onward[reverse(dart)];
    }
  }
  return merged;
}

}  // namespace

void merge_flat_faces(Brep& brep, const std::function<bool(Face, Face)>& are_coplanar) {
  const Lists<Edge, Side> sides = sides_of(brep);
  Disjoint_sets<Face> together(brep.faces.size());
  const auto is_flat = [&](const Side& side) { return brep.faces[side.face].surface->is_plane(); };
  for (const Edge edge : sides.ids()) {
    const Span<const Side> ring = sides[edge];
    if (ring.size() == 2 && is_flat(ring[0]) && is_flat(ring[1]) &&
        are_coplanar(ring[0].face, ring[1].face))
      together.unite(ring[0].face, ring[1].face);
  }
  Table<Face, Brep::Face_data> merged;
  Table<Face, Face> renumbered;
  std::set<Face> grown;
  for (const Face face : brep.faces.ids()) {
    Brep::Face_data& own = brep.faces[face];
    if (together.find(face) == face) {
      renumbered.add(merged.add(std::move(own)));
      continue;
    }
    Brep::Face_data& whole = merged[renumbered[renumbered.add(renumbered[together.find(face)])]];
    grown.insert(renumbered[face]);
    for (std::vector<Dart>& loop : own.loops) {
      if (dot(own.surface->axis, whole.surface->axis) < 0) {
        std::reverse(loop.begin(), loop.end());
        for (Dart& dart : loop) dart = reverse(dart);
      }
      whole.loops.push_back(std::move(loop));
    }
  }
  for (const Face face : grown) merged[face].loops = merged_loops(merged[face].loops);
  brep.faces = std::move(merged);
}

std::optional<Brep> join_faces(const Network& network, const Curved_faces& candidates,
                               const std::vector<Face>& set, const std::vector<Face>& in_all) {
  Brep brep{network.places, {}, {}, {}, network.slack.round};
  for (const Network::Edge_data& edge : network.edges) brep.edges.add({edge.ends, edge.path});
  for (const Face face : set) {
    const Curved_face& own = candidates.faces()[face];
    brep.faces.add({own.chart->shared_surface(), own.region().loops, true,
                    own.guess == Guess::free_form,
                    !std::binary_search(in_all.begin(), in_all.end(), face)});
  }
  Table<Edge, bool> is_border(brep.edges.size(), false);
  brep.for_each_dart([&](Face, Dart dart) { is_border[edge_of(dart)] = true; });
  for (const Face face : set) {
    for (const Edge edge : candidates.faces()[face].region().within)
      brep.is_manifold = brep.is_manifold && !is_border[edge];
  }
  merge_flat_faces(brep, [&](Face a, Face b) {
    return candidates.are_coplanar(set[number(a)], set[number(b)]);
  });
  return gather_shells(brep) ? std::optional(std::move(brep)) : std::nullopt;
}

bool gather_shells(Brep& brep) {
  brep.is_manifold = brep.is_manifold && is_manifold(brep);
  return orient(brep);
}

bool is_material(const Brep& brep, const Brep_mesh& mesh, const Place& place) {
  const Closed_surfaces shells(brep, mesh);
  int depth = 0;
  for (const Shell_id shell : brep.shells.ids())
    depth += !shells.encloses(shell, place) ? 0 : brep.shells[shell].is_cavity ? -1 : 1;
  return depth > 0;
}

void find_shells(Brep& brep, const Brep_mesh& mesh) {
  const Closed_surfaces wholes(brep, mesh);
  Table<Shell_id, bool> is_inverted;
  for (const Shell_id shell : brep.shells.ids())
    is_inverted.add((wholes.volumes[shell] > 0) == (wholes.around(shell).size() % 2 == 1));
  for (Brep::Face_data& face : brep.faces)
    face.faces_front = face.faces_front != is_inverted[face.shell];

  // The outside follows counterclockwise a face that runs forward, so the material precedes it.
  const Lists<Edge, Side> sides = sides_of(brep);
  Disjoint_sets<Face> together(brep.faces.size());
  for (const Edge edge : sides.ids()) {
    const Span<const Side> ring = sides[edge];
    for (std::size_t i = 0; i < ring.size(); ++i) {
      if (runs_forward(brep, ring[i]))
        together.unite(ring[i].face, ring[(i + ring.size() - 1) % ring.size()].face);
    }
  }
  brep.shells = {};
  for (const Face face : brep.faces.ids())
    brep.faces[face].shell =
        together.find(face) == face ? brep.shells.add({}) : brep.faces[together.find(face)].shell;
  const Closed_surfaces shells(brep, mesh);
  for (const Shell_id shell : brep.shells.ids()) {
    const std::vector<Shell_id> around = shells.around(shell);
    if (!around.empty()) brep.shells[shell] = {shells.volumes[shell] < 0, around[0]};
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
