// SPDX-License-Identifier: GPL-3.0-or-later
// The commands that find solids.

#include "cli/Backstop.h"
#include "cli/Watch.h"
#include "cli/commands.h"

#include <CGAL/Solid_reconstruction/from_views.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

#include <algorithm>

namespace fleshout::cli {
namespace {

std::string headline(const Report& report) {
  if (report.count == 0) return "";
  std::string count = report.count.get_str();
  // Cutting digits off keeps a lower bound one.
  if (!report.count_is_exact && count.size() > 15)
    count = count.substr(0, 1) + "e" + std::to_string(count.size() - 1);
  const bool is_guess = std::any_of(
      report.diagnostics.begin(), report.diagnostics.end(),
      [](const SR::Diagnostic& own) { return own.kind == "flat_curve" || own.kind == "guess"; });
  if (report.count_is_exact) return count + (report.count == 1 ? " solid fits" : " solids fit");
  return "at least " + count + (report.count == 1 ? " solid fits" : " solids fit") +
         " (a lower bound: " +
         (is_guess ? "a depth cannot be known)" : "they were not counted to the end)");
}

std::string advice(const Arguments& arguments, const Report& report) {
  if (report.account)
    return std::string("No solid was written. --repair writes this one as a draft") +
           (arguments.explanation ? "." : ", and --explain FILE.svg shows where it differs.");
  const std::string& kind = report.diagnostics.at(0).kind;
  const auto is_flat = [](const SR::Diagnostic& own) { return own.kind == "flat_drawing"; };
  if (std::any_of(report.diagnostics.begin(), report.diagnostics.end(), is_flat))
    return "try the command views, or sketch for a pictorial drawing";
  if (report.dual || ((kind == "unsupported_surface" || kind == "too_large") &&
                      arguments.command == Command::views))
    return "";
  std::string text;
  const auto suggest = [&](const char* part) {
    text += (text.empty() ? "try " : "; ") + std::string(part);
  };
  if (!arguments.explanation) suggest("--explain FILE.svg, which shows where");
  if (kind == "not_manifold" || kind == "not_connected" || arguments.hull) return text;
  if (!arguments.options.repair && !report.sketch) suggest("--repair, which adds or drops edges");
  if (arguments.options.strict)
    suggest("without --strict, which allows for rounding, seams and wrong line types");
  return text;
}

Exit_status exit_status_of(const Report& report) {
  if (report.count > 0) return Exit_status::success;
  if (report.status == SR::Status::none) return Exit_status::no_solid;
  return report.status == SR::Status::stopped ? Exit_status::stopped : Exit_status::bad_input;
}

// `read(options)` gives a file, and `solve(file, options)` its solutions.
template <class Read, class Solve>
void run_solving(const Arguments& arguments, Report& report, Read read, Solve solve) {
  Watch watch(arguments.options.time_limit);
  SR::Options options = arguments.options;
  options.time_limit.reset();  // The watch counts the time of reading too.
  options.progress = [&](const SR::Progress& progress) { return watch.tick(progress.stage); };
  SR::Sheet_options read_options = arguments.reading;
  std::optional<Watch::Seconds> layout_start;
  read_options.go_on = [&] { return watch.tick(report.activity); };
  std::optional<Backstop> backstop;
  if (arguments.options.time_limit) {
    backstop.emplace(*arguments.options.time_limit + Watch::grace, [stopped = report]() mutable {
      set_stopped(stopped);
      return static_cast<int>(print(stopped));
    });
  }
  read_options.on_layout = [&] {
    backstop.reset();
    report.activity = "finding the layout";
    layout_start = watch.elapsed();
  };

  const auto file = read(arguments, read_options, report);
  backstop.reset();
  const Watch::Seconds reading = watch.elapsed();
  const SR::Solutions solutions = solve(file, options);
  const Watch::Seconds solved = watch.elapsed();
  report.status = solutions.status();
  report.count = solutions.count();
  report.count_is_exact = solutions.count_is_exact();
  report.stages = solutions.stage_counts();
  report.diagnostics.insert(report.diagnostics.begin(), solutions.diagnostics().begin(),
                            solutions.diagnostics().end());
  report.relaxation = solutions.relaxation();
  take_account(solutions.account(), report);
  if (report.status == SR::Status::none) {
    report.diagnostic_prefix = "no solid: ";
    report.advice = advice(arguments, report);
  }

  write_solids(arguments, solutions, arguments.unit ? arguments.unit : file.unit, watch, report);
  explain(arguments, file, report);
  if (report.count < report.solids.size()) report.count = report.solids.size();
  if (report.count > 1) report.status = SR::Status::ambiguous;
  if (report.count == 1 && report.count_is_exact) report.status = SR::Status::unique;
  report.headline = arguments.hull && report.count > 0
                        ? "the hull, which contains every solid that fits"
                        : headline(report);
  report.exit_status = exit_status_of(report);
  if (arguments.timings) {
    report.timings = solutions.stage_times();
    if (layout_start)
      report.timings.insert(report.timings.begin(), {"layout", reading - *layout_start});
    report.timings.insert(report.timings.begin(), {"reading", layout_start.value_or(reading)});
    report.attempts.insert(report.attempts.end(), solutions.attempts().begin(),
                           solutions.attempts().end());
    report.timings.push_back({"writing", watch.elapsed() - solved});
  }
}

}  // namespace

void run_wire(const Arguments& arguments, Report& report) {
  run_solving(arguments, report, read_edges,
              [&](const SR::Wire_frame_file& file, const SR::Options& options) {
                SR::Solutions solutions = SR::from_wire_frame(file.wire_frame, options);
                if (arguments.why || arguments.graph)
                  report.structure = SR::structure_of(solutions);
                return solutions;
              });
  if (report.structure && arguments.graph) SR::write_structure(*arguments.graph, *report.structure);
  if (!report.structure && report.count > 0 && (arguments.why || arguments.graph))
    report.notes.push_back({"stopped", "stopped before the structure graph was known", {}, {}});
}

void run_views(const Arguments& arguments, Report& report) {
  run_solving(
      arguments, report, read_sheet, [&](const Sheet_file& file, const SR::Options& options) {
        if (!file.drawing)
          return (arguments.hull ? SR::hull_of_views : SR::from_views)(file.lines.views, options);
        return arguments.hull ? SR::hull_of_views(SR::views_of(*file.drawing).views, options)
                              : SR::from_drawing(*file.drawing, options);
      });
}

void run_sketch(const Arguments& arguments, Report& report) {
  run_solving(arguments, report, cli::read_sketch,
              [&](const SR::Sketch_file& file, const SR::Options& options) {
                SR::Sketch_solutions solutions = SR::from_sketch(file.sketch, options);
                report.sketch = solutions.faces();
                return solutions;
              });
  const SR::Sketch_faces& faces = *report.sketch;
  if (arguments.faces && !faces.interpretations.empty())
    SR::write_faces(*arguments.faces, faces.vertices, faces.interpretations[0]);
}

void run_dual(const Arguments& arguments, Report& report) {
  run_solving(arguments, report, read_planes,
              [&](const Dual_file& file, const SR::Options& options) {
                return report.dual.emplace(SR::from_dual(file.dual, options));
              });
}

void run_unfold(const Arguments& arguments, Report& report) {
  std::size_t faults = 0;
  const auto take = [&](SR::Unfolding unfolding, std::optional<SR::Unit> unit) {
    for (SR::Flat_pattern& flat : unfolding.flats)
      report.flats.push_back({std::move(flat), arguments.unit ? arguments.unit : unit});
    report.diagnostics = std::move(unfolding.diagnostics);
    faults = report.diagnostics.size();
  };
  const std::string extension = extension_of(arguments.inputs[0]);
  if (extension == ".pdf" || extension == ".svg") {
    run_solving(arguments, report, read_sheet, [&](const Sheet_file& file, SR::Options options) {
      // A draft would give a blank that is wrong.
      options.repair = options.repair && !file.drawing;
      SR::Solutions solutions = file.drawing ? SR::from_drawing(*file.drawing, options)
                                             : SR::from_views(file.lines.views, options);
      if (!solutions.empty()) take(SR::unfold(*solutions.begin(), arguments.sheet), file.unit);
      return solutions;
    });
  } else {
    run_solving(arguments, report, read_edges,
                [&](const SR::Wire_frame_file& file, const SR::Options& options) {
                  SR::Unfolded_solutions unfolded =
                      SR::unfold(file.wire_frame, options, arguments.sheet);
                  take(std::move(unfolded.unfolding), file.unit);
                  return unfolded.solutions;
                });
  }
  if (!report.flats.empty()) {
    write_flat_patterns(arguments, report);
    // Half the thickness is the most that a real bend gives.
    if (2 * arguments.sheet.k_factor > 1)
      report.notes.push_back({"k_factor",
                              "a K-factor above 0.5 is unusual; if this is the factor k of DIN "
                              "6935, which is twice ours, give half of it",
                              {},
                              {}});
    if (report.count > 1) report.headline += "; the first that is a sheet was unfolded";
  } else if (report.count > 0) {
    // Why there is no flat pattern comes before the notes on the solid.
    std::rotate(report.diagnostics.begin(),
                report.diagnostics.end() - static_cast<std::ptrdiff_t>(faults),
                report.diagnostics.end());
    report.exit_status =
        report.diagnostics.at(0).kind == "stopped" ? Exit_status::stopped : Exit_status::no_solid;
    report.diagnostic_prefix = "no flat pattern: ";
    report.headline.clear();
  }
}

}  // namespace fleshout::cli
