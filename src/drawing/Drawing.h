// SPDX-License-Identifier: GPL-3.0-or-later
// All that a drawing holds, on all its pages, and what each item was taken for. Items refer to one
// another by their positions in the lists of their sheet.
#pragma once

#include "drawing/marks/Marks.h"
#include "drawing/notes/Note.h"
#include "drawing/notes/captions.h"

#include <CGAL/Solid_reconstruction/Diagnostic.h>

namespace CGAL::Solid_reconstruction::internal::drawing {

// A stretch of a long part that a view leaves out.
struct Break {
  Axis axis;
  double from, to;                     // The gap on the sheet.
  std::optional<double> missing = {};  // How much longer that would be, if dimensions tell.
  bool is_drawn = true;                // Else only a dimension that is not to scale tells of it.
};

// A line of symmetry, at which a view of one half ends.
struct Mirror {
  Place operator()(Place place) const { return place + along(axis) * (2 * (level - place[axis])); }

  Axis axis;  // That it is level in.
  double level;
};

// What a detail enlarges.
struct Enlargement {
  Ellipse circle;  // On its parent.
  Place centre;    // Where the centre of that is in the detail.
};

// The line, with an arrow at each end, that shows where a section is cut.
struct Cutting_line {
  bool is_straight(double reach) const { return std::abs(dot(ends[1] - ends[0], way)) <= reach; }

  std::string letter;  // Or none.
  std::array<Place, 2> ends;
  Place way;                            // Of sight.
  std::optional<Place> other_way = {};  // At its second end, if that is on a leg that slants.
};

struct Drawn_view {
  using Kind = Sheet_reading::View::Kind;

  // From the sheet to where the place would be if the view were not broken.
  Place unbroken(Place place) const;
  Place broken(Place place) const;  // The way back. What is left out is put into its gap.
  Box whole_box() const;            // With the halves that are not drawn.
  Box unbroken_box() const { return {unbroken(whole_box().low), unbroken(whole_box().high)}; }
  Place extent() const { return extent_of(unbroken_box()); }
  std::string name() const;  // Such as `detail B`.

  Box box;
  std::vector<std::size_t> marks = {};
  Kind kind = Kind::unknown;
  Caption caption = {};
  bool is_hatched = false;
  bool is_revolved = false;     // A section that is drawn on the view that it is cut from.
  bool is_alternative = false;  // It is another way to take the lines of some other view.
  double scale = 1;             // Lengths on the sheet, for each unit of the part.
  std::vector<Break> breaks = {};
  std::vector<Mirror> mirrors = {};
  std::optional<Enlargement> enlargement = {};
  // The view that a section is cut from, that a detail enlarges, or that a copy repeats.
  std::optional<std::size_t> parent = {};
  std::optional<Cutting_line> cutting_line = {};  // On its parent.
};

// All sizes of notes are in the unit of the drawing, and so have none of their own.
struct Dimension {
  using Result = Sheet_reading::Dimension::Result;

  Dimension_kind kind;
  std::string text;
  Note note;
  Place at;  // Of its text.
  // Where it touches the part. A radius begins at the centre, and an ordinate at its origin.
  std::array<Place, 2> ends;
  Place way;            // In which it measures.
  double degrees = 0;   // That an angular one spans.
  bool is_sure = true;  // Its text can belong to no other line.
  double doubt = 0;     // In its length on the sheet, since a short arc does not fix its circle.
  std::optional<std::size_t> view = {};
  // By its text, unless that is unread, and by its lines at the scale of its view.
  std::optional<double> written = {}, measured = {};
  std::optional<double> drawn = {};  // If it is not to scale, and its views were stretched to it.
  Result result = Result::unread;
};

// A note with a leader, a row of a hole table, or text that stands alone and bears on the shape.
struct Callout {
  std::string text;
  Note note;
  Place at;  // Of its text.
  std::optional<Place> tip = {};
  std::optional<Ellipse> circle = {};  // At which it points.
  std::optional<std::size_t> view = {};
  std::optional<Place> position = {};  // That a hole table gives.
};

struct Text {
  using Role = Sheet_reading::Text::Role;

