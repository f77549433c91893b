// SPDX-License-Identifier: GPL-3.0-or-later
#include "fitting/Box_tree.h"
#include "io/page/Page.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A narrower mask only clears the ground for a line of text.
constexpr double text_mask = 1.0 / 40;  // share of the diagonal of the page

bool is_under_stroke(const Places& places, const Mask& mask) {
  const Places& stroke = mask.area.rings()[0];
  const auto is_covered = [&](const Place& place) {
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      if (distance_to_segment(stroke[i - 1], stroke[i], place) <= mask.width / 2) return true;
    }
    return false;
  };
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (!is_covered(places[i]) || !is_covered(between(places[i - 1], places[i], 0.5))) return false;
  }
  return is_covered(places[0]);
}

class Masker {
public:
  explicit Masker(const Page& page) : masks_(page.masks) {
    std::vector<Box> boxes;
    boxes.reserve(masks_.size());
    for (const Mask& mask : masks_) boxes.push_back(mask.area.box().widened(mask.width));
    tree_ = Box_tree(boxes);
    Box all;
    for (const Trace& trace : page.traces) all.add(box_of(trace.places));
    narrow_ = text_mask * diagonal(all);
  }

  bool hides(const Places& places, Paint_order order) const {
    bool is_hidden = false;
    tree_.search(box_of(places), [&](std::size_t i) {
      is_hidden = is_hidden || (masks_[i].order > order && masks_[i].width == 0 &&
                                std::all_of(places.begin(), places.end(), [&](const Place& place) {
                                  return masks_[i].area.contains(place);
                                }));
    });
    return is_hidden;
  }

  void add_shown(Trace trace, std::vector<Trace>& shown) const {
    std::vector<Places> pieces{trace.places};
    tree_.search(box_of(trace.places), [&](std::size_t i) {
      if (masks_[i].order <= trace.order) return;
      for (const Places& piece : std::exchange(pieces, {})) {
        for (Places& rest : left_by(masks_[i], piece)) pieces.push_back(std::move(rest));
      }
    });
    if (pieces.size() == 1 && pieces[0].front().at == trace.places.front().at &&
        pieces[0].back().at == trace.places.back().at)
      return shown.push_back(std::move(trace));
    for (Places& piece : pieces)
      shown.push_back({std::move(piece), trace.style, trace.order, trace.is_curve});
  }

private:
  // A reader sees a line go on behind a word.
  std::vector<Places> left_by(const Mask& mask, const Places& piece) const {
    if (mask.width > 0)
      return is_under_stroke(piece, mask) ? std::vector<Places>() : std::vector<Places>(1, piece);
    const Place extent = extent_of(mask.area.box());
    const bool goes_on = std::min(extent.at[0], extent.at[1]) < narrow_ &&
                         !mask.area.contains(piece.front()) && !mask.area.contains(piece.back());
    return goes_on ? std::vector<Places>(1, piece) : mask.area.outside_of(piece);
  }

  const std::vector<Mask>& masks_;
  Box_tree tree_;
  double narrow_;
};

}  // namespace

void apply_masks(Page& page) {
  if (page.masks.empty()) return;
  const Masker masker(page);
  for (Trace& trace : std::exchange(page.traces, {}))
    masker.add_shown(std::move(trace), page.traces);
  erase_where(page.fills,
              [&](const Fill& fill) { return masker.hides(fill.area.rings()[0], fill.order); });
  erase_where(page.glyphs, [&](const Glyph& glyph) {
    return masker.hides({glyph.start + glyph.advance * 0.5 + glyph.up * (1.0 / 3)}, glyph.order);
  });
  erase_where(page.labels, [&](const Label& label) {
    const Place half = (label.end - label.start) * 0.25;
    return masker.hides({label.middle() - half, label.middle() + half}, label.order);
  });
  page.masks.clear();
}

}  // namespace CGAL::Solid_reconstruction::internal
