// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/Options.h>

#include <cstddef>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <vector>

namespace fleshout::cli {

namespace SR = CGAL::Solid_reconstruction;

enum class Command { wire, views, sketch, dual, unfold, derive, check };

struct Arguments {
  Command command = Command::wire;
  std::vector<std::filesystem::path> inputs;
  std::filesystem::path solid;  // For `check`.
  std::optional<std::filesystem::path> output;
  std::optional<std::filesystem::path> explanation;
  std::optional<std::filesystem::path> faces;
  std::optional<std::filesystem::path> graph;
  bool why = false;
  SR::Unfold_options sheet;
  std::optional<SR::Unit> unit;
  std::size_t most_solids = 1;
  bool hull = false;
  std::optional<SR::Input_kind> kind;  // Of the input that `derive` makes, or `check` is given.
  bool timings = false;
  SR::Sheet_options reading;
  SR::Options options;
};

class Usage_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// Nothing if help or the version was asked for, which it has printed. Throws `Usage_error`.
std::optional<Arguments> parse_arguments(int argc, const char* const* argv);

// Is known even if the arguments cannot be parsed.
bool asks_for_json(int argc, const char* const* argv);

}  // namespace fleshout::cli
