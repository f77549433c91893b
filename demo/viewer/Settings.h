// SPDX-License-Identifier: GPL-3.0-or-later
// The options of the command, as the user has typed them.
#pragma once

#include <CGAL/Solid_reconstruction/IO.h>

#include <QString>

#include <map>
#include <vector>

namespace fleshout::viewer {

namespace SR = CGAL::Solid_reconstruction;

struct Setting {
  const char* name;  // That of the command's option.
  const char* label;
  const char* example;  // Null for a switch. Choices are parted by `|`.
  const char* kinds;    // The first letters of the kinds of input to which it applies.
  bool is_for_reading;
};

const std::vector<Setting>& all_settings();

// By name. A switch is there if it is on.
using Settings = std::map<QString, QString>;

// Those on which it depends what is read of a file.
Settings for_reading(Settings settings);

// Throws `SR::File_error` for a value that makes no sense.
struct Choices {
  explicit Choices(const Settings& settings);

  SR::Sheet_options reading;
  SR::Options solving;
  SR::Unfold_options unfolding;
  std::optional<SR::Unit> unit;
};

}  // namespace fleshout::viewer
