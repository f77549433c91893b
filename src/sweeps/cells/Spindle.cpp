// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/cells/Spindle.h"

#include "fitting/Place_index.h"
#include "sweeps/cells/Zone.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

void add_tangents(const Stroke& arc, const Stroke_set& strokes, Places& tangents) {
  for (const double t : {0.0, 1.0}) {
    const Place spoke = unit(arc.at(t) - arc.centre());
    bool is_left = false;
    strokes.search(arc.at(t), 2 * arc.slack(), [&](std::size_t i) {
      const Stroke& other = strokes[i];
      const bool is_alike = other.kind() == Stroke::Kind::arc &&
                            length(other.centre() - arc.centre()) <= 2 * arc.slack();
      is_left = is_left || (!is_alike && length(cross(other.offset(arc.at(t)).normal, spoke)) <=
                                             margin::smooth_joint);
    });
    if (is_left) tangents.push_back(spoke);
  }
}

}  // namespace

std::vector<Spindle> spindles_of(const Stroke_set& strokes) {
  std::vector<const Stroke*> arcs;
  Places centres;
  for (const Stroke& stroke : strokes.all()) {
    if (stroke.kind() != Stroke::Kind::arc) continue;
    arcs.push_back(&stroke);
    centres.push_back(stroke.centre());
  }
  const Place_index index(centres);
  std::vector<bool> is_taken(arcs.size(), false);
  std::vector<Spindle> spindles;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (is_taken[i]) continue;
    const Axis axis = arcs[i]->axis();
    std::vector<Spindle::Rim>& rims = spindles.emplace_back(Spindle{axis, centres[i], {}}).rims;
    std::map<std::pair<double, unsigned>, double> sweeps;
    index.search(centres[i], 2 * arcs[i]->slack(), [&](std::size_t j, double) {
      is_taken[j] = true;
      auto rim = std::find_if(rims.begin(), rims.end(), [&](const Spindle::Rim& own) {
        return std::abs(own.radius - arcs[j]->radius()) <= arcs[j]->slack();
      });
      if (rim == rims.end()) rim = rims.insert(rim, {arcs[j]->radius(), 0});
      const unsigned quarter = quarter_of(*arcs[j]);
      const double sweep =
          angle_between(arcs[j]->ends()[0] - centres[i], arcs[j]->ends()[1] - centres[i]);
      double& longest = sweeps[{rim->radius, quarter}];
      rim->quarters |= quarter;
      rim->sweep += std::max(sweep - longest, 0.0);
      longest = std::max(longest, sweep);
      add_tangents(*arcs[j], strokes, rim->tangents);
    });
    std::sort(rims.begin(), rims.end(),
              [](const Spindle::Rim& a, const Spindle::Rim& b) { return a.radius < b.radius; });
  }
  return spindles;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
