// SPDX-License-Identifier: GPL-3.0-or-later
// The features of a shape say how much of its outline faces each of eight ways, in each of 25
// zones.
#include "drawing/lettering/Recogniser.h"

#include "drawing/lettering/alphabet.h"
#include "drawing/lettering/tolerances.h"
#include "fitting/Curve_evaluator.h"

#include <numeric>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

constexpr std::size_t picture_side = 24, zones = 5, facings = 8;
using Features = std::array<float, zones * zones * facings>;

constexpr std::array<double, 2> model_weights{1.9, 3.3};  // pixels
constexpr double thinnest = 0.12;  // The width that even a single stroke has, for a height of 1.

// What these add to the cost: the square of the logarithm of a wrong width, and the squares of
// wrong heights of the bottom and the top. Digits may be those of a tolerance, and stand anywhere.
constexpr double for_width = 0.11, for_heights = 1.1, most_for_digit = 0.07, most_for_sign = 0.05;

double slimness_of(const Box& box) {
  const Place extent = extent_of(box);
  const double least = thinnest * std::max(extent.at[0], extent.at[1]);
  return std::max(extent.at[0], least) / std::max(extent.at[1], least);
}

// Its strokes would be too faint in a picture.
bool is_hairline(const Ink& ink, const Box& box) {
  double area = 0, outline = 0;
  for (const Polygon_set& own : ink.areas) {
    for (const Places& ring : own.rings()) {
      area += signed_area(ring);
      outline += length_of(ring);
    }
  }
  return 2 * std::abs(area) < outline * diagonal(box) / picture_side;
}

// A slim shape is widened, but not to a square, or a stroke would become a block.
Bitmap picture_of(const Ink& ink, const Box& box, double weight) {
  constexpr double middle = picture_side / 2.0, room = picture_side - 4;
  const double slimness = slimness_of(box);
  const double share = std::min({1.0, slimness * (1 + 5 * slimness), 1.5 / slimness});
  const double inset = ink.areas.empty() ? weight : 0;
  const Place half = xy(std::max(0.0, room * (slimness < 1 ? share : 1) - inset),
                        std::max(0.0, room * (slimness < 1 ? 1 : share) - inset)) *
                     0.5;
  Bitmap picture(picture_side, picture_side);
  const Box frame{xy(middle, middle) - half, xy(middle, middle) + half};
  picture.draw(ink, box, frame, weight);
  if (is_hairline(ink, box)) {
    for (const Polygon_set& area : ink.areas) picture.draw({area.rings(), {}}, box, frame, 1);
  }
  return picture;
}

// Of each row or column in each zone.
std::array<std::array<float, zones>, picture_side> zone_shares() {
  std::array<std::array<float, zones>, picture_side> shares{};
  for (std::size_t i = 0; i < picture_side; ++i) {
    for (std::size_t zone = 0; zone < zones; ++zone) {
      const double off = (static_cast<double>(i) - 3.1) / 4.2 - static_cast<double>(zone);
      shares[i][zone] = static_cast<float>(std::exp(-1.6 * off * off));
    }
  }
  return shares;
}

// Sobel's gradient, split between the two nearest of the eight ways.
std::array<float, facings> facings_at(const Bitmap& picture, std::size_t x, std::size_t y) {
  const auto at = [&](std::size_t i, std::size_t k) { return picture.at(x + i - 1, y + k - 1); };
  const float dx = at(2, 0) + 2 * at(2, 1) + at(2, 2) - at(0, 0) - 2 * at(0, 1) - at(0, 2);
  const float dy = at(0, 2) + 2 * at(1, 2) + at(2, 2) - at(0, 0) - 2 * at(1, 0) - at(2, 0);
  const float wide = std::abs(dx), high = std::abs(dy);
  std::array<float, facings> own{};
  own[wide > high ? (dx > 0 ? 0 : 1) : (dy > 0 ? 2 : 3)] = std::abs(wide - high);
  own[4U + (dx > 0 ? 0U : 1U) + (dy > 0 ? 0U : 2U)] = std::sqrt(2.0F) * std::min(wide, high);
  return own;
}

Features features_of(const Bitmap& picture) {
  static const auto shares = zone_shares();
  Features features{};
  for (std::size_t y = 1; y + 1 < picture_side; ++y) {
    std::array<float, zones * facings> row{};
    for (std::size_t x = 1; x + 1 < picture_side; ++x) {
      const std::array<float, facings> own = facings_at(picture, x, y);
      for (std::size_t zone = 0; zone < zones; ++zone) {
        for (std::size_t k = 0; k < facings; ++k)
          row[zone * facings + k] += shares[x][zone] * own[k];
      }
    }
    for (std::size_t zone = 0; zone < zones; ++zone) {
      for (std::size_t i = 0; i < row.size(); ++i)
        features[zone * row.size() + i] += shares[y][zone] * row[i];
    }
  }
  for (float& feature : features) feature = std::pow(feature, 0.75F);
  const float size =
      std::sqrt(std::inner_product(features.begin(), features.end(), features.begin(), 0.0F));
  for (float& feature : features) feature /= size > 0 ? size : 1;
  return features;
}

