// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/unfold_solid.h"

#include "fitting/margins.h"
#include "sheet_metal/Sheet_fault.h"
#include "sheet_metal/unfold_body.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

struct Tried_body {
  // A nut, too, is a flat plate with a hole.
  bool is_sheet() const {
    const double least = std::pow(margin::least_blank * laid.thickness, 2);
    if (laid.flat)
      return accounts_for(*laid.flat, *part) &&
             (!laid.flat->bends.empty() || laid.flat->area >= least);
    // Most of it has that thickness. A spacer is a closed tube.
    return 4 * laid.area > part->area && laid.area >= 4 * least;
  }

  const Sheet_faces::Part* part;
  Laid_sheet laid;
};

Diagnostic note_left_out(const Sheet_faces& solid, const Tried_body& body) {
  const Place size = body.part->box.high - body.part->box.low;
  std::string text = ", which measures ";
  for (const Axis axis : axes)
    text += length_as_text(size[axis], margin::table_digits * 10) + (axis == Axis::z ? "," : " x ");
  return diagnostic_at(
      solid, Diagnostic_kind::left_out, "the body at ", body.part->box.centre(),
      text + " is left out: " +
          (body.is_sheet() ? body.laid.diagnostics.at(0).message : "it is not sheet metal"));
}

}  // namespace

Unfolding unfold_solid(const Solid& solid, const Unfold_options& options, double tolerance,
                       Monitor& monitor) {
  const Sheet_faces faces(solid.boundary(), tolerance);
  std::vector<Tried_body> bodies;
  for (const Sheet_faces::Part& part : faces.parts)
    bodies.push_back({&part, unfold_body(faces, part, options, tolerance, monitor)});
  if (bodies.empty())
    return {std::nullopt, {diagnostic_of(Diagnostic_kind::uneven_thickness, "the solid is empty")}};
  std::stable_sort(bodies.begin(), bodies.end(), [](const Tried_body& a, const Tried_body& b) {
    return std::pair(a.is_sheet(), a.part->area) > std::pair(b.is_sheet(), b.part->area);
  });
  if (!bodies[0].laid.flat) return {std::nullopt, std::move(bodies[0].laid.diagnostics)};

  Unfolding unfolding{bodies[0].laid.flat, {}};
  Findings left_out;
  for (Tried_body& body : bodies) {
    if (&body != bodies.data() && !(body.laid.flat && body.is_sheet())) {
      left_out.add([&] { return note_left_out(faces, body); });
      continue;
    }
    unfolding.flats.push_back(std::move(*body.laid.flat));
    for (Diagnostic& note : body.laid.diagnostics) unfolding.diagnostics.push_back(std::move(note));
  }
  for (Diagnostic& note : std::move(left_out).take())
    unfolding.diagnostics.push_back(std::move(note));
  return unfolding;
}

}  // namespace CGAL::Solid_reconstruction::internal
