// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/unfold_body.h"

#include "fitting/conversions.h"
#include "fitting/margins.h"
#include "sheet_metal/Sheet_fault.h"

#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Tilted, so that no wall is square to it.
constexpr Vector<double> nearly_up{{1e-6, 1e-3, 1}};

// A thickness, and the pairs of faces that have it between them: large flanges first.
struct Seed {
  double thickness;
  std::vector<Skins> plates;
};

class Unfolder {
public:
  Unfolder(const Sheet_faces& solid, const Sheet_faces::Part& part, const Unfold_options& options,
           double tolerance, Monitor& monitor)
      : solid_(solid), part_(part), options_(options), tolerance_(tolerance), monitor_(monitor) {}

  // Any extruded profile is also a flat plate, as thick as it is long. That is no answer if a
  // smaller thickness has explained more of the surface.
  Laid_sheet run() const {
    std::optional<Laid_sheet> best;
    for (const Seed& seed : find_seeds()) {
      Laid_sheet own = attempt(seed);
      if (!best || own.area > best->area) best = std::move(own);
      if (best->flat) break;
    }
    if (best) return std::move(*best);
    return {
        std::nullopt,
        {diagnostic_at(solid_, Diagnostic_kind::uneven_thickness,
                       "no large face, such as the one at ", solid_.somewhere_on(part_.faces[0]),
                       options_.thickness ? ", has another behind it at that thickness"
                                          : ", has a parallel one behind it")}};
  }

private:
  Stock stock_for(double thickness) const {
    return {solid_, thickness, options_.k_factor,
            std::max({thickness * margin::even_thickness, 4 * solid_.boundary.deviation,
                      std::min(2 * tolerance_, thickness * margin::rounded_thickness)})};
  }

  std::vector<Face> largest_faces() const {
    constexpr std::size_t most = 16;
    std::vector<Face> faces = part_.faces;
    erase_where(faces, [&](Face face) { return !solid_.is_developable(face); });
    std::stable_sort(faces.begin(), faces.end(),
                     [&](Face a, Face b) { return solid_.areas[a] > solid_.areas[b]; });
    faces.resize(std::min(most, faces.size()));
    std::stable_partition(faces.begin(), faces.end(),
                          [&](Face face) { return solid_.is_flat(face); });
    return faces;
  }

  static bool do_skins_overlap(const Plate& plate, double slack, double gap) {
    const Region up = plate.faceted_region(0);
    const Region down = plate.faceted_region(1);
    if (!box_of(up).overlaps(box_of(down))) return false;
    return plate.is_round() || area_of(intersection(up, down, slack)) > slack * gap;
  }

  // With the nearest face behind this one. The side that faces upward, or else backward, is up;
  // of a roll, the inside.
  std::optional<Seed> seed_at(Face face) const {
    std::vector<std::pair<double, Face>> behind;
    for (const Face other : part_.faces) {
      if (const std::optional<double> gap = gap_between(solid_, {face, other}, tolerance_))
        behind.emplace_back(*gap, other);
    }
    std::sort(behind.begin(), behind.end());
    const True_faces::Face_data& data = solid_.faces[face];
    const double noise = data.surface ? data.surface->noise : 4 * solid_.boundary.deviation;
    for (const auto& [gap, other] : behind) {
      monitor_.check();
      const Stock stock = stock_for(nearest_double(rounded(
          gap, std::clamp(noise, margin::fitted_digits * gap, margin::even_thickness * gap))));
      if (options_.thickness && std::abs(gap - *options_.thickness) > stock.slack) continue;
      const bool is_up = data.surface ? !data.is_convex : dot(data.normal, nearly_up) > 0;
      const Skins skins = is_up ? Skins{face, other} : Skins{other, face};
      if (do_skins_overlap(Plate(stock, skins), stock.slack, gap))
        return Seed{stock.thickness, {skins}};
    }
    return std::nullopt;
  }

  // The thinnest first.
  std::vector<Seed> find_seeds() const {
    std::vector<Seed> seeds;
    for (const Face face : largest_faces()) {
      const std::optional<Seed> seed = seed_at(face);
      if (!seed) continue;
      const auto same = std::find_if(seeds.begin(), seeds.end(), [&](const Seed& other) {
        return std::abs(other.thickness - seed->thickness) <=
               other.thickness * margin::even_thickness;
      });
      if (same == seeds.end()) {
        seeds.push_back(*seed);
      } else {
        same->plates.push_back(seed->plates[0]);
      }
    }
    std::sort(seeds.begin(), seeds.end(),
              [](const Seed& a, const Seed& b) { return a.thickness < b.thickness; });
    return seeds;
  }

  // The largest flange may be the top of an embossing. But a drawn cup is no embossing in its brim.
  Laid_sheet attempt(const Seed& seed) const {
    const Stock stock = stock_for(seed.thickness);
    Laid_sheet first = lay_flat(stock, part_, seed.plates[0], monitor_);
    std::set<Face> tried(first.skins.begin(), first.skins.end());
    for (const Skins& plate : seed.plates) {
      if (first.flat || tried.count(plate[0]) != 0) continue;
      Laid_sheet own = lay_flat(stock, part_, plate, monitor_);
      if (own.flat && accounts_for(*own.flat, part_)) return own;
      tried.insert(own.skins.begin(), own.skins.end());
    }
    return first;
  }

  const Sheet_faces& solid_;
  const Sheet_faces::Part& part_;
  const Unfold_options& options_;
  double tolerance_;
  Monitor& monitor_;
};

}  // namespace

Laid_sheet unfold_body(const Sheet_faces& solid, const Sheet_faces::Part& part,
                       const Unfold_options& options, double tolerance, Monitor& monitor) {
  return Unfolder(solid, part, options, tolerance, monitor).run();
}

bool accounts_for(const Flat_pattern& flat, const Sheet_faces::Part& part) {
  return std::abs(flat.area * flat.thickness - part.volume) <= margin::formed_volume * part.volume;
}

}  // namespace CGAL::Solid_reconstruction::internal
