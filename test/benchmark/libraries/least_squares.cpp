// SPDX-License-Identifier: GPL-3.0-or-later
// Makes drawn solids regular from a random start. Eigen's solver has the same start, wishes, widths
// and limits as `Regularity`, and exact derivatives. It has no robust weights, so Geman and
// McClure's loss is written as the square of a residual.

#include "comparisons.h"

#include "fitting/margins.h"
#include "sketch/Regularity.h"
#include "sketch/plausibility.h"

#include <Eigen/Geometry>
#include <unsupported/Eigen/LevenbergMarquardt>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

const double full_turn = 2 * std::acos(-1);

// A prism or a bipyramid over a regular polygon, seen from a random direction.
struct Drawn_solid {
  Drawn_solid(Random& random, std::size_t size, bool is_prism) {
    std::array<Rational, 6> map;
    const Eigen::Vector3d right = direction(random).normalized();
    const Eigen::Vector3d up = right.cross(direction(random)).normalized();
    for (std::size_t i = 0; i < 6; ++i) map[i] = (i < 3 ? right : up)(static_cast<int>(i % 3));
    std::vector<Point> images;
    const auto add = [&](double x, double y, double z) {
      images.emplace_back(map[0] * x + map[1] * y + map[2] * z,
                          map[3] * x + map[4] * y + map[5] * z, 0);
      return to_id<Vertex>(images.size() - 1);
    };
    Ring bottom;
    Ring top;
    for (std::size_t i = 0; i < size; ++i) {
      const double angle = full_turn * static_cast<double>(i) / static_cast<double>(size);
      bottom.push_back(add(std::cos(angle), std::sin(angle), 0));
      if (is_prism) top.push_back(add(std::cos(angle), std::sin(angle), 1));
    }
    if (is_prism) faces = {{bottom}, {top}};
    if (!is_prism) top = {add(0, 0, 1), add(0, 0, -1)};
    for (std::size_t i = 0, j = size - 1; i < size; j = i++) {
      if (is_prism) {
        faces.push_back({{bottom[j], bottom[i], top[i], top[j]}});
      } else {
        for (const Vertex apex : top) faces.push_back({{bottom[j], bottom[i], apex}});
      }
    }
    graph.points = Point_set(images);
    graph.around.resize(images.size());
    for (const Drawn_face& face : faces) {
      for_each_corner(face[0], [&](Vertex, Vertex v, Vertex next) {
        if (!graph.edge_between(v, next)) graph.add_edge({{v, next}, Line_role::edge, {}});
      });
    }
  }

  static Eigen::Vector3d direction(Random& random) {
    return Eigen::Vector3d{random.share(), random.share(), random.share()}.array() - 0.5;
  }

  Sketch_graph graph;
  Drawn_faces faces;
};

// The wishes of `Regularity`, as a functor for Eigen.
class Wishes : public Eigen::DenseFunctor<double> {
public:
  Wishes(const Drawn_solid& solid, const Depth_basis& basis) {
    const Sketch_graph& graph = solid.graph;
    const auto step_of = [&](Vertex from, Vertex to) {
      const Eigen::Vector2d drawn = basis.places.row(row(to)) - basis.places.row(row(from));
      return Step{drawn.normalized(),
                  (basis.columns.row(row(to)) - basis.columns.row(row(from))) / drawn.norm()};
    };
    const Table<Edge, Edge> parallels = find_parallels(graph);
    for (const auto& edge : graph.edges) steps_.push_back(step_of(edge.ends[0], edge.ends[1]));
    for (const Edge edge : graph.edges.ids()) {
      if (parallels[edge] != edge) parallels_.push_back({number(edge), number(parallels[edge])});
    }
    for (const Drawn_face& face : solid.faces) {
      for_each_corner(face[0], [&](Vertex previous, Vertex v, Vertex next) {
        const Edge a = *graph.edge_between(v, previous);
        const Edge b = *graph.edge_between(v, next);
        angles_.push_back(
            {number(a), number(b),
             (graph.edges[a].ends[0] == v) == (graph.edges[b].ends[0] == v) ? 1.0 : -1.0,
             -std::cos(full_turn / static_cast<double>(face[0].size()))});
      });
    }
  }

  int values() const {
    return static_cast<int>(angles_.size() + parallels_.size() + steps_.size());
  }

  int operator()(const Eigen::VectorXd& weights, Eigen::VectorXd& residuals) const {
    evaluate(weights, [&](int i, double residual, const auto&) { residuals(i) = residual; });
    return 0;
  }
  int df(const Eigen::VectorXd& weights, Eigen::MatrixXd& jacobian) const {
    evaluate(weights, [&](int i, double, const auto& gradient) { jacobian.row(i) = gradient; });
    return 0;
  }

