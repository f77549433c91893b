// SPDX-License-Identifier: GPL-3.0-or-later
// A file, and all that has been found out about it.
#pragma once

#include "viewer/Scene.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_dual.h>

#include <filesystem>
#include <variant>

namespace fleshout::viewer {

struct Source {
  std::vector<std::filesystem::path> files;  // Several only for views.
  std::optional<SR::Input_kind> kind;        // By default it is guessed.
  std::size_t opening = 0;                   // A file may have changed since it was last opened.

  friend bool operator==(const Source& a, const Source& b) {
    return a.files == b.files && a.kind == b.kind && a.opening == b.opening;
  }
};

// A block that the user has fixed, by a point within it.
struct Pin {
  SR::Point point;
  bool is_solid;

  friend bool operator==(const Pin& a, const Pin& b) {
    return a.point == b.point && a.is_solid == b.is_solid;
  }
};

// Throws `SR::File_error`.
SR::Input_kind kind_of(const Source& source);

// Whether it is one file of lines in the plane.
bool may_be_sketch(const Source& source);

// Throws `SR::File_error`.
struct Input {
  Input(const Source& source, const SR::Sheet_options& options);

  SR::Input_kind kind() const { return static_cast<SR::Input_kind>(content.index()); }

  std::variant<SR::Wire_frame, SR::Views, SR::Sketch, SR::Dual> content;
  std::optional<SR::Unit> unit;
  std::vector<SR::Diagnostic> notes;
  SR::Sheet_reading reading;
};

// The solids of an input. What costs more than finding them is made when it is first asked for.
class Answer {
public:
  // The input must outlive it.
  Answer(const Input& input, const std::vector<Pin>& pins, SR::Options options);

  const SR::Solutions& solutions() const { return *solutions_; }
  const std::optional<SR::Sketch_faces>& sketch() const { return sketch_; }
  const std::optional<SR::Dual_solutions>& dual() const { return dual_; }

  // Nothing if there are not so many.
  std::optional<SR::Solid> solid(std::size_t index);
  const SR::Stages& stages();
  const std::optional<SR::Structure>& structure();

private:
  std::optional<SR::Solutions> solutions_;
  std::optional<SR::Sketch_faces> sketch_;
  std::optional<SR::Dual_solutions> dual_;
  std::vector<SR::Solutions::Iterator> visited_;
  std::optional<SR::Stages> stages_;
  std::optional<SR::Structure> structure_;
};

}  // namespace fleshout::viewer
