// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/Sheet_fault.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Diagnostic describe_one(const Sheet_faces& solid, const Sheet_fault& fault,
                        const std::string& thickness) {
  const auto say = [&](Diagnostic_kind kind, const std::string& before, const std::string& after) {
    return diagnostic_at(solid, kind, before, fault.place, after);
  };
  const std::string sheet = "the sheet, which is " + thickness + " thick, ";
  const std::string uneven = "the part is not of even thickness: it is " + thickness + " thick";
  switch (fault.kind) {
    case Sheet_fault::Kind::closed:
      return say(Diagnostic_kind::closed_sheet, sheet + "closes on itself at ",
                 "; it needs a slit");
    case Sheet_fault::Kind::closed_corner:
      return say(Diagnostic_kind::closed_sheet, sheet + "has a bend at ",
                 " that ends in a closed corner or a formed feature; it needs a relief there");
    case Sheet_fault::Kind::doubly_curved:
      return say(Diagnostic_kind::not_developable, sheet + "goes on at ",
                 " in a face that is no plane, cylinder or cone, and that reaches its edge");
    case Sheet_fault::Kind::one_sided:
      return say(Diagnostic_kind::uneven_thickness,
                 uneven + ", but has a boss or a pocket on one side at ", "");
    case Sheet_fault::Kind::uneven:
      break;
  }
  return say(Diagnostic_kind::uneven_thickness, uneven + " elsewhere, but not at ", "");
}

}  // namespace

std::vector<Diagnostic> describe(const Sheet_faces& solid, std::vector<Sheet_fault> faults,
                                 double thickness) {
  constexpr std::size_t most = 5;
  std::stable_sort(faults.begin(), faults.end(),
                   [](const Sheet_fault& a, const Sheet_fault& b) { return a.kind < b.kind; });
  std::vector<Diagnostic> diagnostics;
  for (const Sheet_fault& fault : faults) {
    if (diagnostics.size() == most || fault.kind != faults[0].kind) break;
    Diagnostic next = describe_one(solid, fault, length_as_text(thickness, margin::length_digits));
    const auto is_same = [&](const Diagnostic& other) { return other.at == next.at; };
    if (std::none_of(diagnostics.begin(), diagnostics.end(), is_same))
      diagnostics.push_back(std::move(next));
  }
  return diagnostics;
}

Diagnostic diagnostic_at(const Sheet_faces& solid, Diagnostic_kind kind, const std::string& before,
                         const Place& place, const std::string& after) {
  const Point_set& points = *solid.boundary.points;
  const Point point = rounded(place, margin::place_digits * points.unscaled(points.magnitude()));
  return diagnostic_of(kind, before + to_string(point) + after, {point});
}

std::string length_as_text(double length, double share) {
  return to_decimal(rounded(length, share * length));
}

}  // namespace CGAL::Solid_reconstruction::internal
