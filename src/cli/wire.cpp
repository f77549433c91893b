// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Watch.h"
#include "cli/commands.h"

#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace fleshout::cli {
namespace {

namespace fs = std::filesystem;

fs::path numbered(const fs::path& path, std::size_t number) {
  return path.parent_path() /
         (path.stem().string() + "-" + std::to_string(number) + path.extension().string());
}

void write_solids(const Arguments& arguments, const SR::Solutions& solutions,
                  std::optional<SR::Unit> unit, Watch& watch, Report& report) {
  if (arguments.most_solids == 0) return;
  const bool are_several = arguments.most_solids > 1 && solutions.status() != SR::Status::unique;
  watch.allow_grace();
  auto solid = solutions.begin();
  for (; solid != solutions.end() && (report.solids.empty() || watch.tick("writing")); ++solid) {
    std::optional<fs::path> path = arguments.output;
    if (path) {
      if (are_several) path = numbered(*path, report.solids.size() + 1);
      protect_inputs(arguments, *path);
      for (SR::Diagnostic& warning : SR::write_solid(*path, *solid, unit)) {
        warning.message = path->string() + ": " + warning.message +
                          (warning.kind == "no_unit" ? "; --unit sets it" : "");
        report.notes.push_back(std::move(warning));
      }
    }
    report.solids.push_back(
        {path, solid->volume(), solid->number_of_faces(), solid->is_manifold()});
    if (report.solids.size() == arguments.most_solids) return;
  }
  if (solid != solutions.end() || solid.was_stopped()) {
    report.notes.push_back(
        {"stopped", "stopped after solid " + std::to_string(report.solids.size()), {}, {}});
  } else if (!report.solids.empty()) {
    report.count = report.solids.size();
    report.count_is_exact = true;
  }
}

std::string headline(const Report& report) {
  if (report.count == 0) return "";
  std::string count = report.count.get_str();
  // Cutting digits off keeps a lower bound one.
  if (!report.count_is_exact && count.size() > 15)
    count = count.substr(0, 1) + "e" + std::to_string(count.size() - 1);
  if (report.count_is_exact) return count + (report.count == 1 ? " solid fits" : " solids fit");
  return "at least " + count + (report.count == 1 ? " solid fits" : " solids fit") +
         " (a lower bound: they were not counted to the end)";
}

std::string advice(const Arguments& arguments, const Report& report) {
  const std::string& kind = report.diagnostics.at(0).kind;
  std::string text;
  const auto suggest = [&](const char* part) {
    text += (text.empty() ? "try " : "; ") + std::string(part);
  };
  if (!arguments.explanation) suggest("--explain FILE.svg, which shows where");
  if (kind == "not_manifold" || kind == "not_connected") return text;
  if (!arguments.options.repair) suggest("--repair, which adds or drops edges");
  if (arguments.options.strict) suggest("without --strict, if the file is rounded or has seams");
  return text;
}

Exit_status exit_status_of(const Report& report) {
  if (report.count > 0) return Exit_status::success;
  if (report.status == SR::Status::none) return Exit_status::no_solid;
  return report.status == SR::Status::stopped ? Exit_status::stopped : Exit_status::bad_input;
}

}  // namespace

void run_wire(const Arguments& arguments, Report& report) {
  Watch watch(arguments.options.time_limit);
  SR::Options options = arguments.options;
  options.time_limit.reset();  // The watch counts the time of reading too.
  options.progress = [&](const SR::Progress& progress) { return watch.tick(progress.stage); };

  SR::Read_options read_options = arguments.reading;
  read_options.go_on = [&] { return watch.tick("reading"); };
  const SR::Wire_frame_file file = read_input(arguments, read_options, report);
  const Watch::Seconds reading = watch.elapsed();

  const SR::Solutions solutions = SR::from_wire_frame(file.wire_frame, options);
  const Watch::Seconds solved = watch.elapsed();
  report.status = solutions.status();
  report.count = solutions.count();
  report.count_is_exact = solutions.count_is_exact();
  report.stages = solutions.stage_counts();
  report.diagnostics = solutions.diagnostics();
  report.relaxation = solutions.relaxation();
  if (report.status == SR::Status::none) {
    report.diagnostic_prefix = "no solid: ";
    report.advice = advice(arguments, report);
  }

  write_solids(arguments, solutions, arguments.unit ? arguments.unit : file.unit, watch, report);
  explain(arguments, file.wire_frame, report);
  if (report.count < report.solids.size()) report.count = report.solids.size();
  if (report.count > 1) report.status = SR::Status::ambiguous;
  if (report.count == 1 && report.count_is_exact) report.status = SR::Status::unique;
  report.headline = headline(report);
  report.exit_status = exit_status_of(report);
  if (arguments.timings) {
    report.timings = solutions.stage_times();
    report.timings.insert(report.timings.begin(), {"reading", reading});
    report.timings.push_back({"writing", watch.elapsed() - solved});
  }
}

}  // namespace fleshout::cli
