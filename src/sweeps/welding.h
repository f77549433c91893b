// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "sweeps/outline.h"

namespace CGAL::Solid_reconstruction::internal::sweeps {

// Borders with the same ends that are within reach of one another become one. A face that lay
// between them is gone.
void merge_twins(std::vector<Border>& borders, double reach);

// Gives the borders their vertices, and makes the border of each face go on at each of them. Where
// walls come within the slack of one another, joints are lost or found twice, so that takes some
// mending. Each border comes with its own slack.
void weld(Outline_of_cells& outline, const std::vector<double>& slacks, const Partition& partition);

}  // namespace CGAL::Solid_reconstruction::internal::sweeps
