// SPDX-License-Identifier: GPL-3.0-or-later
// Reconstructing with more and more leeway.
#pragma once

#include "complex/input_checks.h"
#include "solid/Reconstruction.h"

#include <memory>
#include <vector>

namespace CGAL::Solid_reconstruction::internal {

struct Leeway {
  double tolerance = 0;  // In the units of the input.
  bool flat_edges = false;
};

using Attempt = std::shared_ptr<Reconstruction>;

// Stages 1 to 6, up to the first solid, on edges whose duplicates are merged. Throws `Stopped`.
Attempt attempt(Skeleton edges, Leeway leeway, const Options& options, Monitor& monitor);

// The edges of an attempt that is over, to be changed and tried again.
Raw_edges edges_of(const Reconstruction& result, const std::vector<Edge>& without = {});

// Keeps the best of several attempts at the same edges: one with a solid, or else the one whose
// faults say most.
class Attempts {
public:
  Attempts(const Options& options, Monitor& monitor) : options_(options), monitor_(monitor) {}

  // Tries rising tolerances until there is a solid, and on until the planes stop changing, since
  // the first tolerance that gives one solid can miss others. Throws `Stopped`.
  void climb(const Skeleton& edges, const std::vector<double>& tolerances, bool flat_edges);

  // Whether more leeway is called for.
  bool have_failed() const {
    return !best_ || !(best_->has_solid() || best_->faults.is_due_to_options ||
                       best_->status == Status::invalid);
  }

  const Attempt& best() const { return best_; }
  void keep(Attempt result) { best_ = std::move(result); }

private:
  void keep_if_clearer(Attempt failure);

  const Options& options_;
  Monitor& monitor_;
  Attempt best_;
};

}  // namespace CGAL::Solid_reconstruction::internal
