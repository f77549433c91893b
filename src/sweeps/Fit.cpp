// SPDX-License-Identifier: GPL-3.0-or-later
#include "sweeps/Fit.h"

#include "curved/shells.h"
#include "fitting/conversions.h"
#include "solid/Curved_boundary.h"
#include "sweeps/build.h"
#include "sweeps/choice/likely.h"
#include "sweeps/choice/search.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {
namespace {

Prices prices_for(Lacking lacking, const Drawings& drawings) {
  const bool has_hidden =
      std::any_of(drawings.square.begin(), drawings.square.end(),
                  [](const Drawing& drawing) { return drawing.has(Ink::hidden); });
  if (lacking == Lacking::hidden_lines) return {1.25F, Prices::left_out, 0.6F, 0.6F, true};
  if (lacking == Lacking::any_line && !has_hidden)
    return {0.3F, Prices::left_out, 0.3F, 0.3F, true};
  // A visible line that is missing may uncover a hidden one, but no slip does the reverse.
  if (lacking == Lacking::any_line) return {0.25F, 1.2F, 0.25F, 0.9F, false, true, 0.01F};
  return {};
}

Brep moved(Brep brep, const Affine_map& map) {
  for (Place& place : brep.places) place = map(place);
  for (Brep::Edge_data& edge : brep.edges) edge.path = map(edge.path);
  for (Brep::Face_data& face : brep.faces)
    face.surface = std::make_shared<Surface>(map(*face.surface));
  return brep;
}

}  // namespace

double Candidate::length_of(std::initializer_list<Difference::Kind> kinds) const {
  double sum = 0;
  for (const Difference& difference : differences)
    sum += std::find(kinds.begin(), kinds.end(), difference.kind) != kinds.end() ? difference.length
                                                                                 : 0;
  return sum;
}

Fit::Fit(const Drawings& drawings, Lacking lacking, const Options& options, std::size_t most_pieces,
         Monitor& monitor)
    : drawings_(drawings),
      options_(options),
      partition_(
          drawings,
          lacking == Lacking::nothing && drawings.has_section() ? Lacking::hidden_lines : lacking,
          monitor) {
  constexpr float wish = 1000;
  constexpr std::size_t most_rounds = 8;
  monitor.begin_stage("cells");
  if (!partition_.is_too_large()) joints_ = find_joints(partition_, most_pieces, monitor);
  if (!joints_) return;
  monitor.begin_stage("evidence");
  evidence_ = weigh(drawings, partition_, *joints_, prices_for(lacking, drawings), monitor);
  for (const auto& [points, price] :
       {std::pair(&options.solid_points, -wish), std::pair(&options.empty_points, wish)}) {
    for (const Point& point : *points) evidence_.puzzle.fills[cell_at(point)] += price;
  }
  monitor.begin_stage("virtual faces");
  partings_ = find_partings(*joints_, evidence_, monitor);
  monitor.begin_stage("choice of cells");
  Labels labels = cheapest_cells(evidence_.puzzle, partings_, monitor);
  if (lacking == Lacking::nothing) labels = completed(evidence_.puzzle, partings_, labels, monitor);
  if (lacking == Lacking::hidden_lines)
    labels = made_likely(std::move(labels), drawings, partition_, *joints_, evidence_.puzzle,
                         partings_, monitor);

  close(std::move(labels), std::min(most_pieces / (size() + 1), most_rounds), monitor);
}

// Slivers can leave the faces of the best cells open. Their edges then cost more and more, until
// other cells are chosen.
void Fit::close(Labels labels, std::size_t rounds, Monitor& monitor) {
  best_ = candidate_for(labels, monitor);
  if (best_) return;
  const Places first = open_;
  Puzzle puzzle = evidence_.puzzle;
  auto price = static_cast<float>(margin::lost_joint);
  for (std::size_t round = 1; round < rounds && !best_ && !open_.empty(); ++round) {
    monitor.begin_stage("choice of cells");
    for (const Place& place : open_) {
      if (const std::optional<Joint> joint = shortest_edge_at(place, labels))
        puzzle.charges[*joint].length += price / puzzle.prices.edge;
    }
    labels = improved(puzzle, partings_, std::move(labels), monitor);
    best_ = candidate_for(labels, monitor);
    price *= 2;
  }
  open_ = first;
}

