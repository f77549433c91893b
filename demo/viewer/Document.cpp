// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Document.h"

#include <QString>

#include <CGAL/Solid_reconstruction/from_views.h>
#include <CGAL/Solid_reconstruction/from_wire_frame.h>

namespace fleshout::viewer {

SR::Input_kind kind_of(const Source& source) {
  if (source.kind) return *source.kind;
  return source.files.size() > 1 ? SR::Input_kind::views : SR::guess_input_kind(source.files.at(0));
}

bool may_be_sketch(const Source& source) {
  const QString extension =
      QString::fromStdString(source.files.at(0).extension().string()).toLower();
  return source.files.size() == 1 && (extension == ".dxf" || extension == ".svg");
}

Input::Input(const Source& source, const SR::Sheet_options& options) {
  const std::filesystem::path& path = source.files.at(0);
  const auto take = [&](auto file, auto part) {
    content = std::move(file.*part);
    unit = file.unit;
    notes = std::move(file.notes);
  };
  switch (kind_of(source)) {
    case SR::Input_kind::wire_frame:
      take(SR::read_wire_frame(path, options), &SR::Wire_frame_file::wire_frame);
      break;
    case SR::Input_kind::sketch:
      take(SR::read_sketch(path, options), &SR::Sketch_file::sketch);
      break;
    case SR::Input_kind::dual:
      content = SR::read_dual(path);
      break;
    case SR::Input_kind::views:
      try {
        SR::Views_file file = SR::read_views(source.files, options);
        reading = std::move(file.reading);
        take(std::move(file), &SR::Views_file::views);
      } catch (const SR::Reading_stopped&) {
        throw;
      } catch (const SR::File_error& error) {
        if (source.kind || !may_be_sketch(source) || !options.struck_out.empty() || options.scale ||
            options.thickness || options.angle)
          throw;
        take(SR::read_sketch(path, options), &SR::Sketch_file::sketch);
        notes.push_back(
            {"layout",
             std::string("taken for one line drawing, as it is no sheet of views: ") + error.what(),
             {},
             {}});
      }
  }
}

Answer::Answer(const Input& input, const std::vector<Pin>& pins, SR::Options options) {
  for (const Pin& pin : pins)
    (pin.is_solid ? options.solid_points : options.empty_points).push_back(pin.point);
  if (const auto* const edges = std::get_if<SR::Wire_frame>(&input.content)) {
    solutions_ = SR::from_wire_frame(*edges, options);
  } else if (const auto* const views = std::get_if<SR::Views>(&input.content)) {
    solutions_ = SR::from_views(*views, options);
  } else if (const auto* const sketch = std::get_if<SR::Sketch>(&input.content)) {
    const SR::Sketch_solutions found = SR::from_sketch(*sketch, options);
    sketch_ = found.faces();
    solutions_ = found;
  } else {
    solutions_ = dual_.emplace(SR::from_dual(std::get<SR::Dual>(input.content), options));
  }
  if (!solutions_->empty()) visited_.push_back(solutions_->begin());
}

std::optional<SR::Solid> Answer::solid(std::size_t index) {
  while (!visited_.empty() && visited_.size() <= index) {
    SR::Solutions::Iterator next = std::next(visited_.back());
    if (next == solutions_->end()) break;
    visited_.push_back(std::move(next));
  }
  return index < visited_.size() ? std::optional(*visited_[index]) : std::nullopt;
}

const SR::Stages& Answer::stages() {
  if (!stages_) stages_ = solutions_->stages();
  return *stages_;
}

const std::optional<SR::Structure>& Answer::structure() {
  if (!structure_) structure_ = SR::structure_of(*solutions_);
  return structure_;
}

}  // namespace fleshout::viewer
