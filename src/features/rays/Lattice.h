// SPDX-License-Identifier: GPL-3.0-or-later
// The rays along one axis, or those of a pictorial view. Along each, a list of features gives
// intervals of material without any topology, so tangency is harmless.
#pragma once

#include "features/rays/Links.h"
#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal::features {

// A place in the list of features, which is empty or has one.
enum class Slot : std::uint32_t {};

// In the order in which they apply.
enum class Stage : std::uint8_t { cut, addition, outline, filling, finish };

inline bool adds(Stage stage) { return stage == Stage::addition || stage == Stage::filling; }

// The passage of one feature.
struct Stretch {
  std::array<Hit, 2> ends;
  Slot slot;
  Stage stage;
};

using Stretches = boost::container::small_vector<Stretch, 3>;

// Cuts or fills. Material and gaps that are thinner than `thinnest` are left out.
void apply(const Stretch& stretch, float thinnest, Hits& hits);

class Lattice {
public:
  struct Change {
    Slot slot;
    Stage stage;
    Tool* tool;  // Or null.
  };

  Lattice(const Evidence& evidence, Axis axis, Surfaces& surfaces);
  Lattice(const Evidence& evidence, const Pictorial& view, Surfaces& surfaces);
  Lattice(const Lattice&) = delete;
  Lattice& operator=(const Lattice&) = delete;

  // By how much the cost would grow in some places, and fall in others.
  struct Effect {
    double harm = 0, good = 0;
  };

  // `keep()` then makes the changes.
  Effect try_out(const std::vector<Change>& changes);
  void keep();
  // Whether the material would be in more pieces, as far as these rays tell.
  bool falls_apart();
  // Whether the material would, along a ray that does not only graze it.
  bool differs_by(double tolerance) const;

  double cost_within(const Box& box) const;
  std::size_t rays_within(const Box& box) const;
  std::size_t rays_tried() const { return tried_; }
  bool is_passed() const;  // By any of the changes.
  bool is_slanting() const { return pictorial_ != nullptr; }

private:
  struct Ray {
    std::optional<std::array<Hit, 2>> stock;
    Stretches stretches;
    Hits hits;
    bool has_addition = false;
  };

  struct Trial {
    std::uint32_t ray = 0;
    bool is_afresh = false;  // Its material must be found from the stock.
    Stretches added;
    Hits hits;
  };

  struct Added {
    Slot slot;
    Stage stage;
    std::vector<Passage> passages;
  };

  Span<const Trial> trials() const { return {trials_.data(), trials_.data() + tried_}; }
  std::pair<std::size_t, std::size_t> range_of(const Box& box, Axis own) const;
  bool is_changed(Slot slot) const;
  void find_hits(Trial& trial) const;

  void start(const Evidence& evidence, Surfaces& surfaces);
  std::vector<Passage> passages_of(Tool& tool) const;
  Box in_own_frame(const Box& box) const;
  const Hits& hits_at(std::size_t ray) const {
    return trial_of_[ray] < 0 ? rays_[ray].hits
                              : trials_[static_cast<std::size_t>(trial_of_[ray])].hits;
  }
  Trial& trial_for(std::uint32_t ray);
  float cost_of_link(std::size_t link) const;
  float cost_of_ray(std::size_t ray) const;
  std::size_t count_pieces(bool of_trial) const;

  Axis axis_;
  const Pictorial* pictorial_ = nullptr;  // If the rays slant. They are along z in its frame.
  Box stock_;
  Grid grid_;
  float thinnest_;
  std::vector<Links> views_;
  std::vector<Ray> rays_;
  std::vector<float> costs_;                         // For each ray: of its two links, and its own.
  std::vector<std::vector<std::uint32_t>> rays_of_;  // For each slot.
  mutable std::vector<double>
      sums_;  // Of the costs below and to the left, unless it is out of date and empty.

  std::optional<std::size_t> pieces_;  // If they were counted.

  // Of the last trial.
  std::optional<std::size_t> new_pieces_;
  std::vector<Trial> trials_;  // The first so many. The others only keep their memory.
  std::size_t tried_ = 0;
  std::vector<std::int32_t> trial_of_;
  std::vector<std::pair<std::size_t, float>> new_costs_;
  std::vector<Added> added_;
};

}  // namespace CGAL::Solid_reconstruction::internal::features