  Label label;
  Role role = Role::other;
};

// One page.
struct Sheet {
  Page page;  // Without its strokes and its text, which are below.
  Gauge gauge;
  Marks marks;
  std::vector<Text> texts;
  std::vector<Dimension> dimensions = {};
  std::vector<Callout> callouts = {};
  std::vector<Drawn_view> views = {};
  std::vector<Cutting_line> cutting_lines = {};
  std::optional<Projection_angle> symbol = {};  // The cone in two views.
  bool has_drawn_text = false;                  // All its letters were recognised by their shapes.
  bool has_annotation = false;                  // Some strokes at the part are no lines of it.
};

// The directions in space that a view has to the right and up.
struct Frame {
  Place towards() const { return cross(right, up); }
  Place to_space(const Place& step) const { return right * step[Axis::x] + up * step[Axis::y]; }
  Place to_sheet(const Place& step) const { return xy(dot(step, right), dot(step, up)); }
  Place to_view(const Place& step) const {
    return {{dot(step, right), dot(step, up), dot(step, towards())}};
  }
  bool operator==(const Frame& other) const {
    return right.at == other.right.at && up.at == other.up.at;
  }

  Place right, up;
};

Frame frame_of(Side side);
Side side_of(const Frame& frame);

// Of a direction along one.
inline Axis axis_of(const Place& direction) {
  return direction[Axis::x] != 0 ? Axis::x : direction[Axis::y] != 0 ? Axis::y : Axis::z;
}

// A section along two legs. One is turned about the knee, until it is in line with the other.
struct Alignment {
  // From where the section shows a direction on that leg to where it is.
  Place turned_back(const Place& way) const {
    const Place hinge = unit(cross(turned_leg, kept_leg));
    return turned_leg * -dot(way, kept_leg) -
           cross(hinge, turned_leg) * dot(way, cross(hinge, kept_leg)) + hinge * dot(way, hinge);
  }

  Place kept_leg, turned_leg;  // From the knee, with length 1.
};

struct Placed_view {
  std::size_t sheet, view;
  Frame frame;
  std::optional<Place> cut = {};  // A point of the plane of a section, from the middle of the part.
  std::optional<Alignment> alignment = {};  // That point is then its knee.
};

// A pictorial or an auxiliary view whose direction and scale have been found from a solid. Its
// frame slants.
struct Oblique_view {
  Placed_view placed;
  Place origin;  // The place of that solid that is in the middle of the figure.
  double scale;
};

// One way to take the views as those of a part.
struct View_layout {
  bool has_cutting_line() const {
    return std::any_of(views.begin(), views.end(),
                       [](const Placed_view& view) { return view.cut; });
  }
  std::vector<Placed_view> views;  // The front first.
  Place size{};                    // Of the part, in its unit.
  std::optional<Projection_angle> angle = {};
  std::string reason = {};  // For the angle, or for the sides of the views.
  bool is_angle_guessed = false;
  // For one view: the axis of the sheet about which it is turned, or the thickness of a plate.
  std::optional<Axis> turned_about = {};
  std::optional<double> axis_level = {};  // If the view is half a profile, beside its axis.
  std::optional<double> thickness = {};
};

struct Drawing {
  const Drawn_view& operator[](const Placed_view& placed) const {
    return sheets[placed.sheet].views[placed.view];
  }
  std::string name_of(const Placed_view& placed) const;  // Such as `top` or `section A-A`.

  // With its sizes in the unit of the drawing.
  Note note_in(std::string_view text) const;
  Loose_sizes loose_sizes_in(std::string_view text) const;

  std::vector<Sheet> sheets;
  std::size_t pages = 1;  // That its file has.
  Title title;
  std::optional<Unit> unit;
  Unit written = Unit::millimetre;  // That of the numbers that name none.
  double scale = 1;                 // That of the views that have none of their own.
  bool has_scale = true;            // Else nothing tells how large the part is.
  bool is_bare_plot =
      false;  // It is a print of lines alone, such as is made at full size for a cutter.
  std::vector<View_layout> layouts;  // The likeliest first.
  std::string fault;                 // Why there is none.
  std::vector<Diagnostic> notes;     // On the scale, and on what was not understood.
};

}  // namespace CGAL::Solid_reconstruction::internal::drawing
