// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/files.h"

#include "io/limits.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace CGAL::Solid_reconstruction::internal {
namespace {

namespace fs = std::filesystem;

struct Closer {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, Closer>;

[[noreturn]] void fail(const fs::path& path, const char* action, const std::string& reason) {
  throw File_error(path.string() + ": cannot " + action + " it: " + reason);
}

std::string last_error() { return std::generic_category().message(errno); }

// Never opens a file that exists.
File open_beside(const fs::path& target, fs::path& temporary) {
  for (int attempt = 0; attempt < 1000; ++attempt) {
    temporary = target.parent_path() /
                (".fleshout-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
    File file(std::fopen(temporary.c_str(), "wbx"));
    if (file || errno != EEXIST) return file;
  }
  return nullptr;
}

}  // namespace

std::string read_bytes(const fs::path& path) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) fail(path, "read", last_error());
  const auto check_size = [&](std::uintmax_t size) {
    if (size > limits::file_bytes)
      fail(path, "read",
           "it is larger than the limit of " + std::to_string(limits::file_bytes >> 20U) + " MiB");
  };
  std::string bytes;
  std::error_code unknown;
  if (const std::uintmax_t size = fs::file_size(path, unknown); !unknown) {
    check_size(size);
    bytes.reserve(size);
  }
  std::array<char, 1U << 16U> buffer{};
  while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
    check_size(bytes.size() + count);
    bytes.append(buffer.data(), count);
  }
  if (std::ferror(file.get()) != 0) fail(path, "read", last_error());
  return bytes;
}

void write_whole(const fs::path& path, std::string_view bytes) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  const bool exists = fs::exists(status);
  if (exists && !fs::is_regular_file(status)) fail(path, "write", "it is not a regular file");
  if (exists && access(path.c_str(), W_OK) != 0) fail(path, "write", last_error());
  // A symbolic link stays one.
  const fs::path target = exists ? fs::canonical(path, error) : path;

  fs::path temporary;
  File file = open_beside(target, temporary);
  if (!file) fail(path, "write", last_error());
  if (exists) fs::permissions(temporary, status.permissions(), error);
  if (std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() ||
      std::fclose(file.release()) != 0 || std::rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string reason = last_error();
    fs::remove(temporary, error);
    fail(path, "write", reason);
  }
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

bool has_extension(const fs::path& path, std::string_view extensions) {
  const std::string name = lower_case(path.filename().string());
  while (!extensions.empty()) {
    const std::string_view extension = extensions.substr(0, extensions.find(' '));
    if (name.size() >= extension.size() &&
        name.compare(name.size() - extension.size(), extension.size(), extension) == 0)
      return true;
    extensions.remove_prefix(std::min(extension.size() + 1, extensions.size()));
  }
  return false;
}

}  // namespace CGAL::Solid_reconstruction::internal