// Of those that are about as near to the place as any.
std::optional<Joint> Fit::shortest_edge_at(const Place& place, const Labels& labels) const {
  std::optional<std::tuple<double, float, Joint>> best;
  for (const Joint joint : joints_->courses.ids()) {
    if (shape_of(joints_->wings[joint], labels).kind <= Shape::Kind::seam) continue;
    const Course& course = joints_->courses[joint];
    if (!course.track->box().widened(margin::lost_joint * drawings_.size).contains(place)) continue;
    const double gap = std::min(distance_to_segment(course.at(0), course.at(0.5), place),
                                distance_to_segment(course.at(0.5), course.at(1), place));
    const std::tuple own(std::max(gap, 8 * drawings_.slack), evidence_.puzzle.charges[joint].size,
                         joint);
    best = std::min(best.value_or(own), own);
  }
  return best ? std::optional(std::get<Joint>(*best)) : std::nullopt;
}

const Brep& Candidate::brep() const { return meshed.solid.boundary().curved->brep; }

Cell Fit::cell_at(const Point& point) const {
  return joints_->cell_at(partition_, drawings_.from_space(approximate(point)));
}

bool Fit::meets_points(const Labels& labels) const {
  const auto is_solid = [&](const Point& point) { return labels[cell_at(point)] != 0; };
  return std::all_of(options_.solid_points.begin(), options_.solid_points.end(), is_solid) &&
         std::none_of(options_.empty_points.begin(), options_.empty_points.end(), is_solid);
}

std::optional<std::pair<Point, bool>> Fit::point_between(const Labels& a, const Labels& b) const {
  constexpr std::size_t steps = 7;
  std::vector<std::pair<double, Cell>> cells;
  for (const Cell cell : a.ids()) {
    const Place extent = joints_->boxes[cell].high - joints_->boxes[cell].low;
    if (a[cell] != b[cell]) cells.emplace_back(-extent.at[0] * extent.at[1] * extent.at[2], cell);
  }
  std::sort(cells.begin(), cells.end());
  for (const auto& [volume, cell] : cells) {
    const Box& box = joints_->boxes[cell];
    for (std::size_t i = 0; i < steps * steps * steps; ++i) {
      Place place = box.low;
      std::size_t rest = i;
      for (const Axis axis : axes) {
        place[axis] +=
            (box.high - box.low)[axis] * ratio(2 * ((rest + steps / 2) % steps) + 1, 2 * steps);
        rest /= steps;
      }
      const Point point = rounded(drawings_.from_space.inverse()(place),
                                  std::max(std::cbrt(-volume) / 100, drawings_.slack));
      if (cell_at(point) == cell) return std::pair(point, a[cell] != 0);
    }
  }
  return std::nullopt;
}

std::optional<Candidate> Fit::candidate_for(Labels labels, Monitor& monitor) {
  monitor.begin_stage("meshing");
  std::variant<Brep, Places> built = build(partition_, *joints_, labels, monitor);
  if (Places* const open = std::get_if<Places>(&built)) {
    open_ = std::move(*open);
    return std::nullopt;
  }

  Candidate candidate{
      std::move(labels),
      mesh_solid(moved(std::get<Brep>(std::move(built)), drawings_.from_space.inverse()), false,
                 options_, monitor),
      {}};
  monitor.begin_stage("redrawing");
  const Curved_boundary& curved = *candidate.meshed.solid.boundary().curved;
  candidate.differences = differences_of(drawings_, Draughtsman(curved.brep, curved.mesh), monitor);
  return candidate;
}

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
