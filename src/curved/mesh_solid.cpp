// SPDX-License-Identifier: GPL-3.0-or-later
#include "curved/mesh_solid.h"

#include "curved/shells.h"
#include "fitting/conversions.h"
#include "geometry/numbers.h"
#include "solid/Curved_boundary.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

Fineness fineness_for(const Brep& brep, const Options& options) {
  constexpr double most_facets = 2e6;
  double curved = 0;
  double doubly_curved = 0;
  for (const Brep::Face_data& face : brep.faces) {
    curved += face.surface->is_plane() ? 0 : 1;
    doubly_curved += face.surface->is_ruled() ? 0 : 1;
  }
  Fineness fineness(options.chord);
  fineness.least_angle = std::max({fineness.least_angle, full_turn * curved / most_facets,
                                   full_turn * std::sqrt(doubly_curved / most_facets)});
  return fineness;
}

Point point_on(const Brep_mesh& mesh, Face face) {
  const Triangle& triangle = mesh.faces[face].triangles[mesh.faces[face].triangles.size() / 2];
  const Places corners{mesh.places[triangle[0]], mesh.places[triangle[1]],
                       mesh.places[triangle[2]]};
  return rounded(mean_of(corners),
                 margin::length_digits * mesh.points->unscaled(mesh.points->magnitude()));
}

std::string two_digits(double number) {
  return number > 0 ? to_decimal(rounded(number, number / 10)) : "0";
}

std::optional<Diagnostic> note_free_form(const Brep& brep, const Brep_mesh& mesh) {
  double area = 0;
  std::vector<std::pair<double, Face>> filled;
  for (const Face face : brep.faces.ids()) {
    area += mesh.area_of(face);
    if (brep.faces[face].is_guessed) filled.emplace_back(-mesh.area_of(face), face);
  }
  if (filled.empty()) return std::nullopt;
  std::sort(filled.begin(), filled.end());
  Diagnostic note = diagnostic_of(Diagnostic_kind::free_form, "");
  double share = 0;
  for (const auto& [own, face] : filled) {
    share -= own / area;
    note.at.push_back(point_on(mesh, face));
  }
  note.message = (filled.size() == 1 ? "a free-form face, with "
                                     : std::to_string(filled.size()) + " free-form faces, with ") +
                 two_digits(100 * share) + "% of the area, " +
                 (filled.size() == 1 ? "was filled with a patch; it"
                                     : "were filled with patches; the largest") +
                 " is at " + to_string(note.at[0]);
  return note;
}

}  // namespace

Meshed_solid mesh_solid(Brep brep, bool has_shells, const Options& options, Monitor& monitor) {
  Fineness fineness = fineness_for(brep, options);
  Brep_mesh mesh(brep, fineness, monitor);
  if (!has_shells) find_shells(brep, mesh);
  std::vector<Diagnostic> notes;
  const auto [faceted, missing] = volumes_of(brep, mesh);
  if (!options.chord && std::abs(missing) > margin::faceted_volume * std::abs(faceted + missing)) {
    // The gap between a facet and its surface is on average two thirds of the widest.
    double curved_area = 0;
    for (const Face face : brep.faces.ids())
      curved_area += brep.faces[face].surface->is_plane() ? 0 : mesh.area_of(face);
    const double chord = margin::faceted_volume * std::abs(faceted + missing) / curved_area;
    fineness.chord = nearest_double(rounded(chord, chord / 10));
    mesh = Brep_mesh(brep, fineness, monitor);
    notes.push_back(diagnostic_of(Diagnostic_kind::chord, "the chord error was set to " +
                                                              shortest_text(fineness.chord) +
                                                              ", to keep the volume within 0.5%"));
  }
  if (std::optional<Diagnostic> note = note_free_form(brep, mesh))
    notes.push_back(std::move(*note));
  Findings tangles;
  for (const Face face : mesh.tangled) {
    const Point place = point_on(mesh, face);
    tangles.add([&] {
      return diagnostic_of(Diagnostic_kind::self_intersection,
                           "warning: the border of the face at " + to_string(place) +
                               " all but crosses itself, and its facets overlap",
                           {place});
    });
  }
  for (Diagnostic& note : std::move(tangles).take()) notes.push_back(std::move(note));
  return {solid_of(std::move(brep), std::move(mesh)), std::move(notes)};
}

void take_first(Meshed_solid first, Reconstruction& result) {
  const Curved_boundary& curved = *first.solid.boundary().curved;
  result.relaxation.chord = curved.mesh.chord;
  result.stage_counts.virtual_blocks = curved.brep.shells.size() + 1;
  result.diagnostics.insert(result.diagnostics.end(), first.notes.begin(), first.notes.end());
  result.listed.push_back(std::move(first.solid));
}

}  // namespace CGAL::Solid_reconstruction::internal
