// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "cli/Arguments.h"

#include <CGAL/Solid_reconstruction/Solutions.h>
#include <CGAL/Solid_reconstruction/from_dual.h>

#include <optional>
#include <ostream>
#include <string>
#include <vector>

namespace fleshout::cli {

enum class Exit_status { success = 0, no_solid = 1, bad_input = 2, stopped = 3 };

// What a command has to say, to people or as JSON.
struct Report {
  struct Solid {
    std::optional<std::string> file;
    SR::Rational volume;
    std::size_t faces;
    bool is_manifold;
    std::optional<double> true_volume = {};
  };

  struct Flat {
    SR::Flat_pattern pattern;
    std::optional<SR::Unit> unit;
    std::optional<std::string> file = {};
  };

  Exit_status exit_status = Exit_status::bad_input;
  bool is_json = false;
  std::string subject;   // The file that the report is about.
  std::string headline;  // The answer in a sentence, unless it is a failure.

  SR::Status status = SR::Status::invalid;
  SR::Integer count;
  bool count_is_exact = true;
  std::vector<Solid> solids;
  std::optional<SR::Solid> first;
  SR::Stage_counts stages;
  SR::Relaxation relaxation;
  std::optional<SR::Sketch_faces> sketch;
  std::optional<SR::Dual_solutions> dual;
  std::optional<SR::Structure> structure;
  std::optional<SR::Sheet_reading> sheet;  // Without its strokes.
  std::optional<SR::Unit> unit;            // Of that.
  std::optional<SR::Account> account;      // If that is annotated.
  bool is_check = false;
  std::vector<Flat> flats;  // The largest first.
  std::string origin_name = "line ";
  std::vector<std::string> view_names;
  std::string activity = "reading";  // Until the input is known.
  std::vector<SR::Stage_time> timings;
  std::vector<SR::Attempt_record> attempts;
  std::vector<SR::Diagnostic> notes;        // On what was read and written.
  std::vector<SR::Diagnostic> diagnostics;  // On the answer.
  std::string diagnostic_prefix;
  std::string advice;  // What to try next, for people.
  std::optional<std::string> error;
};

// Such as "added the edge from (0, 0, 0) to (1, 0, 0)".
SR::Diagnostic describe(const SR::Repair& repair, const Report& report);

// The parts of the summary for `--why` and for `unfold`.
void print_structure(const Report& report, std::ostream& out);
void print_flat_patterns(const Report& report, std::ostream& out);

// The whole summary, for a report that has an account.
void print_account(const Report& report, std::ostream& out, std::ostream& errors);

// For a run that has ended before its input was known.
void set_stopped(Report& report);

// In the form that was asked for. Returns the status with which to end.
Exit_status print(Report& report);

void print_json(const Report& report, std::ostream& out);
void print_summary(const Report& report, std::ostream& out, std::ostream& errors);

}  // namespace fleshout::cli
