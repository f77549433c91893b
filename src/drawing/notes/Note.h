// SPDX-License-Identifier: GPL-3.0-or-later
// What a dimension or a note says. One grammar reads them all.
#pragma once

#include <CGAL/Solid_reconstruction/Unit.h>

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Size {
  double value;
  double rounding = 0;            // Half a unit of its last digit.
  std::optional<Unit> unit = {};  // If it is written with one.
  // 1600 for `1,600`, which may have a decimal comma or not.
  std::optional<double> if_grouped = {};
  std::optional<std::array<double, 2>> deviations = {};  // The upper, then the lower.
  std::string fit = {};                                  // Such as `H7`.
  bool is_in_inch_style = false;                         // A fraction, or like `.25`.
};

// One without a unit of its own is in `plain`.
Size in_unit(const Size& size, Unit unit, Unit plain);

// Of the part, as the view that has the note sees them.
enum class Face : std::uint8_t { near, far, both };

// One step of a hole, or a diameter of anything round.
struct Bore {
  enum class Kind : std::uint8_t { plain, counterbore, countersink, spot_face };

  Kind kind = Kind::plain;
  std::optional<Size> diameter = {}, depth = {};
  std::optional<double> degrees = {};  // Of a countersink.
  bool is_through = false;
  Face face = Face::near;
};

struct Thread {
  std::string name;    // Such as `M6x1`, `1/4-20 UNC` or `G1/4`.
  double millimetres;  // Its outer diameter.
  double pitch = 0;    // In millimetres too. That of a coarse thread, unless it is written.
  std::optional<Size> depth = {};
  bool is_through = false;
};

struct Chamfer {
  std::optional<Size> size = {};
  std::optional<Size> other_size = {};  // Or the next.
  std::optional<double> degrees = {};
};

struct Bend {
  bool is_up;
  std::optional<double> degrees = {};
};

// A bar, a tube or a sheet that the part is made of.
struct Stock {
  std::string shape;  // As it is written, in capitals.
  std::vector<Size> sizes;
};

struct Note {
  enum class State : std::uint8_t {
    silent,  // It has nothing to say of the shape.
    read,
    unread  // It may have, but is not understood. All else is then empty.
  };

  // That of a dimension line: the length, or else the first diameter or the side of a square.
  const Size* span() const;
  bool is_about_hole() const;
  // With those of its bores, its thread and the rest.
  void for_each_size(const std::function<void(Size&)>& visit);

  State state = State::silent;
  std::optional<std::size_t> count;
  std::optional<Size> length, pitch;  // 80 and 20 for `4x20=80`.
  std::optional<double> degrees;
  std::optional<Size> radius, square;
  std::vector<Bore> bores;
  std::optional<Thread> thread;
  std::optional<Thread> screw;  // That a counterbore or a countersink is made for.
  std::optional<Size> bolt_circle;
  std::optional<Size> depth;  // Of a pocket or a slot.
  std::optional<Chamfer> chamfer;
  std::optional<Bend> bend;  // Its radius is `radius`.
  std::optional<Size> thickness;
  std::optional<Stock> stock;
  Face face = Face::near;
  bool is_general = false;      // It holds for all like features.
  bool may_have_count = false;  // In place of its one depth, as `Ø3 x 4` may.
  bool is_reference = false;    // It follows from other dimensions.
};

Note unread_note();

// Such as `+0.05`, on a line of its own.
bool is_deviation(std::string_view text);

// Of the text of a dimension or a leader, with `\n` between its lines.
Note parse_note(std::string_view text);

// Of text that stands alone. Only what it says of thickness, stock, bends and edges is heeded.
Note parse_general_note(std::string_view text);

// The hole then does not end at the first void.
bool says_through_all(std::string_view text);

// Such as `REFER TO STEP FILE FOR OTHER FEATURES`.
bool defers_to_model(std::string_view text);

// Whether text that was not understood may tell of a solid whose lines are all drawn. One that
// stands apart from the views can only add holes, or give a size that they leave open. One at a
// view may also be about an edge there.
bool may_bear_on(std::string_view text, bool is_at_view, bool has_open_sizes);

// The sizes in a text that was not understood. Counts, angles and names are left out.
struct Loose_sizes {
  std::vector<Size> diameters, radii, others;
  std::vector<Thread> threads;
  bool has_depth = false;  // One of the others is.
};
Loose_sizes loose_sizes_in(std::string_view text);

// In plain words, such as `4 x diameter 6 through, counterbore 10 depth 4`. Empty unless it was
// read.
std::string to_string(const Note& note);

// With up to six digits.
std::string text_of(double number);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
