// SPDX-License-Identifier: GPL-3.0-or-later
// The tolerances of comparing a solid with a drawing. A millimetre is one of the paper, and a line
// tolerance is that within which two lines of the view at hand are one.
#pragma once

namespace CGAL::Solid_reconstruction::internal::verify::tolerance {

// clang-format off

// Faces that meet at a smaller angle may be drawn as tangent. If one is curved, a print fixes the angle less well.
constexpr double smooth_edge = 0.06;        // radians
constexpr double smooth_curve = 0.2;        // radians

// The chords of a small arc turn by less.
constexpr double chord_turn = 0.6;          // radians

// A facet that leans less is seen edge on.
constexpr double edge_on = 1e-5;            // radians

// Two directions of a solid are one within this, and two places within the next.
constexpr double same_direction = 2e-3;     // radians
constexpr double same_place = 2e-5;         // share of its size

// A shorter stretch of a line cannot be told from the rounding at its ends.
constexpr double least_difference = 3;      // line tolerances

// Programs differ by this on where an edge goes out of sight.
constexpr double least_hidden = 1.5;        // millimetres

// The dashes of a hidden line are no farther apart.
constexpr double dash_gap = 2;              // millimetres

// The border of a detail keeps this far from its middle.
constexpr double detail_window = 0.7;       // share of the way

// A figure without dimensions that differs by more is no plain view, but a picture.
constexpr double picture = 0.1;             // share of its lines

// The outline of a pictorial view places it within this.
constexpr double pictorial = 0.4;           // millimetres

// One that differs by more shows some other part, or was placed wrongly.
constexpr double other_pictorial = 0.4;     // share of its lines

// Programs draw pictorial views carelessly, so a smaller difference tells nothing.
constexpr double rough_pictorial = 15;      // millimetres

// One that is coarser than the main views by more fixes no size.
constexpr double fine_pictorial = 1.05;     // factor

// If less differs, the views were paired rightly, and the fault is in the solid.
constexpr double wrong_layout = 40;         // millimetres

// A thinner wall is not measured to within 3%. Its edges make its mean thickness differ by the next.
constexpr double thin_wall = 6;             // line tolerances
constexpr double like_wall = 0.2;           // share

// No workshop holds a size closer unless a tolerance asks for that (ISO 2768-1, class f).
constexpr double workshop = 0.05;           // true millimetres

// Programs draw the curve in which two surfaces meet only roughly.
constexpr double rough_curve = 0.25;        // millimetres

// The core of a thread is no smaller, and the outer diameter no larger than that by more.
constexpr double thread_core = 0.72;        // share of its diameter
constexpr double deepest_thread = 1.3;      // pitches

// A number that is farther from the length of its line is likelier to belong to another line than to be not to scale.
constexpr double not_to_scale = 0.2;        // share

// A smaller flat, such as the root of a tooth, may be part of a circle that has a diameter.
constexpr double least_flat = 0.25;        // share of the square of that

// A rib that a section leaves unhatched is no thicker.
constexpr double thickest_rib = 0.2;        // share of the size across it
// Two angles are one within this.
constexpr double same_degrees = 1.5;

// Two faces are alike if their areas differ by less.
constexpr double like_area = 5e-3;          // share

// A part whose least size is below this is a plate.
constexpr double plate = 0.3;               // share of its middle size

// clang-format on

}  // namespace CGAL::Solid_reconstruction::internal::verify::tolerance
