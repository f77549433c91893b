// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/assumptions.h"

#include "support/Disjoint_sets.h"
#include "verify/tolerances.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using drawing::text_of;

// How the views show a face.
struct Showing {
  bool has_profile = false;  // It is seen edge on, as a silhouette, or cut.
  bool has_flank = false;    // So it is along its length, if it is round.
  bool is_cut = false;
  Places measures =
      {};  // From which an edge is drawn that does not merely lie in the line of another face.
  Places sights = {};  // From which its edges are drawn. A hidden one counts for both sides.
};

class Open_size_finder {
public:
  Open_size_finder(const Subject& subject, const std::vector<Seen_view>& views, const Noted& noted,
                   const Place& size)
      : subject_(subject),
        faces_(subject.body.faces()),
        noted_(noted),
        doubt_(views[0].view().tolerance),
        least_facing_(views.size() == 1 ? 0.95 : 0.5),
        size_(size),
        shown_(faces_.size()),
        is_fixed_(noted.faces),
        is_in_hole_(faces_.size(), false) {
    std::sort(size_.at.begin(), size_.at.end());
    for (const Seen_view& seen : views) {
      const bool is_pictorial = seen.view().figure->kind == drawing::Drawn_view::Kind::pictorial;
      for (const Stroke& stroke : seen.shown) {
        add(stroke, seen.sight.towards());
        // It shows where a floor meets its walls.
        for (const Face face : stroke.faces)
          is_fixed_[face] = is_fixed_[face] || (is_pictorial && faces_[face].surface->is_plane());
      }
    }
  }

  Open_sizes run() && {
    for (const Face face : faces_.ids()) {
      const Places& sights = shown_[face].measures;
      const bool is_seen_twice = std::any_of(sights.begin(), sights.end(), [&](const Place& own) {
        return !are_parallel(own, sights[0]);
      });
      if (shown_[face].has_profile || is_seen_twice || faces_[face].area < 4 * doubt_ * doubt_)
        is_fixed_[face] = true;
    }
    fix_like_faces();
    for (std::size_t i = 0; i < subject_.holes.size() && subject_.holes[i].is_whole; ++i)
      add_hole(i);
    add_openings();
    for (const Face face : faces_.ids()) {
      if (!is_fixed_[face] && !is_in_hole_[face]) add_face(face);
    }
    return std::move(open_);
  }

private:
  void add(const Stroke& stroke, const Place& towards) {
    for (const std::size_t k : {0U, 1U}) {
      Showing& own = shown_[stroke.faces[k]];
      own.has_profile = own.has_profile || stroke.is_profile[k];
      own.is_cut = own.is_cut || stroke.kind == Stroke::Kind::cut;
      own.has_flank =
          own.has_flank || (stroke.faces[0] == stroke.faces[1] &&
                            (stroke.is_hidden || stroke.kind == Stroke::Kind::cut) &&
                            !are_parallel(towards, faces_[stroke.faces[k]].surface->axis));
      if (!stroke.is_profile[1 - k] &&
          (own.measures.empty() || own.measures.back().at != towards.at))
        own.measures.push_back(towards);
      for (const Place& way : {towards, towards * (stroke.is_hidden ? -1 : 1)}) {
        if (std::none_of(own.sights.begin(), own.sights.end(),
                         [&](const Place& other) { return other.at == way.at; }))
          own.sights.push_back(way);
      }
    }
  }

  // The size of a fillet, or the width of a chamfer.
  std::optional<double> edge_size(Face face) const {
    const Surface& own = *faces_[face].surface;
    if (own.kind == Surface::Kind::cylinder) return own.radius;
    if (own.kind == Surface::Kind::torus || own.kind == Surface::Kind::sphere) return own.tube;
    if (own.kind != Surface::Kind::cone ||
        std::abs(own.angle - half_turn / 4) > tolerance::same_direction)
      return std::nullopt;
    const auto [low, high] = extent_along(faces_[face].corners, own.axis);
    return high - low;
  }