  // The share of the wishes that are met.
  double score(const Eigen::VectorXd& weights) {
    width = margin::wish_narrow;
    return evaluate(weights, [](int, double, const auto&) {}) /
           static_cast<double>(angles_.size() + parallels_.size());
  }

  double width = 0;

private:
  struct Step {
    Eigen::Vector2d direction;
    Eigen::RowVectorXd slope;  // For each weight.
  };
  struct Angle {
    std::size_t first, second;
    double sign, regular;
  };

  // Calls `visit(row, residual, gradient)`. A gradient is computed only if it is read.
  template <class Visit>
  double evaluate(const Eigen::VectorXd& weights, Visit visit) const {
    std::vector<double> slope;
    slope.reserve(steps_.size());
    for (const Step& step : steps_) slope.push_back(step.slope.dot(weights));
    int i = 0;
    double met = 0;
    const auto wish = [&](const auto& gradient, double error, double worth) {
      const double share = 1 / (1 + error * error / (width * width));
      const double factor = std::sqrt(worth * share);
      visit(i++, factor * error, factor * share * gradient);
      met += worth * share;
    };
    for (const auto& [a, b, sign, regular] : angles_) {
      const double square_a = 1 + slope[a] * slope[a];
      const double square_b = 1 + slope[b] * slope[b];
      const double scale = sign / std::sqrt(square_a * square_b);
      const double cosine =
          (steps_[a].direction.dot(steps_[b].direction) + slope[a] * slope[b]) * scale;
      const bool wants_right =
          std::abs(cosine) <= std::abs(cosine - regular) + margin::short_computation &&
          width < margin::wish_wide;
      wish((slope[b] * scale - cosine * slope[a] / square_a) * steps_[a].slope +
               (slope[a] * scale - cosine * slope[b] / square_b) * steps_[b].slope,
           wants_right ? cosine : cosine - regular, wants_right ? 1 : margin::regular_polygon);
    }
    for (const auto& [a, b] : parallels_) {
      const double sign = std::copysign(1, steps_[a].direction.dot(steps_[b].direction));
      wish(steps_[a].slope - sign * steps_[b].slope, slope[a] - sign * slope[b], 1);
    }
    for (std::size_t a = 0; a < steps_.size(); ++a) {
      const double excess =
          slope[a] - std::clamp(slope[a], -margin::steep_edge, margin::steep_edge);
      const double factor =
          excess != 0 && width > margin::wish_near ? std::sqrt(margin::steepness_weight) : 0;
      visit(i++, factor * excess, factor * steps_[a].slope);
    }
    return met;
  }

  std::vector<Step> steps_;
  std::vector<Angle> angles_;
  std::vector<std::array<std::size_t, 2>> parallels_;
};

Eigen::VectorXd refine_by_eigen(Wishes& wishes, Eigen::VectorXd weights) {
  for (const double width : {margin::wish_wide, margin::wish_loose, margin::wish_close,
                             margin::wish_near, margin::wish_narrow}) {
    wishes.width = width;
    Eigen::LevenbergMarquardt<Wishes> solver(wishes);
    solver.setMaxfev(31);
    solver.setXtol(width == margin::wish_narrow ? margin::fitted_digits : margin::same_shape);
    solver.setFactor(1);  // With its default, a longer first step, it meets fewer wishes.
    solver.minimize(weights);
  }
  return weights;
}

void compare_on(const char* name, std::size_t size, bool is_prism) {
  constexpr int drawings = 20;
  Random random(1);
  Monitor monitor({}, 0);
  std::array<double, 2> times{};
  std::array<double, 2> scores{};
  for (int i = 0; i < drawings; ++i) {
    const Drawn_solid solid(random, size, is_prism);
    const Depth_basis basis(solid.graph, Depth_space(solid.graph, solid.faces, monitor));
    const Pictorial pictorial(solid.graph, {});
    const Regularity regularity(solid.graph, solid.faces, basis, pictorial, monitor);
    Wishes wishes(solid, basis);
    std::vector<Regularity::Shape> shapes;  // The result comes first, and the start last.
    times[0] += milliseconds_of([&] { shapes = regularity.from_chance(1); });
    scores[0] += wishes.score(basis.columns.transpose() * shapes.front().depths);
    const Eigen::VectorXd start = basis.columns.transpose() * shapes.back().depths;
    Eigen::VectorXd weights;
    times[1] += milliseconds_of([&] { weights = refine_by_eigen(wishes, start); });
    scores[1] += wishes.score(weights);
  }
  std::printf(
      "  %-9s of %2zu  Regularity %6.3f ms, %.3f met  LevenbergMarquardt %6.3f ms, %.3f met\n",
      name, size, times[0] / drawings, scores[0] / drawings, times[1] / drawings,
      scores[1] / drawings);
}

}  // namespace

void compare_least_squares() {
  for (const std::size_t size : {4U, 7U, 24U}) {
    compare_on("prism", size, true);
    compare_on("bipyramid", size, false);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