float likeness(const Features& a, const Features& b) {
  std::array<float, facings> sums{};
  for (std::size_t i = 0; i < a.size(); i += facings) {
    for (std::size_t k = 0; k < facings; ++k) sums[k] += a[i + k] * b[i + k];
  }
  return std::accumulate(sums.begin(), sums.end(), 0.0F);
}

struct Model {
  char32_t code;
  Box box;
  double slimness;
  std::array<Features, model_weights.size()> features;
};

const std::vector<Model>& models() {
  static const std::vector<Model> all = [] {
    std::vector<Model> own;
    for (const Letter_model& letter : alphabet()) {
      const Box box = box_of(letter.ink.places());
      Model& model =
          own.emplace_back(Model{letter.code, box, slimness_of(box.widened(thinnest / 3)), {}});
      for (std::size_t i = 0; i < model_weights.size(); ++i)
        model.features[i] = features_of(picture_of(letter.ink, box, model_weights[i]));
    }
    return own;
  }();
  return all;
}

// These are told by where they stand.
std::optional<char32_t> punctuation_of(const Box& box, const Text_band& band) {
  const Place extent = extent_of(box) * (1 / band.height);
  const double width = extent.at[0], height = extent.at[1];
  const double bottom = (box.low.at[1] - band.base) / band.height;
  if (height < 0.2 && width > std::max(1.5 * height, 0.2)) return bottom < 0.1 ? U'_' : U'-';
  if (std::max(width, height) > lettering::punctuation) return std::nullopt;
  if (bottom < 0.15) return bottom < -0.08 || height > std::max(1.7 * width, 0.17) ? U',' : U'.';
  if (bottom > 0.45 && height > 1.6 * width) return U'\'';
  return std::nullopt;
}

}  // namespace

Shape Recogniser::shape_of(const Ink& ink) {
  constexpr float greys = 3;
  const Box box = box_of(ink.places());
  if (!(diagonal(box) > 0)) return shape_of({{{xy(0, 0), xy(1, 0)}}, {}});
  const Bitmap picture = picture_of(ink, box, model_weights[0]);
  const double slimness = slimness_of(box);
  std::vector<std::uint8_t> key{static_cast<std::uint8_t>(100 + 10 * std::log(slimness))};
  for (std::size_t i = 0; i < picture_side * picture_side; ++i)
    key.push_back(
        static_cast<std::uint8_t>(greys * picture.at(i % picture_side, i / picture_side) + 0.4F));
  const auto [entry, is_new] = known_.try_emplace(std::move(key), Shape_id{costs_.size()});
  if (!is_new) return {entry->second, box};
  const Features features = features_of(picture);
  std::vector<float>& costs = costs_.emplace_back();
  for (const Model& model : models()) {
    // Fonts for drawings are often condensed.
    const double off = std::log(slimness / model.slimness) * (slimness < model.slimness ? 0.6 : 1);
    costs.push_back(
        1 + static_cast<float>(for_width * off * off) -
        std::max(likeness(features, model.features[0]), likeness(features, model.features[1])));
  }
  return {entry->second, box};
}

std::vector<Guess> Recogniser::guesses(const Shape& shape,
                                       const std::optional<Text_band>& band) const {
  if (const std::optional<char32_t> code = band ? punctuation_of(shape.box, *band) : std::nullopt)
    return {{*code, 0, *band}};
  std::vector<Guess> all;
  const std::vector<float>& costs = costs_[static_cast<std::size_t>(shape.id)];
  for (std::size_t i = 0; i < costs.size(); ++i) {
    const Model& model = models()[i];
    const double height = extent_of(shape.box).at[1] / extent_of(model.box).at[1];
    Guess own{model.code, costs[i], {shape.box.low.at[1] - height * model.box.low.at[1], height}};
    if (band) {
      const double low = (shape.box.low.at[1] - band->base) / band->height - model.box.low.at[1];
      const double high = (shape.box.high.at[1] - band->base) / band->height - model.box.high.at[1];
      own.cost += std::min(for_heights * (low * low + high * high),
                           is_digit(model.code)               ? most_for_digit
                           : is_among(model.code, U"Ø↧⌴⌵□±+") ? most_for_sign
                                                              : 1);
    }
    if (all.empty() || all.back().code != own.code) all.push_back(own);
    if (own.cost < all.back().cost) all.back() = own;
  }
  std::sort(all.begin(), all.end(), [](const Guess& a, const Guess& b) {
    return std::pair(a.cost, a.code) < std::pair(b.cost, b.code);
  });
  return all;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
