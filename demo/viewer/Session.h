// SPDX-License-Identifier: GPL-3.0-or-later
// From what the user asks to see, to the scenes and the text that show it. It needs no window.
#pragma once

#include "viewer/Document.h"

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
};

struct Frame {
  std::vector<std::shared_ptr<const Scene>>
      scenes;                 // One, or two side by side. None after an error.
  std::vector<Stage> stages;  // Those that there is something to show of.
  Stage stage = Stage::input;
  std::size_t number = 0;
  bool has_next = false;
  QString position;  // Such as "Solid 2 of 3".
  QString count;     // Such as "3 solids fit".
  QStringList messages;
  bool has_error = false;
  bool can_save = false;
  std::vector<std::optional<SR::Point>> free_points;  // For each block that is free.
};

class Session {
public:
  // `go_on(stage)` is asked from time to time, from any thread.
  explicit Session(std::function<bool(std::string_view)> go_on) : go_on_(std::move(go_on)) {}

  Frame show(const Request& request);

  // What was cut short is to be solved anew.
  void forget_answer() { answer_.reset(); }

private:
  void bring_up_to_date(const Request& request);
  bool is_curved();
  std::vector<Stage> stages();
  Scene input_scene() const;
  void add_engine_stage(Frame& frame);
  void add_solid(Frame& frame, const Request& request);
  void add_flat_pattern(Frame& frame, const Request& request, const SR::Solid& solid, Scene& part);

  std::function<bool(std::string_view)> go_on_;
  Source source_;
  std::vector<Pin> pins_;
  std::optional<Input> input_;
  std::optional<Answer> answer_;
  Chart chart_;  // For all scenes in space, so that the camera can stay.
};

// The input alone, quickly, for a thumbnail. Throws `SR::File_error`.
Scene preview_of(const Source& source);

}  // namespace fleshout::viewer
