// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/facets/refinement.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "geometry/numbers.h"
#include "solid/facet_surfaces.h"
#include "support/Diagnostic_kind.h"

namespace CGAL::Solid_reconstruction::internal {

namespace {

// Of the first solid. The gap between a facet and its surface is on average 2/3 of the widest.
struct Facet_error {
  explicit Facet_error(const Reconstruction& result) {
    const Boundary boundary = boundary_of(result.complex, result.cells,
                                          result.decision->selection(*result.decision->first()),
                                          result.relaxation.deviation, result.curves);
    const Bodies bodies(boundary);
    const Facet_surfaces facets(boundary, bodies);
    Table<Face, std::vector<Segment>> borders(boundary.facets.size());
    for (const Glued_side& side : bodies.sides)
      borders[to_id<Face>(bodies.facet_of(side.polygon, boundary))].push_back(side.ends);

    double volume = 0;
    double missing = 0;
    double curved_area = 0;
    for (const Face facet : borders.ids()) {
      const Vector<double>& corner = facets.places[borders[facet][0][0]];
      Vector<double> area{};
      Vector<double> middle{};
      for (const auto& [from, to] : borders[facet]) {
        area = area + normal(corner, facets.places[from], facets.places[to]) * 0.5;
        middle = middle + facets.places[from] * (1 / static_cast<double>(borders[facet].size()));
      }
      volume += dot(area, corner - facets.places[Vertex{}]) / 3;
      const std::optional<Round_surface>& surface = facets.surfaces[facet];
      if (!surface || !surface->is_true()) continue;
      const Vector<double> spoke = surface->spoke(middle);
      missing += (surface->radius_at(middle) - length(spoke)) * dot(area, unit(spoke)) * 2 / 3;
      curved_area += length(area);
    }
    share = std::abs(missing / (volume + missing));
    safe_chord = margin::faceted_volume * (volume + missing) / curved_area;
  }

  double share;       // By which the facets change the volume.
  double safe_chord;  // Keeps it within two thirds of what is allowed.
};

// To about two digits.
double shortened(double number) { return nearest_double(rounded(number, number / 10)); }

}  // namespace

void solve_with_fine_facets(const Options& options, Best_result& best,
                            const std::function<void(const Options&, Best_result&)>& solve) {
  solve(options, best);
  const Result usual = best.get();
  if (options.chord || !usual->curves || !usual->has_solid()) return;
  Facet_error error(*usual);
  if (!(error.share > margin::faceted_volume)) return;

  Options finer = options;
  finer.chord = shortened(error.safe_chord);
  Best_result again;
  solve(finer, again);
  if (again.has_solid()) {
    best.keep(again.get());
    error = Facet_error(*again);
  }
  best->diagnostics.push_back(diagnostic_of(
      Diagnostic_kind::chord, error.share > margin::faceted_volume
                                  ? "the facets change the volume by about " +
                                        shortest_text(shortened(100 * error.share)) +
                                        "%, and finer ones did not help"
                                  : "the chord error was set to " + shortest_text(*finer.chord) +
                                        ", to keep the volume within 0.5%"));
}

}  // namespace CGAL::Solid_reconstruction::internal
