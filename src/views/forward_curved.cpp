// SPDX-License-Identifier: GPL-3.0-or-later
// From a solid with true faces to its views, and the validator built on that.
#include "complex/input_checks.h"
#include "solid/Curved_boundary.h"
#include "support/Diagnostic_kind.h"
#include "sweeps/notes.h"
#include "sweeps/redraw/views_of.h"
#include "views/View_graph.h"
#include "views/solve_views.h"

#include <CGAL/Solid_reconstruction/check.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

Derived_views derive_views(const Solid& solid, const std::vector<Projection>& projections) {
  const Curved_boundary* const curved = solid.boundary().curved.get();
  if (curved == nullptr) return derive_views(solid.mesh(), projections);
  Monitor monitor({}, curved->brep.edges.size());
  const sweeps::Draughtsman draughtsman(curved->brep, curved->mesh);
  Derived_views derived;
  for (const Projection& projection : projections) {
    if (const std::optional<std::string> fault = find_fault(projection, {}))
      return {{}, {diagnostic_of(Diagnostic_kind::bad_input, "a projection " + *fault)}};
    derived.views.views.push_back(view_of(draughtsman, projection, monitor));
  }
  return derived;
}

Verdict internal::check_lines(const Views& views, const Solid& solid, const Options& options) {
  using Kind = sweeps::Difference::Kind;
  const Curved_boundary* const curved = solid.boundary().curved.get();
  if (curved == nullptr) return check(views, solid.mesh(), options);
  for (const std::optional<Diagnostic>& fault :
       {find_malformed(views), find_bad_tolerance(options)}) {
    if (fault) return {{*fault}, {}};
  }
  sweeps::Drawings drawings(views, options.tolerance, options.strict);
  if (!drawings.can_be_fitted())
    return {
        {diagnostic_of(
            Diagnostic_kind::bad_input,
            "a curved solid can be checked only against views of which two are at a right angle")},
        {}};
  Verdict verdict;
  Relaxation& relaxation = verdict.relaxation;
  relaxation.conventions = !options.strict && !take_out_threads(drawings).empty();
  relaxation.tolerance = options.tolerance.value_or(drawings.is_rounded ? drawings.slack : 0);
  Monitor monitor({}, curved->brep.edges.size());
  std::vector<sweeps::Difference> differences =
      differences_of(drawings, sweeps::Draughtsman(curved->brep, curved->mesh), monitor);
  const auto excuse = [&](Kind kind, bool is_allowed) {
    const std::size_t before = differences.size();
    erase_where(differences,
                [&](const sweeps::Difference& own) { return is_allowed && own.kind == kind; });
    return differences.size() < before;
  };
  relaxation.hidden_lines = excuse(Kind::missing_hidden, !options.strict);
  relaxation.flat_edges = excuse(Kind::flat, options.flat_edges);
  verdict.faults = describe(
      differences,
      {Kind::stray, Kind::missing, Kind::missing_hidden, Kind::drawn_visible, Kind::drawn_hidden,
       Kind::flat, Kind::hatching},
      [&](std::size_t view) { return name_of(views, view); }, drawings.slack);
  return verdict;
}

}  // namespace CGAL::Solid_reconstruction
