// SPDX-License-Identifier: GPL-3.0-or-later
// From what the user asks to see, to the scenes and the text that show it. It needs no window.
#pragma once

#include "viewer/Document.h"
#include "viewer/Settings.h"

#include <QStringList>

#include <memory>

namespace fleshout::viewer {

enum class Stage { input, plane, faces, cutting, blocks, solid, flat };

constexpr std::array<const char*, 7> stage_names{"input",  "plane", "faces", "cutting",
                                                 "blocks", "solid", "flat"};

struct Request {
  Source source;
  std::vector<Pin> pins;
  Stage stage = Stage::input;  // The input is shown for one that the file does not have.
  std::size_t number = 0;      // Of the solid, the plane or the interpretation.
  std::optional<std::filesystem::path> save_as;  // For the solid, or the flat pattern.
  Settings settings = {};
};

struct Frame {
  std::vector<std::shared_ptr<const Scene>>
      scenes;                 // One, or two side by side. After an error, at most the input.
  std::vector<Stage> stages;  // Those that there is something to show of.
  Stage stage = Stage::input;
  std::size_t number = 0;
  bool has_next = false;
  QString position;  // Such as "Solid 2 of 3".
  QString count;     // Such as "3 solids fit".
  QStringList messages;
  QString error;            // Why the request could not be carried out.
  bool keeps_last = false;  // The error leaves what is shown as it is, as one in saving does.
  bool has_no_solid = false;
  std::optional<SR::Input_kind> kind;
  Chart sheet;  // Of a scene that is one.
  bool can_save = false;
  std::vector<std::optional<SR::Point>> free_points;  // For each block that is free.
};

class Session {
public:
  // `go_on(stage)` is asked from time to time, from any thread. `on_preview` gets the input as soon
  // as there is something to see of it.
  Session(std::function<bool(std::string_view)> go_on, std::function<void(Frame)> on_preview)
      : go_on_(std::move(go_on)), on_preview_(std::move(on_preview)) {}

  Frame show(const Request& request);

  // What was cut short is to be solved anew.
  void forget_answer() { answer_.reset(); }

private:
  void read(const Request& request, SR::Sheet_options options, Frame& frame);
  void bring_up_to_date(const Request& request, Frame& frame);
  void fill(const Request& request, Frame& frame);
  void preview(Scene scene, Frame& frame) const;
  bool is_curved();
  std::vector<Stage> stages();
  Scene input_scene(std::size_t solid = 0);
  void add_engine_stage(Frame& frame);
  void add_solid(Frame& frame, const Request& request);
  void add_flat_pattern(Frame& frame, const Request& request, const SR::Solid& solid, Scene& part);

  std::function<bool(std::string_view)> go_on_;
  std::function<void(Frame)> on_preview_;
  Request done_;  // For which the input was read and solved.
  Choices choices_{Settings()};
  std::optional<Input> input_;
  std::optional<Answer> answer_;
  Chart chart_;  // For all scenes in space, so that the camera can stay.
};

// The input alone, quickly, for a thumbnail. Throws `SR::File_error`.
Scene preview_of(const Source& source);

}  // namespace fleshout::viewer
