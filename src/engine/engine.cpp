// SPDX-License-Identifier: GPL-3.0-or-later
#include "engine/engine.h"

#include "complex/cutting_edges.h"
#include "complex/pruning.h"
#include "complex/virtual_blocks.h"
#include "complex/virtual_faces.h"
#include "engine/diagnosis.h"
#include "support/Disjoint_sets.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void note_sizes(Reconstruction& result) {
  const Skeleton& skeleton = result.complex->skeleton;
  const auto cutting =
      std::count_if(skeleton.edges.begin(), skeleton.edges.end(),
                    [](const Skeleton::Edge_data& edge) { return edge.role == Role::cutting; });
  result.stage_counts = {skeleton.points.size(), skeleton.edges.size(),
                         result.complex->faces.size(), static_cast<std::size_t>(cutting),
                         result.cells.number_of_blocks};
}

// Returns the faults that rule out every solid, if it meets any.
Faults remove_illegal_intersections(Reconstruction& result, Monitor& monitor) {
  Face_complex& complex = *result.complex;
  monitor.begin_stage("type I intersections");
  std::vector<Piercing> piercings = find_type_1_intersections(complex, monitor);
  if (auto faults = find_local_faults(complex, piercings); !faults.empty()) return faults;
  result.every_edge_has_faces = true;
  piercings = drop_pierced_faces(complex, std::move(piercings));
  cut_piercing_edges(complex, drop_loose_faces(complex, std::move(piercings)), monitor);

  monitor.begin_stage("type II intersections");
  std::vector<Crossing> crossings = find_type_2_intersections(complex, monitor);
  if (crossings.empty()) return {};
  const Table<Face, bool> is_forced = find_forced_faces(complex);
  if (auto faults = find_forced_crossings(complex, is_forced, crossings); !faults.empty())
    return faults;
  introduce_cutting_edges(complex, drop_faces_crossing(complex, is_forced, std::move(crossings)),
                          monitor);
  return {};
}

Problem pose_problem(const Reconstruction& result, Monitor& monitor) {
  const Options& options = result.options;
  Problem problem{&result.cells, {}, options.manifold, options.connected, &result.demands};
  std::vector<Point> places = options.solid_points;
  places.insert(places.end(), options.empty_points.begin(), options.empty_points.end());
  const std::vector<std::vector<Block>> blocks =
      locate(*result.complex, result.cells, places, monitor);
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (const Block block : blocks[i])
      problem.pins.push_back({block, i < options.solid_points.size(), to_id<Given_point>(i)});
  }
  return problem;
}

}  // namespace

void flesh_out(Reconstruction& result, const Planar_graphs& graphs,
               const Demand_source& add_demands, Monitor& monitor) {
  Face_complex& complex = *result.complex;
  note_sizes(result);
  monitor.begin_stage("virtual faces");
  find_virtual_faces(complex, graphs, monitor);

  Faults faults = remove_illegal_intersections(result, monitor);
  note_sizes(result);
  if (!faults.empty()) return result.fail(std::move(faults));

  monitor.begin_stage("virtual blocks");
  result.cells = find_virtual_blocks(complex, monitor);
  note_sizes(result);

  Problem problem = pose_problem(result, monitor);
  if (add_demands) add_demands(result, problem.pins);

  monitor.begin_stage("decision");
  result.decision.emplace(problem, monitor);
  if (!result.has_solid()) result.fail(explain(complex, *result.decision, result.options, monitor));
}

std::size_t count_shells(const Reconstruction& result) {
  const Selection selection = result.decision->selection(*result.decision->first());
  Disjoint_sets<Block> regions(selection.size());
  for (const auto& [front, back] : result.cells.sides) {
    if (selection[front] == selection[back]) regions.unite(front, back);
  }
  std::size_t count = 0;
  for (const Block block : selection.ids()) count += regions.find(block) == block ? 1U : 0U;
  return count - 1;
}

void count_solids(Reconstruction& result, Monitor& monitor) {
  monitor.enter_stage("counting");
  result.set_count(result.decision->all().count(result.options.count_all, monitor));
  if (result.count.was_stopped) throw Stopped();
}

}  // namespace CGAL::Solid_reconstruction::internal
