// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/svg/svg_clips.h"

#include "fitting/Curve_evaluator.h"
#include "fitting/conversions.h"
#include "io/limits.h"
#include "io/text/numbers.h"

#include <stdexcept>

namespace CGAL::Solid_reconstruction::internal {
namespace {

void add_inner_corners(const Curve& curve, Clip::Ring& ring) {
  if (const std::optional<std::string> fault = find_fault(curve))
    throw std::invalid_argument("a curve of a clipPath " + *fault);
  const Curve_evaluator evaluator(curve);
  if (!(evaluator.size() > margin::least_length)) return;
  std::vector<double> parameters;
  evaluator.divide(0, 1, evaluator.size() * margin::curved_clip, parameters);
  parameters.pop_back();
  for (const double parameter : parameters)
    ring.push_back(
        to_vector(rounded(evaluator.at(parameter), evaluator.size() * margin::fitted_digits)));
}

std::vector<Clip::Ring> rings_of(const Svg_path& path, const Placement& placement) {
  std::vector<Clip::Ring> rings;
  for (const Svg_subpath& subpath : path) {
    Clip::Ring ring{subpath.start};
    for (const Svg_subpath::Step& step : subpath.steps) {
      if (step.curve) add_inner_corners(*step.curve, ring);
      ring.push_back(step.to);
    }
    for (Triple& corner : ring) corner = placement(corner);
    if (ring.size() > 2) rings.push_back(std::move(ring));
  }
  return rings;
}

bool has_clip_path(const Svg_style& style) {
  return !style["clip-path"].empty() && style["clip-path"] != "none";
}

void add_clip_member(Svg_document& document, pugi::xml_node node, Svg_style style,
                     Svg_canvas canvas, Clip& clip) {
  for (bool is_used = false;; is_used = true) {
    style = document.sheet().style_of(node, style);
    if (style["display"] == "none") return;
    if (has_clip_path(style))
      throw std::invalid_argument("a clip-path on a member of a clipPath cannot be applied");
    canvas.placement = canvas.placement.after(transform_of(style, canvas.measures));
    if (local_name(node) != "use" || is_used) break;
    canvas.placement.origin =
        canvas.placement({{canvas.measures.length(style["x"], Svg_measures::Axis::x),
                           canvas.measures.length(style["y"], Svg_measures::Axis::y), 0}});
    node = document.used_by(style);
  }
  if (local_name(node) == "text")
    throw std::invalid_argument("a clipPath of text cannot be applied");
  if (!is_svg_shape(local_name(node)) || style["visibility"] == "hidden" ||
      style["visibility"] == "collapse")
    return;
  const std::size_t before = clip.number_of_sides();
  clip.add_region(
      rings_of(path_of_shape(local_name(node), style, canvas.measures), canvas.placement),
      style["clip-rule"] == "evenodd" ? Clip::Fill_rule::even_odd : Clip::Fill_rule::nonzero);
  document.spend((clip.number_of_sides() - before) / limits::clip_sides_in_an_element, node);
}

}  // namespace

void apply_clip_path(Svg_document& document, const Svg_style& style, Svg_canvas& canvas,
                     std::size_t depth) {
  if (!has_clip_path(style)) return;
  const std::string& reference = style["clip-path"];
  if (reference.compare(0, 4, "url(") != 0 || depth > limits::block_depth)
    throw std::invalid_argument("the clip-path " + quote(reference) + " cannot be applied");
  const pugi::xml_node node = document.find(reference);
  // The specification has a reference to anything else count for nothing.
  if (local_name(node) != "clipPath") return;
  const Svg_style own = document.sheet().style_of(node, {});
  if (own["clipPathUnits"] == "objectBoundingBox")
    throw std::invalid_argument("a clipPath in units of the objectBoundingBox cannot be applied");
  apply_clip_path(document, own, canvas, depth + 1);
  Svg_canvas inner = canvas;
  inner.placement = canvas.placement.after(transform_of(own, canvas.measures));
  const auto clip = std::make_shared<Clip>(Placement(), canvas.clip);
  for (const pugi::xml_node& child : node.children()) {
    document.spend(1, child);
    add_clip_member(document, child, own, inner, *clip);
  }
  canvas.clip = clip;
}

void clip_to_viewport(const Triple& size, Svg_canvas& canvas) {
  Clip::Ring ring{{}, {{size.at[0], 0, 0}}, size, {{0, size.at[1], 0}}};
  for (Triple& corner : ring) corner = canvas.placement(corner);
  const auto clip = std::make_shared<Clip>(Placement(), canvas.clip);
  clip->add_region({ring}, Clip::Fill_rule::nonzero);
  canvas.clip = clip;
}

}  // namespace CGAL::Solid_reconstruction::internal
