// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/unfold_solid.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "sheet_metal/flat_pattern.h"
#include "solid/Findings.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Tilted, so that no wall is square to it.
constexpr Vector<double> nearly_up{{1e-6, 1e-3, 1}};

// A thickness, and two faces that have it between them.
struct Seed {
  double thickness;
  Skins skins;
};

// An attempt at one thickness.
struct Sheet_attempt {
  Unfolding unfolding;
  double area = 0;  // Of what it has explained.
};

class Unfolder {
public:
  Unfolder(const Solid& solid, const Unfold_options& options, double tolerance, Monitor& monitor)
      : solid_(solid.boundary()), options_(options), tolerance_(tolerance), monitor_(monitor) {}

  // Any extruded profile is also a flat plate, as thick as it is long. That is no answer if a
  // smaller thickness has explained more of the surface.
  Unfolding run() const {
    std::optional<Sheet_attempt> best;
    for (const Seed& seed : find_seeds()) {
      Sheet_attempt own = attempt(seed);
      if (!best || own.area > best->area) best = std::move(own);
      if (best->unfolding.flat) break;
    }
    if (best) return std::move(best->unfolding);
    return {std::nullopt,
            {at(Diagnostic_kind::uneven_thickness, solid_.from(Corner{}),
                "no large face, such as the one at ",
                options_.thickness ? ", has another behind it at that thickness"
                                   : ", has a parallel one behind it")}};
  }

private:
  Stock stock_for(double thickness) const {
    return {solid_, thickness, options_.k_factor,
            std::max({thickness * margin::even_thickness, 4 * solid_.boundary.deviation,
                      std::min(2 * tolerance_, thickness * margin::rounded_thickness)}),
            Table<Face, bool>(solid_.faces.size(), false)};
  }

  Diagnostic at(Diagnostic_kind kind, const Vector<double>& place, const std::string& before,
                const std::string& after) const {
    const Point point =
        rounded(place, margin::place_digits *
                           solid_.boundary.points->unscaled(solid_.boundary.points->magnitude()));
    return diagnostic_of(kind, before + to_string(point) + after, {point});
  }

  std::vector<Face> largest_faces() const {
    constexpr std::size_t most = 16;
    std::vector<std::pair<double, Face>> areas;
    for (const Face face : solid_.faces.ids()) {
      Vector<double> sum{};
      const std::vector<Corner>& loop = solid_.faces[face].loops[0];
      for (const std::vector<Corner>& own : solid_.faces[face].loops) {
        for (const Corner side : own)
          sum = sum + normal(solid_.from(loop[0]), solid_.from(side), solid_.to(side));
      }
      areas.emplace_back(-length(sum), face);
    }
    std::sort(areas.begin(), areas.end());
    std::vector<Face> faces;
    for (std::size_t i = 0; i < std::min(most, areas.size()); ++i) faces.push_back(areas[i].second);
    return faces;
  }

  // The nearest face behind this one. The side that faces upward, or else backward, is up.
  std::optional<Seed> seed_at(Face face) const {
    std::vector<std::pair<double, Face>> behind;
    for (const Face other : solid_.faces.ids()) {
      if (const std::optional<double> gap = gap_between(solid_, {face, other}, tolerance_))
        behind.emplace_back(*gap, other);
    }
    std::sort(behind.begin(), behind.end());
    for (const auto& [gap, other] : behind) {
      monitor_.check();
      const Stock stock = stock_for(nearest_double(
          rounded(gap, std::clamp(4 * solid_.boundary.deviation, margin::fitted_digits * gap,
                                  margin::even_thickness * gap))));
      if (options_.thickness && std::abs(gap - *options_.thickness) > stock.slack) continue;
      const bool is_up = dot(solid_.faces[face].normal, nearly_up) > 0;
      const Skins skins = is_up ? Skins{face, other} : Skins{other, face};
      if (area_of(Plate(stock, skins).region()) > stock.slack * gap)
        return Seed{stock.thickness, skins};
    }
    return std::nullopt;
  }

