// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/unfold.h>

#include "geometry/conversions.h"
#include "geometry/numbers.h"
#include "sheet_metal/flat_pattern.h"
#include "solid/Findings.h"
#include "tidy/tolerances.h"

#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

// A thickness, and two faces that have it between them.
struct Seed {
  double thickness;
  Skins skins;
};

// An attempt at one thickness.
struct Sheet_trial {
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
    std::optional<Sheet_trial> best;
    for (const Seed& seed : find_seeds()) {
      Sheet_trial trial = attempt(seed);
      if (!best || trial.area > best->area) best = std::move(trial);
      if (best->unfolding.flat) break;
    }
    if (best) return std::move(best->unfolding);
    return {std::nullopt,
            {at("uneven_thickness", solid_.from(Corner{}), "no large face, such as the one at ",
                options_.thickness ? ", has another behind it at that thickness"
                                   : ", has a parallel one behind it")}};
  }

private:
  Stock stock_for(double thickness) const {
    return {solid_, thickness, options_.k_factor,
            std::max({thickness / 1000, 4 * solid_.boundary.deviation,
                      std::min(2 * tolerance_, thickness / 20)}),
            Table<Face, bool>(solid_.faces.size(), false)};
  }

  Diagnostic at(const std::string& kind, const Vector<double>& place, const std::string& before,
                const std::string& after) const {
    const Point point = rounded(
        place, 1e-7 * solid_.boundary.points->unscaled(solid_.boundary.points->magnitude()));
    return {kind, before + to_string(point) + after, {point}, {}};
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
          rounded(gap, std::clamp(4 * solid_.boundary.deviation, 1e-10 * gap, 1e-3 * gap))));
      if (options_.thickness && std::abs(gap - *options_.thickness) > stock.slack) continue;
      const bool is_up = dot(solid_.faces[face].normal, {{1e-6, 1e-3, 1}}) > 0;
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
        return std::abs(other.thickness - seed->thickness) <= other.thickness / 1000;
      };
      if (seed && std::none_of(seeds.begin(), seeds.end(), is_as_thick)) seeds.push_back(*seed);
    }
    std::sort(seeds.begin(), seeds.end(),
              [](const Seed& a, const Seed& b) { return a.thickness < b.thickness; });
    return seeds;
  }

  Sheet_trial attempt(const Seed& seed) const {
    Stock stock = stock_for(seed.thickness);
    Blank blank(stock, seed.skins, monitor_);
    const std::vector<Formed_feature> features = blank.faults.empty()
                                                     ? std::vector<Formed_feature>()
                                                     : find_formed_features(stock, blank, monitor_);
    Findings notes;
    for (const Formed_feature& feature : features) {
      for (const Face face : feature.faces) stock.is_formed[face] = true;
      notes.add([&] {
        return at("formed_feature", feature.place, "the formed feature at ",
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
      const Diagnostic other = at("", middle_of((*pair)[1]), " and at ", " need the same material");
      Diagnostic fault = at("overlap", middle_of((*pair)[0]),
                            "the blank would overlap itself: the parts at ", other.message);
      fault.at.push_back(other.at[0]);
      return {{std::nullopt, {fault}}, blank.area()};
    }
    return {{flat_pattern_of(stock, blank, features), std::move(notes).take()}, blank.area()};
  }

  std::vector<Diagnostic> describe(const std::vector<Sheet_fault>& faults, double thickness) const {
    constexpr std::size_t most = 5;
    const std::string size = to_decimal(rounded(thickness, 1e-6 * thickness));
    std::vector<Diagnostic> diagnostics;
    for (const Sheet_fault& fault : faults) {
      if (diagnostics.size() == most || fault.kind != faults[0].kind) break;
      Diagnostic next = fault.kind == Sheet_fault::Kind::closed
                            ? at("closed_sheet", fault.place,
                                 "the sheet, which is " + size + " thick, closes on itself at ",
                                 "; it needs a slit")
                            : at("uneven_thickness", fault.place,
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

std::optional<Diagnostic> find_bad_option(const Unfold_options& options) {
  if (!(options.k_factor >= 0 && options.k_factor <= 1))
    return Diagnostic{"bad_input", "the K-factor must be from 0 to 1", {}, {}};
  if (options.thickness && !(*options.thickness > 0))
    return Diagnostic{"bad_input", "the thickness must be above 0", {}, {}};
  return std::nullopt;
}

// A prism is an exact solid however it is rounded, so the sheet may need a tolerance of its own.
Unfolding unfold_solid(const Solid& solid, const Unfold_options& sheet, double tolerance,
                       std::optional<double> rounding, Monitor& monitor) {
  Unfolding unfolding = Unfolder(solid, sheet, tolerance, monitor).run();
  if (unfolding.flat || !rounding) return unfolding;
  Unfolding tolerant = Unfolder(solid, sheet, *rounding, monitor).run();
  if (!tolerant.flat) return unfolding;
  tolerant.diagnostics.push_back(
      {"rounded_sheet",
       "the thickness is even only if the coordinates are rounded, by up to " +
           shortest_text(*rounding),
       {},
       {}});
  return tolerant;
}

Unfolded_solutions unfold_first(const Wire_frame& wire_frame, const Options& options,
                                const Unfold_options& sheet, Monitor& monitor) {
  constexpr int most = 20;
  Unfolded_solutions result{from_wire_frame(wire_frame, options), std::nullopt, {}};
  if (result.solutions.empty()) return result;
  const Tolerances digits =
      options.strict || options.tolerance ? Tolerances() : Tolerances(wire_frame);
  int tried = 0;
  try {
    for (const Solid& solid : result.solutions) {
      monitor.begin_stage("unfolding");
      Unfolding unfolding =
          unfold_solid(solid, sheet, options.tolerance.value_or(0), digits.for_rounding(), monitor);
      if (!result.solid || unfolding.flat)
        std::tie(result.solid, result.unfolding) = std::pair(solid, std::move(unfolding));
      if (result.unfolding.flat || ++tried == most) break;
    }
    if (!result.unfolding.flat && !digits.for_rounding())
      digits.note_untried(result.unfolding.diagnostics);
  } catch (const Stopped&) {
    result.unfolding = {std::nullopt, {{"stopped", "stopped in the stage \"unfolding\"", {}, {}}}};
  }
  return result;
}

}  // namespace

Unfolding unfold(const Solid& solid, const Unfold_options& options) {
  if (const std::optional<Diagnostic> fault = find_bad_option(options))
    return {std::nullopt, {*fault}};
  Monitor monitor({}, 0);
  return Unfolder(solid, options, 0, monitor).run();
}

Unfolded_solutions unfold(const Wire_frame& wire_frame, const Options& options,
                          const Unfold_options& sheet) {
  if (const std::optional<Diagnostic> fault = find_bad_option(sheet))
    return {Solutions::invalid(*fault), std::nullopt, {}};
  Monitor monitor(options, 0);
  const auto is_circle = [](const Curve& curve) {
    const Arc* const arc = std::get_if<Arc>(&curve.shape);
    return arc != nullptr && !find_fault(curve) && ellipse_of(*arc).is_circle();
  };
  const std::vector<Curve>& curves = wire_frame.curves;
  if (!options.chord && !curves.empty() && std::all_of(curves.begin(), curves.end(), is_circle)) {
    Options coarse = options;
    coarse.chord = std::numeric_limits<double>::max();
    coarse.repair = false;
    // Coarse facets may cut through a thin web, which the usual ones do not.
    Unfolded_solutions result = unfold_first(wire_frame, coarse, sheet, monitor);
    if (result.unfolding.flat || result.solutions.status() == Status::stopped) return result;
  }
  Unfolded_solutions result = unfold_first(wire_frame, options, sheet, monitor);
  // Rounding may leave a solid with a cavity for a hole.
  if (result.unfolding.flat || !result.solid || options.strict || options.tolerance) return result;
  Options tolerant = options;
  tolerant.tolerance = Tolerances(wire_frame).for_rounding();
  if (!tolerant.tolerance) return result;
  Unfolded_solutions again = unfold_first(wire_frame, tolerant, sheet, monitor);
  return std::move(again.unfolding.flat ? again : result);
}

}  // namespace CGAL::Solid_reconstruction
