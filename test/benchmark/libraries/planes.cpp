// SPDX-License-Identifier: GPL-3.0-or-later
// Fits planes to narrow faces whose vertices are exactly coplanar, so that any distance from the
// plane is the error of the fit.

// CGAL's default, a closed formula for the eigenvectors, is the less accurate.
#define DO_NOT_USE_EIGEN_COMPUTEDIRECT_FOR_DIAGONALIZATION

#include "comparisons.h"

#include "fitting/Place.h"
#include "fitting/Plane_fit.h"

#include <CGAL/Eigen_diagonalize_traits.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/linear_least_squares_fitting_3.h>
#include <Eigen/SVD>

namespace CGAL::Solid_reconstruction::internal::benchmark {
namespace {

constexpr long face_length = 1000000000;

struct Narrow_face {
  Narrow_face(Random& random, long narrowness) {
    const auto whole = [&](long size) { return static_cast<double>(random.within(size)); };
    const Place along{{7, whole(7), whole(7)}};
    const Place side = cross(along, {{whole(7), whole(7), 8}}) + Place{{0, 1, 0}};
    const auto steps = [](const Place& step, long extent) {
      return std::lround(static_cast<double>(extent) / length(step) / 2);
    };
    for (std::size_t i = 0; i < 20; ++i) {
      places.push_back(along * whole(steps(along, face_length)) +
                       side * whole(steps(side, face_length / narrowness)));
      vertices.push_back(to_id<Vertex>(i));
    }
    points = Point_set::on_grid(places, 1);
    rough_normal = unit(cross(along, side)) + Place{{random.share(), random.share(), 0}} * 1e-3;
  }

  Places places;
  std::vector<Vertex> vertices;
  Point_set points;
  Place rough_normal{};
};

Place normal_by_plane_fit(const Narrow_face& face) {
  return Plane_fit(face.points, face.vertices, face.rough_normal).plane().normal;
}

Place normal_by_cgal(const Narrow_face& face) {
  using Kernel = Simple_cartesian<double>;
  std::vector<Kernel::Point_3> points;
  points.reserve(face.places.size());
  for (const Place& place : face.places) points.emplace_back(place.at[0], place.at[1], place.at[2]);
  Kernel::Plane_3 plane;
  Kernel::Point_3 centroid;
  linear_least_squares_fitting_3(points.begin(), points.end(), plane, centroid, Dimension_tag<0>(),
                                 Kernel(), Eigen_diagonalize_traits<double, 3>());
  return unit({{plane.a(), plane.b(), plane.c()}});
}

Place normal_by_svd(const Narrow_face& face) {
  const Place centre = mean_of(face.places);
  Eigen::MatrixX3d rows(face.places.size(), 3);
  Eigen::Index row = 0;
  for (const Place& place : face.places)
    rows.row(row++) = Eigen::Vector3d((place - centre).at.data());
  const Eigen::Vector3d normal = rows.jacobiSvd(Eigen::ComputeFullV).matrixV().col(2);
  return {{normal.x(), normal.y(), normal.z()}};
}

}  // namespace

void compare_plane_fits() {
  for (const long narrowness : {1, 1000, 100000}) {
    Random random(1);
    std::vector<Narrow_face> faces;
    while (faces.size() < 1000) faces.emplace_back(random, narrowness);
    for (const auto& method : {std::pair{"Plane_fit", &normal_by_plane_fit},
                               {"linear_least_squares_fitting_3", &normal_by_cgal},
                               {"JacobiSVD", &normal_by_svd}}) {
      Places normals(faces.size());
      const double time = milliseconds_of(
          [&] { std::transform(faces.begin(), faces.end(), normals.begin(), method.second); });
      double error = 0;
      for (std::size_t i = 0; i < faces.size(); ++i) {
        const Place centre = mean_of(faces[i].places);
        for (const Place& place : faces[i].places)
          error = std::max(error, std::abs(dot(normals[i], place - centre)) / face_length);
      }
      std::printf("  1000 faces of 1:%-7ld %-31s %5.2f ms  largest distance %.1e of the length\n",
                  narrowness, method.first, time, error);
    }
  }
}

}  // namespace CGAL::Solid_reconstruction::internal::benchmark