  // What is shown of one face holds for those of the same shape, and so does the size of a fillet
  // or a chamfer.
  void fix_like_faces() {
    std::vector<std::pair<Surface::Kind, double>> shapes;
    std::array<std::vector<double>, 2> sizes{noted_.radii, noted_.chamfers};
    const auto sizes_for = [&](Face face) -> std::vector<double>& {
      return sizes[faces_[face].surface->kind == Surface::Kind::cone ? 1 : 0];
    };
    for (const Face face : faces_.ids()) {
      if (!is_fixed_[face]) continue;
      shapes.emplace_back(faces_[face].surface->kind, faces_[face].area);
      if (const std::optional<double> own = edge_size(face)) sizes_for(face).push_back(*own);
    }
    std::sort(shapes.begin(), shapes.end());
    for (const Face face : faces_.ids()) {
      if (is_fixed_[face] || shown_[face].sights.empty()) continue;
      const Surface::Kind kind = faces_[face].surface->kind;
      const auto like =
          std::lower_bound(shapes.begin(), shapes.end(),
                           std::pair(kind, faces_[face].area * (1 - tolerance::like_area)));
      const std::optional<double> own = edge_size(face);
      is_fixed_[face] =
          (like != shapes.end() &&
           *like < std::pair(kind, faces_[face].area * (1 + tolerance::like_area))) ||
          (own && std::any_of(sizes_for(face).begin(), sizes_for(face).end(),
                              [&](double other) { return std::abs(other - *own) <= doubt_ / 4; }));
    }
  }

  void assume(std::string name, double value, std::string message) {
    open_.assumptions.push_back({std::move(name), value, std::move(message)});
  }

  bool is_across_plate(const Place& way) const {
    const auto [low, high] = subject_.body.extent(way);
    return high - low <= size_.at[0] + doubt_ && size_.at[0] < tolerance::plate * size_.at[1];
  }

  bool is_seen_to_go_through(const Hole& hole) const {
    std::array<bool, 2> is_seen{};
    for (const Step& step : hole.steps) {
      for (const Face face : step.faces) {
        if (shown_[face].has_flank) return true;
        for (const Place& sight : shown_[face].sights) {
          if (!are_square(sight, hole.axis)) is_seen[dot(sight, hole.axis) > 0 ? 1 : 0] = true;
        }
      }
    }
    return is_seen[0] && is_seen[1];
  }

  // A square one would have the same lines, unless it had a drill point or notched a round face.
  bool is_only_hidden_width(const Hole& hole) const {
    const Face face = hole.steps[0].faces[0];
    const Places& sights = shown_[face].sights;
    const std::vector<Face>& around = faces_[face].neighbours;
    return !shown_[face].is_cut && std::all_of(sights.begin(), sights.end(), [&](const Place& own) {
      return are_square(own, hole.axis);
    }) && std::all_of(around.begin(), around.end(), [&](Face other) {
      return faces_[other].surface->is_plane();
    });
  }

  void add_hole(std::size_t index) {
    const Hole& hole = subject_.holes[index];
    const Noted::Of_hole& noted = noted_.holes[index];
    const std::string name = name_of_hole(index),
                      which = "the hole of diameter " + text_of(2 * hole.narrowest().radius());
    bool is_seen = noted.is_named;
    for (const Step& step : hole.steps) {
      const auto is_open = [&](Face face) { return !is_fixed_[face]; };
      for (const Face face : step.faces) {
        is_in_hole_[face] = true;
        is_seen = is_seen || shown_[face].has_flank ||
                  std::any_of(shown_[face].sights.begin(), shown_[face].sights.end(),
                              [&](const Place& own) {
                                return std::abs(dot(own, hole.axis)) > least_facing_;
                              });
      }
      if (step.is_cylinder() || !std::all_of(step.faces.begin(), step.faces.end(), is_open))
        continue;
      if (std::min(step.radii[0], step.radii[1]) > doubt_)
        assume(name + ".countersink_angle", step.degrees(),
               "No view shows the countersink of " + which);
      else
        assume(name + ".depth", step.heights[0], "No view shows the depth of " + which);
    }
    if (!is_seen) open_.unseen_holes.push_back(index);
    if (is_seen && !noted.is_named && is_only_hidden_width(hole))
      assume(name + ".diameter", 2 * hole.narrowest().radius(),
             "No view shows that " + which + " is round");
    for (const Face floor : hole.floors) {
      is_in_hole_[floor] = true;
      const double depth = dot(faces_[floor].centroid - hole.origin, hole.axis);
      const bool is_last = !hole.is_through && depth > hole.length - doubt_;
      if (!is_fixed_[floor])
        assume(name + (is_last ? ".depth" : ".counterbore_depth"),
               dot(faces_[floor].normal, hole.axis) < 0 ? depth : hole.length - depth,
               "No view shows the depth of " + (is_last ? which : "the counterbore of " + which));
    }
    // By convention, a hole goes through if its note gives no depth, or if it is in a plate.
    const auto shows_like = [&](const Hole& other) {
      return are_alike(hole, other, doubt_ / 4) && is_seen_to_go_through(other);
    };
    if (hole.is_through && !noted.has_depth &&
        (noted.is_tapped_blind || (!noted.is_named && !is_across_plate(hole.axis))) &&
        !is_seen_to_go_through(hole) &&
        std::none_of(subject_.holes.begin(), subject_.holes.end(), shows_like))
      assume(name + ".depth", hole.length, "No view shows that " + which + " goes through");
  }

