// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sheet/annotated/arrangement.h"
#include "sheet/annotated/callouts.h"
#include "sheet/annotated/scale.h"
#include "sheet/layout.h"

namespace CGAL::Solid_reconstruction::internal::annotated {

// What the user has said of a sheet.
struct Wishes {
  std::optional<Projection_angle> angle;
  std::optional<double> scale, thickness;
  Places struck_out;
};

// Finds the views on a sheet that has dimensions, a title block and other annotation.
class Reader {
public:
  // The page must outlive it.
  Reader(const Page& page, Wishes wishes);

  // Whether some strokes were found to be no lines of the part.
  bool has_annotation() const { return has_annotation_; }
  // Whether it has views whose sizes differ a little.
  bool has_rounded_views() const;
  // Throws `Layout_error` and `Stopped`.
  Layout find_layout(const Options& options);
  // These are known once a layout is.
  const Scale& scale() const { return scale_; }
  bool leaves_out_view() const;  // A figure that is not used may be one: it is not pictorial.
  Sheet_reading reading() const;

private:
  void strike_out_lines();
  bool is_taken(const Figure& figure) const;
  std::vector<Dimension> dimensions_of(const Arrangement& arrangement) const;
  void take(const Arrangement& arrangement);
  std::optional<Layout> one_view(const Figure& figure, const Options& options);
  Layout several_views(const std::array<Arrangement, 2>& both, const Options& options);
  [[noreturn]] void refuse() const;

  const Page& page_;
  Wishes wishes_;
  Gauge gauge_;
  Marks marks_;
  std::vector<Arrow> arrows_;
  std::vector<Label> labels_;  // With the signs that are drawn as strokes.
  std::vector<Callout> callouts_;
  std::vector<Figure> figures_;
  bool has_annotation_ = false;
  Arrangement taken_;
  Scale scale_;
  std::optional<Projection_angle> angle_;
};

}  // namespace CGAL::Solid_reconstruction::internal::annotated
