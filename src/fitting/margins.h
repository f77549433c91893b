// SPDX-License-Identifier: GPL-3.0-or-later
// Every margin that a decision in floating point uses, with its unit and its reason. Exact input
// with flat faces meets none of them.
#pragma once

namespace CGAL::Solid_reconstruction::internal::margin {

// clang-format off

// ---- The range in which doubles are safe --------------------------------------------------------

// Squares and triple products of coordinates must not overflow.
constexpr double largest_coordinate = 1e40;               // input units

// The reciprocal of the largest coordinate, for the same reason.
constexpr double least_length = 1e-40;                    // input units

// Of weights, bulges and magnifications, which multiply coordinates.
constexpr double largest_factor = 1e30;                   // ratio

// Differences of knots, and their reciprocals, must not overflow.
constexpr double largest_knot = 1e100;                    // parameter

// Beyond it the sine has lost too many digits.
constexpr double largest_angle = 1e6;                     // radians

// Safely short of where doubles end.
constexpr double largest_double = 1e300;                  // input units

// The same in single precision.
constexpr double largest_float = 3e38;                    // input units

// A double has no finer digit.
constexpr double last_digit = 1e-15;                      // share of a number

// The error of a few operations. Results are rounded to it, which keeps their digits few.
constexpr double short_computation = 1e-12;               // share of the size

// A cosine or a root that multiplies exact numbers is rounded to this.
constexpr double computed_factor = 1e-13;                 // ratio

// What a fit or a search finds is rounded to this, or ends at it.
constexpr double fitted_digits = 1e-10;                   // share of the size

// The error of a long chain of operations: a smaller difference is none.
constexpr double long_computation = 1e-9;                 // share of the size

// ---- Tolerances that are tried unasked ----------------------------------------------------------

// From one to the next. A solid mostly survives a wider range than this.
constexpr double tolerance_step = 3;                      // ratio

// One that is nearer than this to the largest would add nothing.
constexpr double least_tolerance_step = 1.2;              // ratio

// Real features are seldom this small.
constexpr double largest_tolerance = 1e-4;                // share of the size

// Makes the rounding of a tolerance to two digits go upward.
constexpr double tolerance_rounding = 1.05;               // ratio

// Above the usual rounding and below most features. It only saves time: edges that are this far
// apart need not be searched again for each tolerance.
constexpr double clearance = 1e-6;                        // share of the largest coordinate

// A double can halve it no further.
constexpr double bisection_end = 0x1p-50;                 // share of an edge

// Ends that are farther apart were not meant to meet.
constexpr double missed_corner = 0.01;                    // share of the size

// A loop that is farther from flat was not meant as one face.
constexpr double warped_face = 0.05;                      // share of its size

// ---- What a curve is ----------------------------------------------------------------------------

// An ellipse is a circle if files of six digits cannot tell.
constexpr double circle = 1e-6;                           // share of the squared radius

// Likewise for the gap between its ends.
constexpr double closed_curve = 1e-6;                     // share of its size

// A spline that ends this near to one keeps its digits.
constexpr double end_at_control_point = 1e-7;             // share of its size

// An arc seen edge on is written as an ellipse this flat.
constexpr double straight_curve = 1e-5;                   // share of its size

// Three points of less area do not fix a circle.
constexpr double least_bend_of_circle = 1e-6;             // share of its squared size

// Four cubic pieces miss a circle by 3e-4.
constexpr double circular_spline = 1e-3;                  // share of its radius

// One that no drawn circle or line speaks for must fit better.
constexpr double lone_circular_spline = 2.5e-4;           // share of its radius

// A piece of any curve is near some ellipse, so this is strict.
constexpr double elliptic_spline = 2e-5;                  // share of its size

// A whole one cannot be so by chance.
constexpr double closed_elliptic_spline = 2e-4;           // share of its size

// A shorter piece does not fix its ellipse.
constexpr double least_elliptic_sweep = 1.5;              // radians

// A flatter fit is ill conditioned.
constexpr double flattest_ellipse = 1e-3;                 // squared ratio of the axes

// Ends the division of a curve at a cusp.
constexpr double shortest_piece = 1e-5;                   // share of the parameter

// Files give 2 pi to as few as five digits.
constexpr double rounded_full_turn = 1e-4;                // radians

// The centre of a flatter arc is lost in rounding.
constexpr double straight_bulge = 1e-6;                   // bulge

// A curve that leaves a clip by less, and comes back, is seen as whole.
constexpr double clipped_curve = 1e-3;                    // share of its size

// A curved clip is a polygon this near to it, which no drawing can show.
constexpr double curved_clip = 1e-5;                      // share of its size

// A curve of a sketch that comes this near to a vertex meets it.
constexpr double sketch_junction = 1e-3;                  // share of its size

// ---- Curved wire frames -------------------------------------------------------------------------

// Of a difference quotient: its error and that of rounding are then both small.
constexpr double difference_step = 1e-6;                  // parameter

// What a curve computed from exact numbers may be off by. Strict input gets no more on its planes.
constexpr double exact_curves = 1e-11;                    // share of the size

// Modellers make edges meet their faces about this well. Larger ones are tried if it fails.
constexpr double least_curved_tolerance = 1e-6;           // share of the size

// A spline only approximates where two surfaces meet.
constexpr double spline_on_surface = 1e-3;                // share of its size

// An end that meets nothing is joined to the nearest other end within this.
constexpr double loose_end = 16;                          // multiple of the slack

// Programs write circles with at least ten sides.
constexpr double polyline_turn = 0.65;                    // radians

// Rounding bends a straight chain by less.
constexpr double least_polyline_turn = 0.01;              // radians

// They divide an arc evenly.
constexpr double equal_steps = 1e-3;                      // share of a step

// Edges or faces that turn by less are tangent, as far as rounding lets one tell.
constexpr double smooth_joint = 0.02;                     // radians

// A sharper wedge is none that anyone designed.
constexpr double knife_edge = 0.01;                       // radians

// A guess that is farther from its edges would not be fitted to the surface that they are on.
constexpr double rough_guess = 0.03;                      // share of their size

// A step of a fit that gains less is the last.
constexpr double slow_fit = 0.98;                         // share of the squares

// A surface that fits this well came from exact numbers, which a fit would only blur.
constexpr double exact_fit = 1e-2;                        // share of the slack

// A few short, rounded edges may put their surface this far from its other edges.
constexpr double most_play = 2000;                        // multiple of the slack

// Two faces with one border that are this near in the middle are one.
constexpr double same_face = 0.02;                        // share of their width

// A tube that comes this near to its axis touches it, as a fillet round an equal corner does.
constexpr double horn_torus = 1e-3;                       // share of its radius

// A patch has no normal where a side has shrunk to a point, so it is taken from beside that.
constexpr double beside_pole = 1e-4;                      // parameter

// The border of a patch is smooth where it turns by less.
constexpr double patch_corner = 0.3;                      // radians

// A steeper patch is no height field.
constexpr double steepest_field = 0.15;                   // cosine of its slope

// Vertices of coaxial circles that are this near in angle share a corner of the facets.
constexpr double same_station = 1.0 / 64;                 // share of a facet

// ---- Facets -------------------------------------------------------------------------------------

// Curves this alike are faceted in step. Each may be a spline that is off its circle.
constexpr double like_curves = 2 * circular_spline;       // share of the radius

// Each of two facets of one surface may be off by as much as its curves.
constexpr double like_surfaces = 2 * like_curves;         // share of the radius

// Directions that were computed from rounded points are equal within this.
constexpr double like_angles = 1e-3;                      // radians

// Facets are refined until they change it by no more, as the manual promises.
constexpr double faceted_volume = 0.005;                  // share of the volume

// ---- The best fit to a drawing -------------------------------------------------------------------

// Programs that remove hidden lines are about this precise.
constexpr double drawn_precision = 5e-6;                  // share of the size

// Views that disagree by more do not show the same edge.
constexpr double coarsest_drawing = 2e-3;                 // share of the size

// A drawn spline only approximates the edge for which it stands.
constexpr double drawn_spline = 2e-3;                     // share of its size

// A curve runs along a stroke if it is on it, and turns from it by less.
constexpr double along_stroke = 0.15;                     // sine

// Where a piece is tested. No symmetry of a part puts a vertex there.
constexpr double generic_share = 0.447213;                // share of a piece

// The search for a crossing ends this near to it.
constexpr double root = 1e-4;                             // share of the slack

// A line that stops this near to another was meant to reach it.
constexpr double short_line = 0.03;                       // share of the size

// A surface is seen edge on where its normal is this near to square to the view.
constexpr double grazing = 1e-3;                          // cosine

// A shorter difference between two drawings cannot be seen on paper.
constexpr double unseen_difference = 2e-3;                // share of the size

// Edges are lost where walls come within the slack of one another. Ends that are farther apart are
// not joined for that.
constexpr double lost_joint = 0.01;                       // share of the size

// A solid that leaves more of the drawing unexplained is another one, not a repair of it.
constexpr double most_repaired = 0.25;                    // share of the drawn length

// A chamfer along an outline is no wider.
constexpr double widest_bevel = 0.06;                     // share of the size

// Nor has a fillet along one a larger radius.
constexpr double widest_fillet = 0.12;                    // share of the size

// Lines are tested at such steps, and at least once between two vertices.
constexpr double test_step = 1.0 / 40;                    // share of the size

// The inner diameter of a thread is no less.
constexpr double deepest_thread = 0.7;                    // share of the outer diameter

// Nor is it more.
constexpr double shallowest_thread = 0.97;                // share of the outer diameter

// A polyline that stands for a curve turns by less at each corner: a circle has over 12 sides.
constexpr double chord_turn = 0.5;                        // radians

// A corner of one polyline of a file may turn by more, unless it is so much sharper than the next.
constexpr double sudden_turn = 16;                        // ratio

// The lengths of two such sides in a row differ by less.
constexpr double like_chords = 3;                         // ratio

// A spline that is this near to the curve in which two surfaces meet was drawn for that.
constexpr double drawn_image = 0.015;                     // share of its size

// A solid that differs by less from the views may be the right one, drawn with a few errors.
constexpr double few_slips = 0.1;                         // share of the drawn length

// A line or an edge that weighs less in the choice of cells may come from rounding alone.
constexpr double least_evidence = 2e-4;                   // share of the size

// A likely guess may cost as much as a line of this length that nothing explains.
constexpr double likely_guess = 0.03;                     // share of the size

// A body that is smaller than this is a loose piece of the largest.
constexpr double loose_piece = 0.7;                       // share of its diagonal



// Less hatching than this, in a view that has no cutting line, shows only a detail.
constexpr double local_section = 0.08;                    // share of the view's box

// ---- Making rounded views agree. The grid is that to which a file rounds its coordinates --------



// Lines meet within this once the views have been made to agree.
constexpr double agreed_views = 0.45;                     // grid steps

// ---- Sheet metal --------------------------------------------------------------------------------

// Lengths are equal within this, as the header promises.
constexpr double even_thickness = 1e-3;                   // share of the thickness

// No tolerance may excuse more.
constexpr double rounded_thickness = 0.05;                // share of the thickness

// Faces are parallel if files of six digits cannot tell.
constexpr double parallel_skins = 1e-6;                   // 1 - cosine

// Rounding can tilt a narrow face this much.
constexpr double tilted_skins = 1e-3;                     // 1 - cosine

// A bend meets its flange smoothly within this, well below any real bend.
constexpr double tangent_bend = 0.01;                     // radians

// The two skins of a flange may end this far apart, as at a cut of 63 degrees. More is a step.
constexpr double widest_slant = 2;                        // thicknesses

// A chamfer or a step that is no wider only breaks the edge.
constexpr double broken_edge = 0.25;                      // thicknesses

// A hole that narrows by less is no countersink, and a wall may stand out by as much.
constexpr double square_edge = 0.05;                      // share of the thickness

// Sides that are this near to one line or circle are pieces of it.
constexpr double same_side = 0.01;                        // share of the slack

// A coarse mesh has two facets in a bend of a right angle.
constexpr double widest_facet = 0.8;                      // radians

// The corners of an STL file are rounded to 24 bits.
constexpr double single_precision = 0x1p-23;              // share of the largest coordinate

// A blank with formed features has the volume of its body within this. A nut has not.
constexpr double formed_volume = 0.2;                     // share of the volume

// A flat body is sheet metal if it is this wide. A nut or a spacer is not.
constexpr double least_blank = 5;                         // thicknesses

// Below it the formula for an arc cancels, and that for a parabola is as good.
constexpr double parabolic_bulge = 1e-4;                  // bulge

// Two such sides are written as one circle.
constexpr double half_circle = 1e-5;                      // bulge

// A solid from the edges of a mesh is the one that it bounds, if only its facets differ.
constexpr double same_volume = 0.02;                      // share

// ---- Sketches. Depths are in units of the size of the drawing -----------------------------------

// Axes that are drawn this near to 60 or 90 degrees are meant to be so.
constexpr double drawn_axes = 5e-3;                       // cosine

// An ellipse that is this near to a circle in its face, or a curve to a copy of another, is one.
constexpr double drawn_curve = 5e-3;                      // share of its size

// A curve runs this near to a piece that stands for it, if a circle has ten or more.
constexpr double beside_piece = 0.1;                      // share of the piece

// The base of a figure that is this near to a face, or to being parallel to it, lies in that face.
constexpr double seated = 5e-3;                           // depth, or slope

// Lines of a rounded drawing that are this near to straight get a note.
constexpr double seemingly_in_line = 1e-4;                // sine

// The root of the error in the eigenvalues that tell which depths keep faces flat.
constexpr double flat_face = 2e-7;                        // depth

// A line is hidden only by a face that is nearer by this, beyond the error of its fit.
constexpr double before_face = 1e-7;                      // depth

// Depths are rounded to this, which no one can see.
constexpr double depth_digits = 1e-8;                     // depth

// A flatter shape, or one as much too deep, is none that anyone meant.
constexpr double least_depth = 1e-6;                      // depth

// The gap between bodies, whose depths the drawing leaves free.
constexpr double between_bodies = 0.1;                    // depth

// A narrower range of untangled shapes would not survive rounding.
constexpr double least_turn = 1e-6;                       // radians

// Only a shape of right angles has more, and none is sought beyond it.
constexpr double right_angled = 0.95;                     // regularity, from 0 to 1

// Above it, random starts seldom find better.
constexpr double mostly_right_angled = 0.6;               // regularity

// A further liberty must gain more than rounding can.
constexpr double more_regular = 0.005;                    // regularity

// Rough optima this near are one.
constexpr double same_shape = 1e-3;                       // share of the score or the depths

// At this width every wish for an angle counts, as in least squares.
constexpr double wish_wide = 10;                          // cosine

// The widths narrow by steps, each of which starts near its optimum.
constexpr double wish_loose = 0.3;                        // cosine

// The next of them.
constexpr double wish_close = 0.05;                       // cosine

// Where the search begins if a cubic corner has given the start.
constexpr double wish_near = 0.02;                        // cosine

// Only the wishes that are met count.
constexpr double wish_narrow = 1e-3;                      // cosine

// Right angles are the likelier to be meant.
constexpr double regular_polygon = 0.75;                  // worth of a right angle

// Stretched without end, any shape has right angles, so steeper edges are held back.
constexpr double steep_edge = 3;                          // slope

// How firmly they are.
constexpr double steepness_weight = 0.01;                 // worth of a right angle

// Of shapes that are as regular, the flatter wins.
constexpr double steepness_tie = 1e-3;                    // regularity for each squared slope

// Levenberg and Marquardt's method begins as Newton's.
constexpr double first_damping = 1e-6;                    // share of the largest diagonal entry

// Keeps a singular matrix solvable.
constexpr double least_damping = 1e-12;                   // the same

// Beyond it no step helps.
constexpr double largest_damping = 1e3;                   // the same

// ---- Digits in messages and files ---------------------------------------------------------------

// Enough to find a place, and few enough to read.
constexpr double place_digits = 1e-7;                     // share of the size

// The same for a length, or a place on a curve.
constexpr double length_digits = 1e-6;                    // share of the length or the curve

// For the table of bends, which people read.
constexpr double table_digits = 1e-4;                     // share of the number

// For the flat pattern itself, which machines read.
constexpr double pattern_digits = 1e-8;                   // share of the height of text

// Open CASCADE assumes no finer one.
constexpr double step_accuracy = 1e-7;                    // millimetres

// What writing it as a double may cost.
constexpr double step_digits = 0x1p-48;                   // share of the largest coordinate

// clang-format on

}  // namespace CGAL::Solid_reconstruction::internal::margin
