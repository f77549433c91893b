// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Session.h"

#include "viewer/flat_scenes.h"
#include "viewer/sheet_scene.h"
#include "viewer/stage_scenes.h"

#include <CGAL/Solid_reconstruction/drawing.h>

#include <algorithm>

namespace fleshout::viewer {
namespace {

QString count_of(const SR::Solutions& solutions) {
  if (solutions.empty())
    return solutions.status() == SR::Status::stopped ? "Stopped before a solid was found"
                                                     : "No solid fits";
  std::string digits = solutions.count().get_str();
  const bool is_long = digits.size() > 15;
  if (is_long) digits = digits.substr(0, 1) + "e" + std::to_string(digits.size() - 1);
  return (solutions.count_is_exact() && !is_long ? "" : "At least ") +
         QString::fromStdString(digits) + (digits == "1" ? " solid fits" : " solids fit");
}

void add_messages(const std::vector<SR::Diagnostic>& diagnostics, Frame& frame) {
  for (const SR::Diagnostic& diagnostic : diagnostics)
    frame.messages << QString::fromStdString(diagnostic.message);
}

void add_liberties(const SR::Relaxation& relaxation, Frame& frame) {
  if (relaxation.tolerance > 0)
    frame.messages << QString("with a tolerance of %1").arg(relaxation.tolerance);
  if (relaxation.polylines) frame.messages << "with chains of short lines taken for curves";
  if (relaxation.line_types_ignored) frame.messages << "with line types ignored";
  if (relaxation.hidden_lines) frame.messages << "with hidden lines left out";
  if (relaxation.conventions)
    frame.messages << "with lines read as threads, tangent lines or seams";
  if (!relaxation.repairs.empty())
    frame.messages << QString("with repairs: %L1 added or dropped").arg(relaxation.repairs.size());
  if (relaxation.flat_edges) frame.messages << "with edges allowed to lie flat on the surface";
}

void add_scene(Scene scene, Frame& frame) {
  frame.scenes.push_back(std::make_shared<const Scene>(std::move(scene)));
}

// Turns a solid that was lifted from a sketch so that it is first seen as it was drawn.
void face_the_eye(Scene& scene) {
  const auto turned = [](const QVector3D& v) {
    return usual_right * v.x() + usual_up * v.y() + usual_eye * v.z();
  };
  for (Scene::Corner& corner : scene.opaque)
    corner = {turned(corner.place), turned(corner.normal), {}, corner.colour};
  for (std::vector<Scene::Corner>& lines : scene.lines) {
    for (Scene::Corner& end : lines) end.place = turned(end.place);
  }
  for (Scene::Fold& fold : scene.folds)
    fold = {{turned(fold.ends[0]), turned(fold.ends[1])},
            {turned(fold.normals[0]), turned(fold.normals[1])}};
}

Scene scene_of(const Input& input, const std::vector<SR::Diagnostic>& marks, const Chart& chart,
               const std::optional<SR::Solid>& solid = {}) {
  if (const auto* const edges = std::get_if<SR::Wire_frame>(&input.content))
    return wire_frame_scene(*edges, marks, chart);
  if (const auto* const views = std::get_if<SR::Views>(&input.content))
    return input.reading.strokes.empty() ? views_scene(*views, marks)
                                         : sheet_scene(input.reading, *views, marks, solid);
  if (const auto* const sketch = std::get_if<SR::Sketch>(&input.content))
    return sketch_scene(*sketch, marks);
  return dual_scene(std::get<SR::Dual>(input.content), marks);
}

Chart chart_of(const Input& input) {
  const auto* const edges = std::get_if<SR::Wire_frame>(&input.content);
  return edges != nullptr ? Chart(SR::faceted(*edges).vertices) : Chart();
}

}  // namespace

void Session::preview(Scene scene, Frame& frame) const {
  frame.scenes.clear();
  add_scene(std::move(scene), frame);
  on_preview_(frame);
}

// Finding the views of a sheet takes long, so its lines are shown before that.
void Session::read(const Request& request, SR::Sheet_options options, Frame& frame) {
  answer_.reset();
  input_.reset();
  frame.kind = kind_of(request.source);
  options.go_on = [this] { return go_on_("reading"); };
  options.on_layout = [&] {
    if (!may_be_sketch(request.source)) return;
    Scene lines = sketch_scene(SR::read_sketch(request.source.files[0], options).sketch, {});
    lines.title = "The sheet";
    preview(std::move(lines), frame);
  };
  options.on_strokes = [&](const SR::Sheet_reading& reading) {
    frame.sheet = chart_of(reading);
    preview(sheet_scene(reading, {}, {}, std::nullopt), frame);
  };
  input_.emplace(request.source, options);
}

void Session::bring_up_to_date(const Request& request, Frame& frame) {
  choices_ = Choices(request.settings);
  const Request before = std::exchange(done_, request);
  if (!input_ || !(before.source == request.source) ||
      for_reading(before.settings) != for_reading(request.settings))
    read(request, choices_.reading, frame);
  frame.kind = input_->kind();
  frame.sheet = chart_of(input_->reading);
  if (!choices_.unit) choices_.unit = input_->unit;
  if (answer_ && before.pins == request.pins && before.settings == request.settings) return;
  if (!answer_) preview(scene_of(*input_, {}, chart_of(*input_)), frame);
  SR::Options options = choices_.solving;
  options.progress = [this](const SR::Progress& progress) { return go_on_(progress.stage); };
  answer_.emplace(*input_, request.pins, options);
  if (input_->kind() == SR::Input_kind::wire_frame) {
    chart_ = chart_of(*input_);
  } else if (input_->kind() == SR::Input_kind::views && !is_curved()) {
    chart_ = Chart(answer_->stages().vertices);
  } else {
    chart_ = answer_->solid(0) ? Chart(answer_->solid(0)->vertices()) : Chart();
  }
}

// Also for views that were fitted, which have none of the paper's stages.
bool Session::is_curved() {
  const SR::Solutions& solutions = answer_->solutions();
  if (input_->kind() > SR::Input_kind::views) return false;
  if (!solutions.empty() && (solutions.relaxation().chord > 0 || answer_->solid(0)->true_volume()))
    return true;
  return solutions.empty() && answer_->stages().vertices.empty();
}

std::vector<Stage> Session::stages() {
  std::vector<Stage> all{Stage::input};
  const SR::Stage_counts& counts = answer_->solutions().stage_counts();
  if (input_->kind() <= SR::Input_kind::views) {
    // A curved wire frame has no planar graphs or cutting edges, and its faces are only those
    // chosen.
    const bool has_planes = counts.virtual_faces > 0 && !is_curved();
    if (has_planes) all.insert(all.end(), {Stage::plane, Stage::faces});
    if (has_planes && counts.virtual_blocks > 1) all.push_back(Stage::cutting);
    if (counts.virtual_blocks > 1) all.push_back(Stage::blocks);
  }
  if (answer_->sketch() && !answer_->sketch()->interpretations.empty()) all.push_back(Stage::faces);
  if (!answer_->solutions().empty()) all.push_back(Stage::solid);
  if (!answer_->solutions().empty() && input_->kind() <= SR::Input_kind::views)
    all.push_back(Stage::flat);
  return all;
}

Scene Session::input_scene(std::size_t solid) {
  const SR::Solutions& solutions = answer_->solutions();
  Scene scene = scene_of(*input_, solutions.diagnostics(), chart_, answer_->solid(solid));
  if (solutions.status() == SR::Status::none) scene.title += " (no solid fits)";
  return scene;
}

void Session::add_engine_stage(Frame& frame) {
  const SR::Stages& found = answer_->stages();
  if (frame.stage == Stage::faces) return add_scene(faces_scene(found, chart_), frame);
  if (frame.stage == Stage::cutting) return add_scene(cutting_scene(found, chart_), frame);
  if (frame.stage == Stage::plane) {
    const std::vector<std::size_t> planes = planes_of(found);
    frame.number = std::min(frame.number, planes.size() - 1);
    frame.has_next = frame.number + 1 < planes.size();
    frame.position = QString("Plane %L1 of %L2").arg(frame.number + 1).arg(planes.size());
    return add_scene(plane_scene(found, planes[frame.number], chart_), frame);
  }
  const std::optional<SR::Structure>& structure = answer_->structure();
  add_scene(blocks_scene(found, structure, chart_), frame);
  for (std::size_t i = 0; structure && i < structure->blocks.size(); ++i)
    frame.free_points.push_back(structure->blocks[i].state == SR::Block_state::free
                                    ? structure->blocks[i].point
                                    : std::nullopt);
}

void Session::add_flat_pattern(Frame& frame, const Request& request, const SR::Solid& solid,
                               Scene& part) {
  const SR::Unfolding unfolding = SR::unfold(solid, choices_.unfolding);
  add_messages(unfolding.diagnostics, frame);
  for (const SR::Diagnostic& mark : unfolding.diagnostics) part.mark(mark, chart_);
  frame.can_save = unfolding.flat.has_value();
  if (!unfolding.flat) part.title = "This solid has no flat pattern";
  add_scene(std::move(part), frame);
  if (unfolding.flat) add_scene(flat_pattern_scene(*unfolding.flat), frame);
  if (unfolding.flat && request.save_as)
    SR::write_flat_pattern(*request.save_as, *unfolding.flat, choices_.unit);
}

void Session::add_solid(Frame& frame, const Request& request) {
  while (!answer_->solid(frame.number)) frame.number /= 2;
  const SR::Solid solid = *answer_->solid(frame.number);
  const SR::Solutions& solutions = answer_->solutions();
  frame.has_next = solutions.count() > frame.number + 1 ||
                   (!solutions.count_is_exact() && answer_->solid(frame.number + 1));
  frame.position = QString("Solid %L1").arg(frame.number + 1);
  if (solutions.count_is_exact() && solutions.count().fits_ulong_p())
    frame.position += QString(" of %L1").arg(solutions.count().get_ui());
  std::vector<QString> labels;
  if (answer_->dual() && frame.number == 0 && solid.number_of_faces() <= 40) {
    for (const std::size_t face : answer_->dual()->face_numbers())
      labels.push_back(QString::number(face));
  }
  Scene scene = solid_scene(solid, labels, chart_);
  scene.title = frame.position + QString(solid.true_volume() ? ": %L1 facets, volume %L2%3"
                                                             : ": %L1 faces, volume %L2%3")
                                     .arg(solid.number_of_faces())
                                     .arg(solid.true_volume().value_or(solid.volume().get_d()))
                                     .arg(solid.is_manifold() ? "" : ", not manifold");
  if (answer_->sketch()) face_the_eye(scene);
  if (frame.stage == Stage::flat) return add_flat_pattern(frame, request, solid, scene);
  add_scene(std::move(scene), frame);
  frame.can_save = true;
  if (request.save_as) add_messages(SR::write_solid(*request.save_as, solid, input_->unit), frame);
}

void Session::fill(const Request& request, Frame& frame) {
  bring_up_to_date(request, frame);
  frame.scenes.clear();
  for (const std::filesystem::path& file : request.source.files) {
    if (std::error_code missing;
        request.save_as && std::filesystem::equivalent(file, *request.save_as, missing))
      throw SR::File_error(file.string() + " is an input, and will not be written over");
  }
  frame.count = count_of(answer_->solutions());
  frame.has_no_solid = answer_->solutions().empty();
  add_messages(answer_->solutions().diagnostics(), frame);
  add_liberties(answer_->solutions().relaxation(), frame);
  add_messages(input_->notes, frame);
  if (answer_->solutions().status() == SR::Status::invalid)
    throw SR::File_error(frame.messages.takeFirst().toStdString());
  frame.stages = stages();
  const bool has_stage = std::count(frame.stages.begin(), frame.stages.end(), request.stage) != 0;
  frame.stage = has_stage ? request.stage : Stage::input;
  frame.number = request.number;
  go_on_("drawing");
  const std::optional<SR::Sketch_faces>& sketch = answer_->sketch();
  if (sketch && frame.stage != Stage::input) {
    frame.number = std::min(frame.number, sketch->interpretations.size() - 1);
    if (frame.stage == Stage::faces) add_scene(input_scene(), frame);
    add_scene(sketch_faces_scene(sketch->vertices, sketch->interpretations[frame.number]), frame);
    frame.has_next = frame.number + 1 < sketch->interpretations.size();
    frame.position = QString("Interpretation %L1 of %L2")
                         .arg(frame.number + 1)
                         .arg(sketch->interpretations.size());
  } else if (frame.stage == Stage::input ||
             (input_->kind() != SR::Input_kind::wire_frame && frame.stage != Stage::flat)) {
    add_scene(input_scene(frame.stage == Stage::solid ? frame.number : 0), frame);
  }
  if (frame.stage >= Stage::solid) add_solid(frame, request);
  if (frame.stage > Stage::input && frame.stage < Stage::solid && !sketch) add_engine_stage(frame);
  if (request.save_as)
    frame.messages.prepend("saved as " + QString::fromStdString(request.save_as->string()));
}

Frame Session::show(const Request& request) {
  Frame frame;
  try {
    fill(request, frame);
  } catch (const std::exception& error) {
    frame.error = QString::fromStdString(error.what());
    frame.keeps_last = request.save_as || !frame.kind;
  }
  return frame;
}

Scene preview_of(const Source& source) {
  const Input input(source, {});
  if (const auto* const dual = std::get_if<SR::Dual>(&input.content)) {
    const SR::Dual_solutions solutions = SR::from_dual(*dual);
    if (!solutions.empty())
      return solid_scene(*solutions.begin(), {}, Chart(solutions.begin()->vertices()));
  }
  return scene_of(input, {}, chart_of(input));
}

}  // namespace fleshout::viewer
