// SPDX-License-Identifier: GPL-3.0-or-later
#include "sketch/Regularity.h"

#include "fitting/margins.h"
#include "sketch/plausibility.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>

namespace CGAL::Solid_reconstruction::internal {
namespace {

constexpr double pi = 3.141592653589793;
using margin::wish_narrow, margin::wish_near, margin::wish_wide;

Eigen::Index row(Edge edge) { return static_cast<Eigen::Index>(number(edge)); }

Eigen::VectorXd random_weights(Eigen::Index size, unsigned seed) {
  std::mt19937 engine(seed);
  Eigen::VectorXd weights(size);
  for (double& weight : weights) weight = static_cast<double>(engine() % 2001) / 1000 - 1;
  return weights;
}

}  // namespace

// The normal equations of a step of weighted least squares.
struct Regularity::Equations {
  explicit Equations(Eigen::Index size)
      : matrix(Eigen::MatrixXd::Zero(size, size)), right(Eigen::VectorXd::Zero(size)) {}

  void add(const Eigen::VectorXd& gradient, double error, double weight) {
    // Only the lower triangle is read. For so few numbers, plain loops are the quickest.
    for (Eigen::Index i = 0; i < gradient.size(); ++i) {
      const double factor = weight * gradient(i);
      for (Eigen::Index j = i; j < gradient.size(); ++j) matrix(j, i) += factor * gradient(j);
      right(i) -= factor * error;
    }
  }

  // Geman and McClure's weighting: a wish that is far from met has no pull.
  void wish(const Eigen::VectorXd& gradient, double error, double width, double worth) {
    const double met = 1 / (1 + error * error / (width * width));
    add(gradient, error, worth * met * met);
    score += worth * met;
    ++wishes;
  }

  Eigen::VectorXd solve(double damping) const {
    Eigen::MatrixXd damped = matrix;
    damped.diagonal().array() +=
        damping * (matrix.diagonal().maxCoeff() + 1 / margin::largest_factor);
    return damped.llt().solve(right);
  }

