// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace fleshout::occt {

// The entities of a STEP file, known only by their kinds and by what they refer to. That is enough
// to restate a file before Open CASCADE parses it.
class Step_text {
public:
  using Id = unsigned long;
  using Ids = std::vector<Id>;

  struct Entity {
    bool is(std::string_view kind) const;
    bool ends_in(std::string_view end) const;
    bool mentions(std::string_view word) const;
    // The references in its first list, such as the items of a representation.
    Ids items() const;

    std::string text;                // After the equals sign.
    std::vector<std::string> kinds;  // Several if it is complex.
    Ids references;
    std::size_t line = 0;
    std::size_t list_begin = 0, list_end = 0;  // Within the brackets.
  };

  // Of UTF-8. Throws `std::runtime_error`.
  explicit Step_text(std::string_view text);

  const std::map<Id, Entity>& entities() const { return entities_; }
  // One of no kind if there is none.
  const Entity& operator[](Id id) const;

  Id add(const std::string& text);
  void replace(Id id, const std::string& text);
  void set_items(Id id, const Ids& items);
  void remove(Id id) { entities_.erase(id); }

  // With a plain header, and each entity on the line that it had.
  std::string text() const;

  static std::string list_of(const Ids& ids);

private:
  std::map<Id, Entity> entities_;
  Id last_id_ = 0;
};

}  // namespace fleshout::occt
