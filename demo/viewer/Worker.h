// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a session on a thread of its own.
#pragma once

#include "viewer/Session.h"

#include <QObject>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace fleshout::viewer {

class Worker : private QObject {
public:
  // All are called on the thread that made the worker. A frame comes only for the latest request,
  // but every one to save is carried out.
  Worker(std::function<void(const QString&)> on_progress, std::function<void(Frame)> on_preview,
         std::function<void(Frame)> on_frame);
  ~Worker() override;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  // Work on another file, or for other pins or settings, is given up.
  void ask(Request request);

  // The frame then shows what was found so far.
  void cancel() { is_cancelled_ = true; }

private:
  void run();
  bool report(std::string_view stage);
  void deliver(Frame frame, std::size_t number, bool was_saving);

  std::function<void(const QString&)> on_progress_;
  std::function<void(Frame)> on_preview_, on_frame_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::deque<std::pair<std::size_t, Request>> pending_;  // Any that save, and then the latest.
  Request latest_;
  std::size_t asked_ = 0;
  bool is_closing_ = false;
  std::atomic<bool> is_cancelled_ = false, is_outdated_ = false;
  std::string stage_;  // The last that was reported.
  Frame unsaid_;       // How saving went, if a later request has overtaken its frame.
  std::thread thread_;
};

}  // namespace fleshout::viewer
