// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/Child_process.h"

#include "io/files.h"
#include "support/Monitor.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace CGAL::Solid_reconstruction::internal {

Child_process::Child_process(std::vector<std::string> arguments) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  // Unlike a pipe, a socket can be written to without a signal if the child has ended.
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw Format_error("no channel can be opened to the program that reads it");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  if (posix_spawnp(&id_, pointers[0], &actions, nullptr, pointers.data(), environ) != 0) id_ = 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  channel_ = ends[0];
}

Child_process::~Child_process() {
  close(channel_);
  if (!has_started()) return;
  kill(id_, SIGKILL);
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::string Child_process::answer(std::string_view input,
                                  const std::function<bool()>& go_on) const {
  const auto is_final = [](ssize_t count) {
    return count == 0 || (count < 0 && errno != EINTR && errno != EAGAIN);
  };
  std::string output;
  std::array<char, 1U << 16U> buffer{};
  pollfd request{channel_, POLLIN | POLLOUT, 0};
  while (!go_on || go_on()) {
    if (poll(&request, 1, 20) <= 0) continue;
    if (request.events != POLLIN) {
      const ssize_t sent = send(channel_, input.data(), input.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
      if (sent > 0) input.remove_prefix(static_cast<std::size_t>(sent));
      if (is_final(sent)) {
        shutdown(channel_, SHUT_WR);
        request.events = POLLIN;
      }
    }
    const ssize_t received = recv(channel_, buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (is_final(received)) return output;
    if (received > 0) output.append(buffer.data(), static_cast<std::size_t>(received));
  }
  throw Stopped();
}

}  // namespace CGAL::Solid_reconstruction::internal