  // The thinnest first, and for each thickness the largest face.
  std::vector<Seed> find_seeds() const {
    std::vector<Seed> seeds;
    for (const Face face : largest_faces()) {
      const std::optional<Seed> seed = seed_at(face);
      const auto is_as_thick = [&](const Seed& other) {
        return std::abs(other.thickness - seed->thickness) <=
               other.thickness * margin::even_thickness;
      };
      if (seed && std::none_of(seeds.begin(), seeds.end(), is_as_thick)) seeds.push_back(*seed);
    }
    std::sort(seeds.begin(), seeds.end(),
              [](const Seed& a, const Seed& b) { return a.thickness < b.thickness; });
    return seeds;
  }

  Sheet_attempt attempt(const Seed& seed) const {
    Stock stock = stock_for(seed.thickness);
    Blank blank(stock, seed.skins, monitor_);
    const std::vector<Formed_feature> features = blank.faults.empty()
                                                     ? std::vector<Formed_feature>()
                                                     : find_formed_features(stock, blank, monitor_);
    Findings notes;
    for (const Formed_feature& feature : features) {
      for (const Face face : feature.faces) stock.is_formed[face] = true;
      notes.add([&] {
        return at(Diagnostic_kind::formed_feature, feature.place, "the formed feature at ",
                  " is marked, but not unfolded; the blank has no holes within the mark");
      });
    }
    if (!features.empty()) blank = Blank(stock, seed.skins, monitor_);
    if (!blank.faults.empty())
      return {{std::nullopt, describe(blank.faults, seed.thickness)}, blank.area()};
    if (const auto pair = find_overlap(blank, stock.slack, monitor_)) {
      const auto middle_of = [&](std::size_t piece) {
        Box box;
        for (const Flat_side& side : blank.pieces[piece].region) box.add(solid_.from(side.source));
        return box.centre();
      };
      const Diagnostic other = at(Diagnostic_kind::overlap, middle_of((*pair)[1]), " and at ",
                                  " need the same material");
      Diagnostic fault = at(Diagnostic_kind::overlap, middle_of((*pair)[0]),
                            "the blank would overlap itself: the parts at ", other.message);
      fault.at.push_back(other.at[0]);
      return {{std::nullopt, {fault}}, blank.area()};
    }
    return {{flat_pattern_of(stock, blank, features), std::move(notes).take()}, blank.area()};
  }

  std::vector<Diagnostic> describe(const std::vector<Sheet_fault>& faults, double thickness) const {
    constexpr std::size_t most = 5;
    const std::string size = to_decimal(rounded(thickness, margin::length_digits * thickness));
    std::vector<Diagnostic> diagnostics;
    for (const Sheet_fault& fault : faults) {
      if (diagnostics.size() == most || fault.kind != faults[0].kind) break;
      Diagnostic next = fault.kind == Sheet_fault::Kind::closed
                            ? at(Diagnostic_kind::closed_sheet, fault.place,
                                 "the sheet, which is " + size + " thick, closes on itself at ",
                                 "; it needs a slit")
                            : at(Diagnostic_kind::uneven_thickness, fault.place,
                                 "the part is not of even thickness: it is " + size +
                                     " thick elsewhere, but not at ",
                                 "");
      const auto is_same = [&](const Diagnostic& other) { return other.at == next.at; };
      if (std::none_of(diagnostics.begin(), diagnostics.end(), is_same))
        diagnostics.push_back(std::move(next));
    }
    return diagnostics;
  }

  const True_faces solid_;
  const Unfold_options& options_;
  double tolerance_;
  Monitor& monitor_;
};

}  // namespace

Unfolding unfold_solid(const Solid& solid, const Unfold_options& options, double tolerance,
                       Monitor& monitor) {
  return Unfolder(solid, options, tolerance, monitor).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
