// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Untangler.h"

#include "fitting/margins.h"
#include "sketch/Depth_space.h"

#include <algorithm>
#include <random>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Stretch = std::array<double, 2>;

// The parts of an edge that are drawn within a face, as shares of its length.
std::vector<Stretch> stretches_over(const Depth_basis& basis, Segment edge,
                                    const Drawn_face& face) {
  const Eigen::Vector2d start = basis.places.row(row(edge[0]));
  const Eigen::Vector2d along = Eigen::Vector2d(basis.places.row(row(edge[1]))) - start;
  const auto offset = [&](Vertex v) {
    const Eigen::Vector2d step = Eigen::Vector2d(basis.places.row(row(v))) - start;
    return std::pair(step.dot(along) / along.squaredNorm(),
                     along.x() * step.y() - along.y() * step.x());
  };
  std::vector<double> crossings;
  for (const Ring& ring : face) {
    for_each_corner(ring, [&](Vertex, Vertex v, Vertex next) {
      const auto [s, a] = offset(v);
      const auto [t, b] = offset(next);
      if ((a > 0) != (b > 0)) crossings.push_back(std::clamp(s + (t - s) * a / (a - b), 0.0, 1.0));
    });
  }
  std::sort(crossings.begin(), crossings.end());
  std::vector<Stretch> stretches;
  for (std::size_t i = 1; i < crossings.size(); i += 2) {
    if (crossings[i] - crossings[i - 1] > margin::long_computation)
      stretches.push_back({crossings[i - 1], crossings[i]});
  }
  return stretches;
}

// The turn from `here` towards `there` at which the fewest stretches change sides, and how many do.
// Half a turn gives the mirror image, so it is taken within a quarter turn either way.
std::pair<double, long> best_turn(const Eigen::VectorXd& here, const Eigen::VectorXd& there) {
  const double quarter = std::acos(0.0);
  std::vector<std::pair<double, long>> events{{quarter, 0}};
  long tangles = 0;
  for (Eigen::Index i = 0; i < here.size(); i += 2) {
    const long change = there(i) * there(i + 1) < 0 ? -1 : 1;
    tangles += change < 0 ? 1 : 0;
    const auto zero = [&](Eigen::Index j) {
      return there(j) == 0 ? quarter : std::atan(-here(j) / there(j));
    };
    events.insert(events.end(), {{std::min(zero(i), zero(i + 1)), change},
                                 {std::max(zero(i), zero(i + 1)), -change}});
  }
  std::sort(events.begin(), events.end());
  std::pair<double, long> best{0, here.size()};
  double from = -quarter;
  for (const auto& [to, change] : events) {
    const double middle = (from + to) / 2;
    if (to - from > margin::least_turn &&
        std::pair(tangles, std::abs(middle)) < std::pair(best.second, std::abs(best.first)))
      best = {middle, tangles};
    tangles += change;
    from = to;
  }
  return best;
}

}  // namespace

Untangler::Untangler(const Sketch_graph& graph, const Drawn_faces& faces, const Depth_basis& basis,
                     Monitor& monitor)
    : basis_(basis), monitor_(monitor) {
  const Eigen::Index columns = basis.columns.cols();
  const double margin = margin::long_computation + 100 * graph.points.tolerance() / basis.size;
  std::vector<Eigen::VectorXd> rows;
  for (const Drawn_face& face : faces) {
    monitor.check();
    Eigen::MatrixXd planes(3, columns);
    for (Eigen::Index j = 0; j < columns; ++j)
      planes.col(j) = basis.fit_plane(face[0], basis.columns.col(j));
    for (const Sketch_graph::Edge_data& edge : graph.edges) {
      const auto height = [&](Vertex v) -> Eigen::VectorXd {
        return basis.columns.row(row(v)) - basis.places_of({v}) * planes;
      };
      for (const auto& [from, to] : stretches_over(basis, edge.ends, face)) {
        const Eigen::VectorXd start = height(edge.ends[0]);
        const Eigen::VectorXd rise = height(edge.ends[1]) - start;
        // An edge that has an end in the plane of the face cannot pass through it.
        if (start.norm() > margin && (start + rise).norm() > margin)
          rows.insert(rows.end(), {start + rise * from, start + rise * to});
      }
    }
  }
  heights_.resize(static_cast<Eigen::Index>(rows.size()), columns);
  for (Eigen::Index i = 0; i < heights_.rows(); ++i)
    heights_.row(i) = rows[static_cast<std::size_t>(i)];
}

std::optional<Eigen::VectorXd> Untangler::untangle(const Eigen::VectorXd& depths,
                                                   unsigned seed) const {
  std::mt19937 engine(seed);
  Eigen::VectorXd weights = basis_.columns.transpose() * depths;
  const Eigen::Index steps = std::min<Eigen::Index>(1000, 1'000'000 / (heights_.rows() + 1));
  for (Eigen::Index step = 0; step < steps; ++step) {
    monitor_.check();
    // By turns all depths move, and mainly that of one vertex.
    Eigen::VectorXd direction =
        basis_.columns.row(static_cast<Eigen::Index>(engine()) % basis_.columns.rows());
    for (double& part : direction)
      part += (static_cast<double>(engine() % 2001) / 1000 - 1) * (step % 2 == 0 ? 1 : 0.01);
    direction *= weights.norm() / direction.norm();
    const auto [turn, tangles] = best_turn(heights_ * weights, heights_ * direction);
    weights = (weights * std::cos(turn) + direction * std::sin(turn)).normalized() * depths.norm();
    if (tangles == 0) return basis_.columns * weights;
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal
