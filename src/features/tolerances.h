// SPDX-License-Identifier: GPL-3.0-or-later
// The tolerances of finding features, and the costs by which one part is likelier than another. A
// millimetre is one of the paper.
#pragma once

#include <array>

namespace CGAL::Solid_reconstruction::internal::features {

// clang-format off
namespace tolerance {

// Lines meet within the rounding of the file, and this.
constexpr double snap = 0.02;               // millimetres

// A size may be made round by a share of this.
constexpr double rounding = 3;              // steps of the grid of the file
// Giving curves their sizes may part their ends by this.
constexpr double widest_gap = 4;            // snaps

// A hidden line may end so far short of its corner.
constexpr double dash_gap = 2;              // millimetres

// A level is known to within this, since it is the mean of several lines.
constexpr double level_error = 0.3;         // snaps

// Making the thickness of a wall round changes it by no more.
constexpr double thin_wall = 0.08;          // share

// A shorter arc does not fix its centre, and a longer one fixes it as well as a line does.
constexpr double least_sweep = 0.9;         // radians
constexpr double firm_sweep = 2.5;          // radians

// Neighbouring rays are no farther apart than the first, nor nearer than the second unless lines part them.
constexpr double widest_cell = 1.0 / 64;    // share of the size
constexpr double finest_cell = 1.0 / 200;   // share of the size

// A chamfer or a fillet is no larger.
constexpr double largest_edge = 0.12;       // share of the size

// Nor is one larger that neither a note nor a profile shows.
constexpr double unnamed_edge = 0.025;      // share of the size

// A ring round a bore that is narrower is a chamfer.
constexpr double thin_ring = 0.4;           // share of the radius of the bore

// A rib that a section leaves unhatched is no thicker.
constexpr double thickest_rib = 0.2;        // share of the size across it
// Where the neutral layer of a bend may be, from its inside. The likeliest comes first.
inline constexpr std::array k_factors{0.5, 0.44, 0.4, 0.33};  // shares of the thickness
// The point of a twist drill, and a countersink of which no more is known.
constexpr double drill_point = 118;         // degrees
constexpr double countersink = 90;          // degrees

// ISO 68-1 takes this from the diameter of a thread for that of its core. Drafters use the drill, which takes a whole pitch.
constexpr double core_of_thread = 1.3;      // pitches, at most
inline constexpr std::array cores_of_thread{1.0, 1.0825};  // pitches

}  // namespace tolerance

// All are in millimetres of a line that is drawn and not explained.
namespace cost {

// For each millimetre of a line.
constexpr double hidden_line = 0.6;
constexpr double wrong_type = 0.7;
constexpr double thin_line = 0.3;  // Where the part has a sharp edge.
constexpr double rim = 0.005;      // For being there, as the next two.
constexpr double strip = 0.04;
constexpr double made_up_border = 0.3;

// A line counts for no less between two rays, however near together they are.
constexpr double least_line = 0.25;

// For each square millimetre of wrong hatching.
constexpr double hatching = 0.25;

// For being there. The more usual is the cheaper.
constexpr double feature = 1.5;
constexpr double preference = 0.2;
constexpr double unseen_feature = 4;
constexpr double addition = 2.2;
constexpr double borrowed_depth = 1.2;
constexpr double made_up_depth = 1.5;

// For walls that add more than that share to the surface of the block, and for each further whole.
constexpr double usual_walls = 0.4;
constexpr double walls = 8;

// For doing as a note says, and for being round where a part is turned.
constexpr double noted = -6;
constexpr double turned = -0.3;

}  // namespace cost
// clang-format on

}  // namespace CGAL::Solid_reconstruction::internal::features
