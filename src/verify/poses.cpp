// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/poses.h"

#include "fitting/Place_index.h"
#include "support/Lists.h"
#include "verify/tolerances.h"

namespace CGAL::Solid_reconstruction::internal::verify {
namespace {

using Axes = std::array<Place, 3>;
constexpr Axes own_axes{{{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}};

Pose pose_along(const Axes& ways, const Body& body) {
  Pose pose{ways, {}, {}};
  for (std::size_t k = 0; k < 3; ++k) {
    const auto [low, high] = body.extent(ways[k]);
    pose.middle = pose.middle + ways[k] * ((low + high) / 2);
    pose.size.at[k] = high - low;
  }
  return pose;
}

// The 24 ways to exchange its axes that keep its hand, or those that change it.
std::vector<Pose> exchanged(const Pose& pose, bool mirrors) {
  std::vector<Pose> all;
  std::array<std::size_t, 3> order{0, 1, 2};
  do {
    for (unsigned signs = 0; signs < 8; ++signs) {
      Pose own = pose;
      for (std::size_t k = 0; k < 3; ++k) {
        own.axes[k] = pose.axes[order[k]] * ((signs >> k & 1U) != 0 ? -1 : 1);
        own.size.at[k] = pose.size.at[order[k]];
      }
      if ((dot(cross(own.axes[0], own.axes[1]), own.axes[2]) < 0) == mirrors) all.push_back(own);
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return all;
}

// The normals of its planes and the axes of its cylinders, by their areas.
Places directions_of(const Body& body) {
  constexpr std::size_t most = 24;
  std::vector<std::pair<double, Place>> all;
  for (const Body::Face_data& face : body.faces()) {
    if (face.surface->kind > Surface::Kind::cone) continue;
    const auto same = std::find_if(all.begin(), all.end(), [&](const auto& own) {
      return are_parallel(own.second, face.surface->axis);
    });
    same == all.end() ? void(all.emplace_back(face.area, face.surface->axis))
                      : void(same->first += face.area);
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  Places directions;
  for (std::size_t i = 0; i < std::min(all.size(), most); ++i) directions.push_back(all[i].second);
  return directions;
}

// A round part may lie at any angle about its axis. These are the directions across that which put
// one of its holes on a drawn circle.
Places spins_about(const Place& axis, const Subject& subject,
                   const std::vector<const drawing::Part_view*>& views) {
  const Place middle =
      pose_along({axis, perpendicular(axis), cross(axis, perpendicular(axis))}, subject.body)
          .middle;
  Places ways;
  for (const drawing::Part_view* view : views) {
    const auto circle = std::find_if(view->lines.begin(), view->lines.end(),
                                     [&](const drawing::Part_view::Line& line) {
                                       return line.path.is_whole_conic() &&
                                              length(line.path.ellipse().centre) > view->millimetre;
                                     });
    for (std::size_t i = 0; circle != view->lines.end() && i < subject.holes.size(); ++i) {
      const Place centre = circle->path.ellipse().centre,
                  spoke = across(subject.holes[i].origin - middle, axis);
      if (!are_parallel(subject.holes[i].axis, axis) ||
          std::abs(length(spoke) - length(centre)) > view->tolerance)
        continue;
      for (const double sense : {1, -1})
        ways.push_back(unit(spoke * centre.at[0] + cross(axis, spoke) * (sense * centre.at[1])));
    }
  }
  return ways;
}

std::vector<Axes> frames_of(const Subject& subject,
                            const std::vector<const drawing::Part_view*>& views) {
  constexpr std::size_t main_directions = 3, most_frames = 32;
  std::vector<Axes> frames{own_axes};
  const Places directions = directions_of(subject.body);
  for (std::size_t i = 0; i < std::min(directions.size(), main_directions); ++i) {
    const Place& z = directions[i];
    Places ways = directions;
    for (const Place& way : spins_about(z, subject, views)) ways.push_back(way);
    if (std::none_of(ways.begin(), ways.end(),
                     [&](const Place& way) { return are_square(way, z); }))
      ways.push_back(perpendicular(z));
    for (const Place& way : ways) {
      const auto has = [&](const Axes& frame) {
        const auto has_way = [&](const Place& own) {
          return std::any_of(frame.begin(), frame.end(),
                             [&](const Place& other) { return are_parallel(own, other); });
        };
        return has_way(z) && has_way(way);
      };
      if (!are_square(way, z) || frames.size() == most_frames ||
          std::any_of(frames.begin(), frames.end(), has))
        continue;
      const Place x = unit(across(way, z));
      frames.push_back({x, cross(z, x), z});
    }
  }
  return frames;
}

}  // namespace

Pose upright_pose(const Body& body) { return pose_along(own_axes, body); }

std::vector<Pose> poses_of(const Subject& subject, const Place& size,
                           const std::vector<const drawing::Part_view*>& views, bool mirrors) {
  std::vector<Pose> all;
  for (const Axes& frame : frames_of(subject, views)) {
    for (const Pose& pose : exchanged(pose_along(frame, subject.body), mirrors))
      all.push_back(pose);
  }
  const auto error_of = [&](const Pose& pose) {
    Place error = pose.size - size;
    for (const Axis axis : axes) error[axis] = size[axis] > 0 ? error[axis] : 0;
    return length(error);
  };
  double least = Box::infinity;
  for (const Pose& pose : all) least = std::min(least, error_of(pose));
  erase_where(all,
              [&](const Pose& pose) { return error_of(pose) > least + 4 * views[0]->tolerance; });
  return all;
}

// Programs split a round face where they like, so the corners of flat ones and the circles stand
// for the solid.
bool has_hand(const Body& body, const Pose& pose, double tolerance) {
  Places marks;
  for (const Body::Face_data& face : body.faces()) {
    if (face.surface->is_plane()) marks.push_back(face.centroid);
  }
  for (const Path& conic : body.conics()) marks.push_back(conic.ellipse().centre);
  const Place_index index(marks);
  const std::vector<Pose> mirrors = exchanged(pose, true);
  return std::none_of(mirrors.begin(), mirrors.end(), [&](const Pose& mirror) {
    return std::all_of(marks.begin(), marks.end(), [&](const Place& mark) {
      const Place step = mark - pose.middle;
      return index
          .nearest(pose.middle + mirror.way_of({{dot(step, pose.axes[0]), dot(step, pose.axes[1]),
                                                 dot(step, pose.axes[2])}}),
                   tolerance)
          .has_value();
    });
  });
}

}  // namespace CGAL::Solid_reconstruction::internal::verify
