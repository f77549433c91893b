// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Worker.h"

#include <utility>

namespace fleshout::viewer {

Worker::Worker(std::function<void(const QString&)> on_progress, std::function<void(Frame)> on_frame)
    : on_progress_(std::move(on_progress)),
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
    if (!(request.source == latest_.source) || request.pins != latest_.pins) is_outdated_ = true;
    pending_ = latest_ = std::move(request);
    ++asked_;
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

void Worker::run() {
  Session session([this](std::string_view stage) { return report(stage); });
  while (true) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [&] { return is_closing_ || pending_; });
    if (is_closing_) return;
    const Request request = *std::exchange(pending_, std::nullopt);
    const std::size_t number = asked_;
    if (is_outdated_.exchange(false)) session.forget_answer();
    is_cancelled_ = false;
    lock.unlock();
    stage_.clear();
    QMetaObject::invokeMethod(
        this,
        [this, number, frame = session.show(request)] {
          if (number == asked_) on_frame_(frame);
        },
        Qt::QueuedConnection);
  }
}

}  // namespace fleshout::viewer
