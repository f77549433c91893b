// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/scales.h"

#include "support/Lists.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr std::array<double, 20> usual_ratios{1, 2,  5,   10, 4,  3,  20,  2.5, 1.5, 6,
                                              8, 50, 100, 25, 15, 40, 200, 7,   12,  16};

constexpr std::ptrdiff_t common_ratios = 7;  // The first of them.

// How unlikely it is that the texts agree with a scale by chance, as a logarithm.
struct Support {
  double weight = 0;
  double strongest = 0;  // That of one text.
  std::size_t count = 0;
  double fitted = 0;  // The factor that fits those texts best.
};

Support support_of(const Scale& scale, const std::vector<Measurement>& all) {
  constexpr double lines_to_choose = 2, grouped = 0.9;
  std::map<std::size_t, double> weights;
  double products = 0, squares = 0;
  for (const Measurement& own : all) {
    const std::optional<double> value = scale.agreeing_value(own);
    if (!value) continue;
    const double error = std::max(own.precision, 2 * std::abs(own.drawn - *value * scale.factor()));
    const bool is_grouped = *value > 100 * value_in(scale.unit(), own.size, scale.unit());
    weights[own.text] = std::max(weights[own.text],
                                 own.weight * std::log(1 + own.drawn / (lines_to_choose * error)) *
                                     (is_grouped ? grouped : 1));
    products += own.drawn * *value / (error * error);
    squares += *value * *value / (error * error);
  }
  Support support{0, 0, weights.size(), squares > 0 ? products / squares : 0};
  for (const auto& entry : weights) {
    support.weight += entry.second;
    support.strongest = std::max(support.strongest, entry.second);
  }
  return support;
}

// A rare scale needs more support. An odd one, as of a sheet that was shrunk to fit, gets none from
// the text to which it is fitted.
std::optional<Supported_scale> best_scale(const std::vector<Measurement>& all, Unit unit,
                                          double millimetre) {
  constexpr double common = 0.5, rare = -2, odd = 1, odd_share = 0.9;
  constexpr std::size_t most_odd = 200;
  std::optional<Supported_scale> best;
  double most = -Box::infinity;
  const auto offer = [&](double factor, std::size_t count, double weight) {
    if (count > 0 && weight > most + margin::like_angles)
      std::tie(most, best) = std::pair(weight, Supported_scale{{factor, unit}, count});
  };
  for (const double paper : {millimetres(unit), unit == Unit::inch ? 1 : millimetres(Unit::inch)}) {
    for (const double ratio : usual_ratios) {
      const bool is_common =
          paper == millimetres(unit) &&
          std::count(usual_ratios.begin(), usual_ratios.begin() + common_ratios, ratio) > 0;
      for (const double factor : {ratio * paper * millimetre, paper * millimetre / ratio}) {
        const Support support = support_of({factor, unit}, all);
        offer(factor, support.count, support.weight + (is_common ? common : rare));
      }
    }
  }
  for (std::size_t i = 0; i < all.size(); i += 1 + all.size() / most_odd) {
    const double value = value_in(unit, all[i].size, unit);
    if (!(value > 0) || !(all[i].drawn > 0)) continue;
    const Support support =
        support_of({support_of({all[i].drawn / value, unit}, all).fitted, unit}, all);
    offer(support.fitted, support.count,
          odd_share * (support.weight - support.strongest) + std::min(support.strongest, odd));
  }
  return best;
}

}  // namespace

std::vector<Size> spans_in(const Note& note) {
  std::vector<Size> sizes;
  if (note.span() != nullptr) sizes.push_back(*note.span());
  for (std::size_t i = 1; i < note.bores.size(); ++i) {
    if (note.bores[i].diameter) sizes.push_back(*note.bores[i].diameter);
  }
  if (note.thread) sizes.push_back({note.thread->millimetres, 0, Unit::millimetre});
  if (note.chamfer && sizes.empty()) sizes.push_back(*note.chamfer->size);
  return sizes;
}

double value_in(Unit unit, const Size& size, Unit plain) {
  return size.unit.value_or(plain) == unit
             ? size.value
             : size.value * millimetres(size.unit.value_or(plain)) / millimetres(unit);
}

std::optional<double> Scale::agreeing_value(const Measurement& own) const {
  const double conversion = value_in(unit_, {1, 0, own.size.unit}, unit_);
  for (const double written : {own.size.value, own.size.if_grouped.value_or(own.size.value)}) {
    const double off = own.drawn / (factor_ * conversion) - written;
    // A part may be drawn anywhere within its tolerance.
    const std::array deviations = own.size.deviations.value_or(std::array{0.0, 0.0});
    const double beyond =
        std::max(off - std::max(deviations[0], 0.0), std::min(deviations[1], 0.0) - off);
    const double rounding = std::min(own.size.rounding, tolerance::rounded_value * written);
    if (beyond <= own.precision / (factor_ * conversion) + rounding * (1 + margin::circle))
      return written * conversion;
  }
  return std::nullopt;
}

bool is_usual(double ratio) {
  return std::any_of(usual_ratios.begin(), usual_ratios.end(), [&](double own) {
    return std::abs(std::max(ratio, 1 / ratio) / own - 1) <= margin::circle;
  });
}

std::vector<Supported_scale> supported_scales(std::vector<Measurement> all, Unit unit,
                                              double millimetre) {
  constexpr std::size_t most_scales = 5;
  std::vector<Supported_scale> scales;
  while (scales.size() < most_scales) {
    const std::optional<Supported_scale> best = best_scale(all, unit, millimetre);
    if (!best) break;
    scales.push_back(*best);
    std::set<std::size_t> explained;
    for (const Measurement& own : all) {
      if (best->scale.fits(own)) explained.insert(own.text);
    }
    erase_where(all, [&](const Measurement& own) { return explained.count(own.text) > 0; });
  }
  return scales;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
