// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/dimensions/attach.h"
#include "drawing/views/figures.h"

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// The view that costs least, if any costs less than `most`.
template <class Cost>
std::optional<std::size_t> cheapest(const Sheet& sheet, double most, Cost cost) {
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < sheet.views.size(); ++i) {
    const double own = sheet.views[i].is_alternative ? most : cost(sheet.views[i].box);
    if (own < most) std::tie(most, best) = std::pair(own, i);
  }
  return best;
}

// Its extension lines lead to the view, and it measures nothing beyond that.
double cost_of(const Dimension& own, const Box& box) {
  if (own.kind != Dimension_kind::linear) return distance_to(box, own.ends[1]);
  const Turned_axes axes{own.way};
  const Box view = axes.box_of(corners_of(box));
  const Box span = axes.box_of({own.ends[0], own.ends[1]});
  const double beyond = std::max(0.0, view.low.at[0] - span.low.at[0]) +
                        std::max(0.0, span.high.at[0] - view.high.at[0]);
  return 2 * beyond + distance_to(box, own.ends[0]) + distance_to(box, own.ends[1]);
}

struct Placed_caption {
  Caption caption;
  Box box;
  std::vector<std::size_t> texts;
};

// A scale by itself names a view only if it goes with other words.
std::vector<Placed_caption> captions_of(const Sheet& sheet) {
  std::vector<Placed_caption> all, scales;
  for (std::size_t i = 0; i < sheet.texts.size(); ++i) {
    const Text& text = sheet.texts[i];
    const std::optional<Caption> own =
        text.role == Text::Role::other ? caption_in(text.label.text) : std::nullopt;
    if (!own) continue;
    const bool is_bare =
        own->kind == Caption::Kind::plain && !own->side && text.label.text.back() != ')';
    (is_bare ? scales : all).push_back({*own, box_of(text.label.corners()), {i}});
  }
  for (Placed_caption& own : all) {
    for (const Placed_caption& scale : scales) {
      const Label &name = sheet.texts[own.texts[0]].label,
                  &ratio = sheet.texts[scale.texts[0]].label;
      if (own.caption.ratio || distance_between(own.box, scale.box) > 2 * name.height ||
          !(ratio.start.at[1] < name.start.at[1] + name.height))
        continue;
      own.caption.ratio = scale.caption.ratio;
      own.texts.push_back(scale.texts[0]);
    }
  }
  return all;
}

// It stands above or below the middle of its view, and the nearest pairs are made first.
void attach_captions(Sheet& sheet) {
  const std::vector<Placed_caption> captions = captions_of(sheet);
  std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
  for (std::size_t i = 0; i < captions.size(); ++i) {
    for (std::size_t k = 0; k < sheet.views.size(); ++k) {
      const Drawn_view& view = sheet.views[k];
      const Box& box = captions[i].box;
      const bool lacks_hatching =
          captions[i].caption.kind == Caption::Kind::section && !view.is_hatched;
      const double cost = (distance_between(view.box, box) +
                           std::abs((view.box.centre() - box.centre())[Axis::x])) /
                              sheet.gauge.millimetre +
                          (lacks_hatching ? tolerance::near_label : 0);
      if (!view.is_alternative && cost < tolerance::near_caption &&
          1.2 * diagonal(view.box) > extent_of(box)[Axis::y] * 3)
        pairs.emplace_back(cost, i, k);
    }
  }
  std::sort(pairs.begin(), pairs.end());
  std::vector<bool> is_named(sheet.views.size());
  for (const auto& [cost, i, k] : pairs) {
    if (is_named[k] || sheet.texts[captions[i].texts[0]].role == Text::Role::caption) continue;
    is_named[k] = true;
    sheet.views[k].caption = captions[i].caption;
    for (const std::size_t text : captions[i].texts) sheet.texts[text].role = Text::Role::caption;
  }
}

}  // namespace

void attach_to_views(Sheet& sheet) {
  const double reach = tolerance::near_caption * sheet.gauge.millimetre;
  for (Dimension& own : sheet.dimensions)
    own.view = cheapest(sheet, 3 * reach, [&](const Box& box) { return cost_of(own, box); });
  for (Callout& own : sheet.callouts) {
    if (own.tip)
      own.view =
          cheapest(sheet, reach / 4, [&](const Box& box) { return distance_to(box, *own.tip); });
  }
  attach_captions(sheet);
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
