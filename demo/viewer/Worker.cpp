// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Worker.h"

#include <utility>

namespace fleshout::viewer {

Worker::Worker(std::function<void(const QString&)> on_progress,
               std::function<void(Frame)> on_preview, std::function<void(Frame)> on_frame)
    : on_progress_(std::move(on_progress)),
      on_preview_(std::move(on_preview)),
      on_frame_(std::move(on_frame)),
      thread_([this] { run(); }) {}

Worker::~Worker() {
  {
    const std::lock_guard lock(mutex_);
    is_closing_ = is_cancelled_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

void Worker::ask(Request request) {
  {
    const std::lock_guard lock(mutex_);
    if (!(request.source == latest_.source) || request.pins != latest_.pins ||
        request.settings != latest_.settings)
      is_outdated_ = true;
    if (!pending_.empty() && !pending_.back().second.save_as) pending_.pop_back();
    pending_.emplace_back(++asked_, latest_ = std::move(request));
  }
  wake_.notify_one();
}

bool Worker::report(std::string_view stage) {
  if (std::exchange(stage_, stage) != stage)
    QMetaObject::invokeMethod(
        this, [this, text = QString::fromStdString(stage_)] { on_progress_(text); },
        Qt::QueuedConnection);
  return !is_cancelled_ && !is_outdated_;
}

void Worker::deliver(Frame frame, std::size_t number, bool was_saving) {
  if (number == asked_) {
    const Frame earlier = std::exchange(unsaid_, {});
    frame.messages = earlier.messages + frame.messages;
    if (frame.error.isEmpty()) frame.error = earlier.error;
    on_frame_(std::move(frame));
  } else if (was_saving && frame.error.isEmpty()) {
    unsaid_.messages += frame.messages;
  } else if (was_saving) {
    unsaid_.error = frame.error;
  }
}

void Worker::run() {
  std::size_t number = 0;
  const auto preview = [&](const Frame& frame) {
    QMetaObject::invokeMethod(
        this,
        [this, number, frame] {
          if (number == asked_) on_preview_(frame);
        },
        Qt::QueuedConnection);
  };
  Session session([this](std::string_view stage) { return report(stage); }, preview);
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return is_closing_ || !pending_.empty(); });
    if (is_closing_) return;
    number = pending_.front().first;
    const Request request = std::move(pending_.front().second);
    pending_.pop_front();
    if (!request.save_as && is_outdated_.exchange(false)) session.forget_answer();
    is_cancelled_ = false;
    lock.unlock();
    stage_.clear();
    QMetaObject::invokeMethod(
        this,
        [this, number, was_saving = request.save_as.has_value(), frame = session.show(request)] {
          deliver(frame, number, was_saving);
        },
        Qt::QueuedConnection);
  }
}

}  // namespace fleshout::viewer