  // A ring of walls that is seen from one side only, and has no floor.
  void add_openings() {
    Disjoint_sets<Face> rings(faces_.size());
    Table<Face, bool> is_open(faces_.size(), true);
    const auto is_wall_for = [&](Face face, const Place& way) {
      const Surface& own = *faces_[face].surface;
      return own.is_plane()
                 ? are_square(own.axis, way)
                 : own.is_ruled() && own.kind != Surface::Kind::cone && are_parallel(own.axis, way);
    };
    const auto is_lone_wall = [&](Face face) {
      return !is_in_hole_[face] && shown_[face].sights.size() == 1 &&
             is_wall_for(face, shown_[face].sights[0]);
    };
    for (const Face face : faces_.ids()) {
      for (const Face other : is_lone_wall(face) ? faces_[face].neighbours : std::vector<Face>()) {
        if (is_lone_wall(other)) rings.unite(face, other);
      }
    }
    for (const Face face : faces_.ids()) {
      const auto closes = [&](Face other) {
        return !is_lone_wall(other) &&
               (is_wall_for(other, shown_[face].sights[0]) || !is_fixed_[other]);
      };
      if (!is_lone_wall(face) ||
          std::any_of(faces_[face].neighbours.begin(), faces_[face].neighbours.end(), closes) ||
          std::none_of(
              faces_[face].neighbours.begin(), faces_[face].neighbours.end(), [&](Face other) {
                return dot(faces_[other].normal, shown_[face].sights[0]) < -tolerance::smooth_edge;
              }))
        is_open[rings.find(face)] = false;
    }
    for (const Face face : faces_.ids()) {
      if (rings.find(face) != face || !is_open[face] || is_across_plate(shown_[face].sights[0]))
        continue;
      const auto [low, high] = extent_along(faces_[face].corners, shown_[face].sights[0]);
      assume(next_name("opening") + ".depth", high - low,
             "No view shows that this opening goes through");
    }
  }

  std::string next_name(const std::string& kind) { return kind + std::to_string(++counts_[kind]); }

  void add_face(Face face) {
    const Body::Face_data& data = faces_[face];
    const std::optional<double> size = edge_size(face);
    if (shown_[face].sights.empty()) {
      assume(next_name("face") + ".area", data.area, "No view shows this face");
    } else if (data.surface->is_plane() && are_parallel(data.normal, shown_[face].sights[0])) {
      assume(next_name("pocket") + ".depth",
             subject_.body.extent(data.normal)[1] - dot(data.centroid, data.normal),
             "No view shows the depth of this pocket");
    } else if (data.surface->kind <= Surface::Kind::cone &&
               data.surface->kind != Surface::Kind::cylinder) {
      assume(next_name("chamfer") + ".angle",
             angle_between(data.normal, shown_[face].sights[0]) * 180 / half_turn,
             "No view shows the slope of this face");
    } else if (size) {
      assume(next_name("fillet") + ".radius", *size, "No view shows the radius of this fillet");
    }
  }

  const Subject& subject_;
  const Table<Face, Body::Face_data>& faces_;
  const Noted& noted_;
  double doubt_;
  // The cosine above which a view shows the mouth of a hole. In a single view, one that slants may
  // hide in the outline.
  double least_facing_;
  Place size_;  // Rising.
  Table<Face, Showing> shown_;
  Table<Face, bool> is_fixed_, is_in_hole_;
  std::map<std::string, std::size_t> counts_;
  Open_sizes open_;
};

}  // namespace

Open_sizes open_sizes_of(const Subject& subject, const std::vector<Seen_view>& views,
                         const Noted& noted, const Place& size) {
  return Open_size_finder(subject, views, noted, size).run();
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
