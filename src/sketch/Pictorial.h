// SPDX-License-Identifier: GPL-3.0-or-later
// The kind of projection that a sketch was drawn in, as its axes show or the options say.
#pragma once

#include "fitting/Curve_evaluator.h"
#include "sketch/Depth_basis.h"

#include <CGAL/Solid_reconstruction/Options.h>

namespace CGAL::Solid_reconstruction::internal {

// If the places are on one, as nearly as a drawing can show.
std::optional<Ellipse> as_ellipse(const Places& places);

// An oblique drawing is an orthographic one that is stretched along its receding edges. So shapes
// are chosen without that stretch, and are then turned until their fronts lie as they are drawn.
class Pictorial {
public:
  Pictorial(const Sketch_graph& graph, const Options& options);

  bool is_oblique() const { return ratio_ > 0; }
  bool is_as_drawn() const { return !is_oblique() && scale() == 1; }

  // Of the solid, for each unit of the drawing.
  double scale() const;

  // The step in the drawing for each unit by which a point recedes, or the opposite one.
  Place shear() const { return receding_ * ratio_; }

  // A step of the drawing, as it would be in the orthographic one.
  Eigen::Vector2d unstretched(const Eigen::Vector2d& step) const;

  // From depths in the orthographic drawing to those that are measured from the front face.
  Eigen::VectorXd turned(const Depth_basis& basis, Eigen::VectorXd depths) const;

  // From the vertices as drawn, with such depths, to those of the solid.
  std::vector<Point> in_space(std::vector<Point> vertices) const;

  void add_notes(std::vector<Diagnostic>& notes) const;

private:
  bool is_isometric_ = false;
  bool has_true_lengths_ = false;
  std::optional<double> given_ratio_;
  double ratio_ = 0;
  Segment receding_edge_{};
  Place receding_{};  // Its direction, of length 1.
};

}  // namespace CGAL::Solid_reconstruction::internal