  Eigen::MatrixXd matrix;
  Eigen::VectorXd right;
  double score = 0;
  double wishes = 0;
};

Regularity::Regularity(const Sketch_graph& graph, const Drawn_faces& faces,
                       const Depth_basis& basis, const Pictorial& pictorial, Monitor& monitor)
    : graph_(graph),
      basis_(basis),
      pictorial_(pictorial),
      monitor_(monitor),
      directions_(static_cast<Eigen::Index>(graph.edges.size()), 2),
      slopes_(directions_.rows(), basis.columns.cols()) {
  const auto along = [&](const Eigen::MatrixXd& values, Edge edge) -> Eigen::VectorXd {
    return values.row(row(graph.edges[edge].ends[1])) - values.row(row(graph.edges[edge].ends[0]));
  };
  const Table<Edge, Edge> parallels = find_parallels(graph);
  for (const Edge edge : graph.edges.ids()) {
    const Eigen::Vector2d drawn = pictorial.unstretched(along(basis.places, edge));
    const double length =
        std::copysign(drawn.norm(), drawn.dot(along(basis.places, parallels[edge])));
    leaders_.push_back(row(parallels[edge]));
    directions_.row(row(edge)) = drawn / length;
    slopes_.row(row(edge)) = along(basis.columns, edge) / length;
  }
  const Curved_faces curved(graph, faces);
  const bool has_curves = !curved.runs.empty();
  for (std::size_t i = 0; i < faces.size(); ++i) {
    for (const Ring& ring : faces[i]) add_angles(ring, has_curves && !curved.is_curved[i]);
  }
  for (const Curved_faces::Run& run : curved.runs) add_circle(faces[run.face][0], run.walk);
  for (const std::vector<Sketch_graph::Step>& steps : graph.around) {
    const auto is_curve = [&](const auto& step) { return !graph.edges[step.edge].course.empty(); };
    if (steps.size() != 3 || (has_curves && std::any_of(steps.begin(), steps.end(), is_curve)))
      continue;
    Corner_kind kind{leader_of(steps[0].edge), leader_of(steps[1].edge), leader_of(steps[2].edge)};
    std::sort(kind.begin(), kind.end());
    ++corners_[kind];
  }
}

// Chords that stand for curves may make any angles within their flat face.
void Regularity::add_angles(const Ring& ring, bool without_curves) {
  const double regular = -std::cos(2 * pi / static_cast<double>(ring.size()));
  for_each_corner(ring, [&](Vertex previous, Vertex v, Vertex next) {
    const Edge first = *graph_.edge_between(v, previous);
    const Edge second = *graph_.edge_between(v, next);
    if (leader_of(first) == leader_of(second) ||
        (without_curves && (graph_.is_curve(v, previous) || graph_.is_curve(v, next))))
      return;
    const auto leaves = [&](Edge edge, Vertex to) {
      return directions_.row(row(edge)).dot(basis_.places.row(row(to)) -
                                            basis_.places.row(row(v))) > 0;
    };
    angles_.push_back({row(first), row(second),
                       leaves(first, previous) == leaves(second, next) ? 1.0 : -1.0, regular});
  });
}

// An ellipse is a circle if two pairs of its conjugate diameters are at right angles.
void Regularity::add_circle(const Ring& face, const std::vector<Vertex>& walk) {
  const std::optional<Ellipse> ellipse = as_ellipse(graph_.course_along(walk));
  if (!ellipse) return;
  Eigen::MatrixXd gradients(2, basis_.columns.cols());
  for (Eigen::Index i = 0; i < gradients.cols(); ++i)
    gradients.col(i) = basis_.fit_plane(face, basis_.columns.col(i)).head<2>();
  const Eigen::Index first = slopes_.rows();
  slopes_.conservativeResize(first + 4, Eigen::NoChange);
  directions_.conservativeResize(first + 4, Eigen::NoChange);
  for (Eigen::Index i = 0; i < 4; ++i) {
    // None is an axis of the ellipse, since one of those has no slope.
    const Place radius =
        ellipse->at(ellipse->major_angle() + (static_cast<double>(i) + 0.5) * pi / 4) -
        ellipse->centre;
    const Eigen::Vector2d drawn(radius[Axis::x], radius[Axis::y]);
    const Eigen::Vector2d seen = pictorial_.unstretched(drawn);
    leaders_.push_back(first + i);
    directions_.row(first + i) = seen.normalized();
    slopes_.row(first + i) = drawn.transpose() * gradients / seen.norm();
  }
  for (std::size_t i = 1; i < walk.size(); ++i)
    angles_.insert(angles_.end(), {{first, first + 2, 1, 0}, {first + 1, first + 3, 1, 0}});
  for (const Sketch_graph::Step& step : graph_.around[walk[1]]) {
    if (graph_.edges[step.edge].course.empty() &&
        std::count(face.begin(), face.end(), step.to) == 0)
      ++corners_[{leader_of(step.edge), first, first + 2}];
  }
}

Regularity::Equations Regularity::equations_at(const Eigen::VectorXd& weights, double width) const {
  const Eigen::VectorXd slope = slopes_ * weights;
  Equations equations(weights.size());
  Eigen::VectorXd gradient;
  for (const auto& [a, b, sign, regular] : angles_) {
    const double square_a = 1 + slope(a) * slope(a);
    const double square_b = 1 + slope(b) * slope(b);
    const double scale = sign / std::sqrt(square_a * square_b);
    const double cosine =
        (directions_.row(a).dot(directions_.row(b)) + slope(a) * slope(b)) * scale;
    gradient = (slope(b) * scale - cosine * slope(a) / square_a) * slopes_.row(a) +
               (slope(a) * scale - cosine * slope(b) / square_b) * slopes_.row(b);
    const bool wants_right =
        std::abs(cosine) <= std::abs(cosine - regular) + margin::short_computation &&
        width < wish_wide;
    equations.wish(gradient, wants_right ? cosine : cosine - regular, width,
                   wants_right ? 1 : margin::regular_polygon);
  }
  for (const Edge edge : graph_.edges.ids()) {
    const Eigen::Index a = row(edge);
    const Eigen::Index b = leader_of(edge);
    if (a == b) continue;
    gradient = slopes_.row(a) - slopes_.row(b);
    equations.wish(gradient, slope(a) - slope(b), width, 1);
  }
  for (Eigen::Index a = 0; a < slope.size() && width > wish_near; ++a) {
    const double excess = slope(a) - std::clamp(slope(a), -margin::steep_edge, margin::steep_edge);
    if (excess == 0) continue;
    equations.add(slopes_.row(a), excess, margin::steepness_weight);
    equations.score -= margin::steepness_weight * excess * excess / (width * width);
  }
  return equations;
}

// Levenberg and Marquardt's method, at each width in turn.
Regularity::Shape Regularity::refine(Eigen::VectorXd weights,
                                     const std::vector<double>& widths) const {
  for (const double width : widths) {
    Equations equations = equations_at(weights, width);
    double damping = margin::first_damping;
    for (int round = 0; round < 30 && damping < margin::largest_damping; ++round) {
      monitor_.check();
      const Eigen::VectorXd step = equations.solve(damping);
      // The wider steps need only come near.
      if (step.norm() <=
          (width == wish_narrow ? margin::fitted_digits : margin::same_shape) * weights.norm())
        break;
      Equations next = equations_at(weights + step, width);
      const bool is_better = next.score >= equations.score - margin::short_computation;
      damping = is_better ? std::max(damping / 10, margin::least_damping) : damping * 30;
      if (!is_better) continue;
      weights += step;
      equations = std::move(next);
    }
  }
  const Equations last = equations_at(weights, wish_narrow);
  const double steepness = (slopes_ * weights).squaredNorm() / static_cast<double>(slopes_.rows());
  return {basis_.columns * weights,
          last.score / last.wishes / (1 + steepness * margin::steepness_tie)};
}

// Parallel edges are made parallel. What that leaves free stays where chance has put it.
Eigen::VectorXd Regularity::start_from(const Slopes& slopes) const {
  const Eigen::VectorXd weights = random_weights(slopes_.cols(), 0) * 0.1;
  Equations equations(weights.size());
  for (Eigen::Index line = 0; line < slopes_.rows(); ++line) {
    const Eigen::Index leader = leaders_[static_cast<std::size_t>(line)];
    const auto* const given = std::find_if(
        slopes.begin(), slopes.end(), [&](const auto& slope) { return slope.first == leader; });
    Eigen::VectorXd gradient = slopes_.row(line);
    if (given == slopes.end()) gradient -= slopes_.row(leader);
    equations.add(gradient, gradient.dot(weights) - (given == slopes.end() ? 0 : given->second), 1);
  }
  return weights + equations.solve(100 * margin::least_damping);
}

std::vector<Regularity::Shape> Regularity::from_cubic_corners() const {
  std::multimap<long, Corner_kind> commonest;
  for (const auto& [kind, count] : corners_) commonest.emplace(-count, kind);

  constexpr std::size_t most = 4;
  std::vector<Shape> shapes;
  for (const auto& [count, kind] : commonest) {
    // Two edges are at right angles if the product of their slopes makes up for their drawn cosine.
    const auto [a, b, c] = kind;
    const auto product = [&](Eigen::Index e, Eigen::Index f) {
      return -directions_.row(e).dot(directions_.row(f));
    };
    const double square = product(a, b) * product(a, c) / product(b, c);
    if (a == b || b == c || !std::isnormal(square) || square < 0) continue;
    const double slope = std::sqrt(square);
    shapes.push_back(
        refine(start_from({{{a, slope}, {b, product(a, b) / slope}, {c, product(a, c) / slope}}}),
               {wish_near, wish_narrow}));
    if (shapes.size() == most || shapes.back().score > margin::right_angled) break;
  }
  return shapes;
}

std::vector<Regularity::Shape> Regularity::from_chance(int count) const {
  std::vector<Shape> shapes;
  for (int seed = 1; seed <= count; ++seed) {
    Eigen::VectorXd start = random_weights(slopes_.cols(), static_cast<unsigned>(seed));
    start *= std::sqrt(static_cast<double>(slopes_.rows())) / (slopes_ * start).norm();
    // Meeting a few wishes exactly can flatten a shape that has no regularity, so both are offered.
    const Shape rough = refine(start, {wish_wide});
    const auto is_the_same = [&](const Shape& known) {
      return std::abs(known.score - rough.score) < margin::same_shape * rough.score;
    };
    if (std::none_of(shapes.begin(), shapes.end(), is_the_same)) {
      Shape fine = refine(basis_.columns.transpose() * rough.depths,
                          {margin::wish_loose, margin::wish_close, wish_near, wish_narrow});
      // In an oblique projection, the steeper an edge, the nearer its angles come to being right.
      if ((slopes_ * (basis_.columns.transpose() * fine.depths)).cwiseAbs().maxCoeff() >
          3 * margin::steep_edge)
        fine.score = 0;
      shapes.insert(shapes.end(), {fine, rough});
    }
    shapes.push_back({basis_.columns * start, 0});
  }
  return shapes;
}

}  // namespace CGAL::Solid_reconstruction::internal
