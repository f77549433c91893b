// SPDX-License-Identifier: GPL-3.0-or-later
// The handling of files that the commands share.

#include "cli/commands.h"

#include <algorithm>

namespace fleshout::cli {

namespace {

namespace fs = std::filesystem;

fs::path numbered(const fs::path& path, std::size_t number) {
  return path.parent_path() /
         (path.stem().string() + "-" + std::to_string(number) + path.extension().string());
}

void check_outputs(const Arguments& arguments) {
  if (arguments.output) {
    (arguments.command == Command::unfold ? SR::check_flat_pattern_path
                                          : SR::check_solid_path)(*arguments.output);
    protect_inputs(arguments, *arguments.output);
  }
  if (arguments.graph) protect_inputs(arguments, *arguments.graph);
  if (arguments.explanation) {
    SR::check_explanation_path(*arguments.explanation);
    if (arguments.command == Command::unfold && arguments.output &&
        fs::weakly_canonical(*arguments.output) == fs::weakly_canonical(*arguments.explanation))
      throw Usage_error("-o and --explain need different files");
    protect_inputs(arguments, *arguments.explanation);
  }
}

template <class Input, class... More>
void write_explanation(const Arguments& arguments, const Input& input, const Report& report,
                       const More&... more) {
  if (!arguments.explanation) return;
  for (const Report::Solid& solid : report.solids) {
    if (std::error_code missing;
        solid.file && fs::equivalent(*solid.file, *arguments.explanation, missing)) {
      throw Usage_error(*solid.file + " holds a solid; choose another name for --explain");
    }
  }
  std::vector<SR::Diagnostic> marks = report.diagnostics;
  for (const SR::Repair& repair : report.relaxation.repairs)
    marks.push_back(describe(repair, report));
  SR::write_explanation(*arguments.explanation, input, marks, more...);
}

}  // namespace

std::string extension_of(const std::filesystem::path& path) {
  std::string extension = path.extension().string();
  std::transform(extension.begin(), extension.end(), extension.begin(),
                 [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return extension;
}

void protect_inputs(const Arguments& arguments, const fs::path& output) {
  std::error_code missing;
  const auto is_output = [&](const fs::path& input) {
    return fs::equivalent(input, output, missing);
  };
  if (std::any_of(arguments.inputs.begin(), arguments.inputs.end(), is_output) ||
      is_output(arguments.solid)) {
    throw Usage_error(output.string() +
                      " is an input, and will not be written over; choose another name");
  }
}

SR::Wire_frame_file read_edges(const Arguments& arguments, const SR::Sheet_options& options,
                               Report& report) {
  check_outputs(arguments);
  SR::Wire_frame_file file = SR::read_wire_frame(arguments.inputs[0], options);
  report.notes = std::move(file.notes);
  report.origin_name = file.wire_frame.origin_name;
  return file;
}

Sheet_file read_sheet(const Arguments& arguments, const SR::Sheet_options& options,
                      Report& report) {
  check_outputs(arguments);
  Sheet_file file;
  if (arguments.inputs.size() == 1 && extension_of(arguments.inputs[0]) != ".json")
    file.drawing = SR::read_drawing(arguments.inputs[0], options);
  if (file.drawing && file.drawing->is_annotated()) {
    if (options.on_layout) options.on_layout();
    file.lines = {{}, file.drawing->unit(), file.drawing->notes(), {}, file.drawing->reading()};
    if (!file.lines.reading.layout.empty())
      file.lines.notes.insert(file.lines.notes.begin(),
                              {"layout", file.lines.reading.layout, {}, {}});
  } else {
    file.lines = file.drawing ? SR::views_of(*std::exchange(file.drawing, {}), options)
                              : SR::read_views(arguments.inputs, options);
  }
  file.unit = report.unit = file.lines.unit;
  report.notes = std::move(file.lines.notes);
  if (!file.lines.reading.views.empty()) {
    report.sheet = file.lines.reading;
    report.sheet->strokes = {};
  }
  if (arguments.timings) report.attempts = std::move(file.lines.attempts);
  for (const SR::View& view : file.lines.views.views) report.view_names.push_back(view.name);
  return file;
}

SR::Sketch_file read_sketch(const Arguments& arguments, const SR::Sheet_options& options,
                            Report& report) {
  check_outputs(arguments);
  if (arguments.faces) {
    protect_inputs(arguments, *arguments.faces);
    if (arguments.explanation &&
        fs::weakly_canonical(*arguments.faces) == fs::weakly_canonical(*arguments.explanation))
      throw Usage_error("--faces and --explain need different files");
  }
  SR::Sketch_file file = SR::read_sketch(arguments.inputs[0], options);
  report.notes = std::move(file.notes);
  return file;
}

Dual_file read_planes(const Arguments& arguments, const SR::Sheet_options& /*options*/,
                      Report& /*report*/) {
  check_outputs(arguments);
  return {SR::read_dual(arguments.inputs[0])};
}

void take_account(std::optional<SR::Account> account, Report& report) {
  report.account = std::move(account);
  for (SR::Diagnostic& note : report.notes) {
    if (report.account && note.kind == "layout" && !report.account->reading.strokes.empty())
      note.message = report.account->reading.layout;
  }
}

void write_flat_patterns(const Arguments& arguments, Report& report) {
  if (!arguments.output) return;
  std::vector<fs::path> paths;
  for (std::size_t i = 1; i <= report.flats.size(); ++i) {
    const fs::path& path = paths.emplace_back(
        report.flats.size() == 1 ? *arguments.output : numbered(*arguments.output, i));
    protect_inputs(arguments, path);
    if (std::error_code missing;
        arguments.explanation && fs::equivalent(path, *arguments.explanation, missing))
      throw Usage_error(path.string() +
                        " is needed for a flat pattern; choose another name for --explain");
  }
  for (std::size_t i = 0; i < paths.size(); ++i) {
    SR::write_flat_pattern(paths[i], report.flats[i].pattern, report.flats[i].unit);
    report.flats[i].file = paths[i];
  }
}

void write_solids(const Arguments& arguments, const SR::Solutions& solutions,
                  std::optional<SR::Unit> unit, Watch& watch, Report& report) {
  if (arguments.most_solids == 0 || arguments.command == Command::unfold) return;
  const bool are_several = arguments.most_solids > 1 && solutions.status() != SR::Status::unique;
  watch.allow_grace();
  auto solid = solutions.begin();
  for (; solid != solutions.end() && (report.solids.empty() || watch.tick("writing")); ++solid) {
    if (!report.first) report.first = *solid;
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
    report.solids.push_back({path, solid->volume(), solid->number_of_faces(), solid->is_manifold(),
                             solid->true_volume()});
    if (report.solids.size() == arguments.most_solids) return;
  }
  if (solid != solutions.end() || solid.was_stopped()) {
    report.notes.push_back(
        {"stopped", "stopped after solid " + std::to_string(report.solids.size()), {}, {}});
  } else if (!report.solids.empty() && !report.sketch && !report.dual &&
             !report.solids[0].true_volume) {  // Their ranges end where their searches did.
    report.count = report.solids.size();
    report.count_is_exact = true;
  }
}

void explain(const Arguments& arguments, const SR::Wire_frame_file& file, const Report& report) {
  write_explanation(arguments, file.wire_frame, report);
}

void explain(const Arguments& arguments, const Sheet_file& file, const Report& report) {
  if (!arguments.explanation) return;
  if (!file.drawing) return write_explanation(arguments, file.lines, report, report.first);
  if (extension_of(*arguments.explanation) != ".svg")
    return write_explanation(arguments, SR::views_of(*file.drawing).views, report);
  // An account has the strokes of the solid, and all differences.
  Report whole = report;
  if (report.account) whole.diagnostics = report.account->differences;
  for (std::size_t i = 0;
       report.account && whole.diagnostics.empty() && i < report.account->assumptions.size(); ++i)
    whole.notes.push_back(
        {"guess",
         report.account->assumptions[i].name + ": " + report.account->assumptions[i].message,
         {},
         {}});
  write_explanation(arguments,
                    SR::Views_file{{},
                                   file.unit,
                                   whole.notes,
                                   {},
                                   report.account ? report.account->reading : file.lines.reading},
                    whole, std::nullopt);
}

void explain(const Arguments& arguments, const SR::Sketch_file& file, const Report& report) {
  write_explanation(arguments, file.sketch, report);
}

void explain(const Arguments& arguments, const Dual_file& /*file*/, const Report& /*report*/) {
  if (arguments.explanation) throw Usage_error("--explain: a dual has no lines to mark");
}

}  // namespace fleshout::cli
