// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_text.h"

#include "io/page/Page.h"
#include "io/text/encoding.h"

#include <charconv>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Text_decoder {
public:
  Text_decoder(const std::string& text, const std::string& font, bool has_formats)
      : text_(code_points_of(text)), rest_(text_), fonts_{font}, has_formats_(has_formats) {}

  std::string run() && {
    while (!rest_.empty()) {
      if (take(U"%%")) {
        read_percent_code();
      } else if (take(U"\\U+")) {
        plain_ += take_number(4, 16);
      } else if (take(U"^J")) {
        plain_ += has_formats_ ? '\n' : ' ';
      } else if (take(U"^I")) {
        plain_ += ' ';
      } else if (!has_formats_ || !read_format()) {
        plain_ += in_font(next(), fonts_.back());
      }
    }
    return to_utf8(plain_);
  }

private:
  bool take(std::u32string_view start) {
    if (rest_.substr(0, start.size()) != start) return false;
    rest_.remove_prefix(start.size());
    return true;
  }

  std::u32string_view take_some(std::size_t count) {
    const std::u32string_view own = rest_.substr(0, count);
    rest_.remove_prefix(own.size());
    return own;
  }

  char32_t next() { return rest_.empty() ? U' ' : take_some(1)[0]; }

  std::u32string_view take_value() {
    const std::u32string_view value = take_some(rest_.find(';'));
    take(U";");
    return value;
  }

  char32_t take_number(std::size_t digits, int base) {
    const std::string own = to_utf8(take_some(digits));
    unsigned code = U'\ufffd';
    std::from_chars(own.data(), own.data() + own.size(), code, base);
    return code;
  }

  // The other letters turn underlines and the like on and off.
  void read_percent_code() {
    constexpr std::u32string_view letters = U"cCdDpP%", signs = U"ØØ°°±±%";
    if (!rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9') {
      plain_ += take_number(3, 10);
    } else if (const std::size_t at = letters.find(next()); at != std::u32string_view::npos) {
      plain_ += signs[at];
    }
  }

  void read_stack() {
    std::u32string stack(take_value());
    std::replace(stack.begin(), stack.end(), U'#', U'/');
    if (const std::size_t at = stack.find('^'); at != std::u32string::npos) {
      const bool has_space = stack.compare(at + 1, 1, U" ") == 0;
      stack.replace(at, has_space ? 2 : 1, U"/");
    }
    plain_ += (plain_.empty() || plain_.back() == ' ' ? U"" : U" ") + stack;
  }

  bool read_format() {
    if (take(U"{")) {
      fonts_.push_back(fonts_.back());
    } else if (take(U"}")) {
      if (fonts_.size() > 1) fonts_.pop_back();
    } else if (take(U"\\")) {
      read_escape(next());
    } else {
      return false;
    }
    return true;
  }

  void read_escape(char32_t letter) {
    const auto is_among = [&](std::u32string_view letters) {
      return letters.find(letter) != std::u32string_view::npos;
    };
    if (is_among(U"PXN")) plain_ += '\n';
    if (is_among(U"\\{}")) plain_ += letter;
    if (letter == '~') plain_ += ' ';
    if (letter == 'S') read_stack();
    if (is_among(U"fF")) fonts_.back() = to_utf8(take_value());
    if (is_among(U"ACcHQTWp")) take_value();
  }

  std::u32string text_;
  std::u32string_view rest_;
  std::vector<std::string> fonts_;  // For each open brace.
  bool has_formats_;
  std::u32string plain_;
};

}  // namespace

std::string plain_text(const std::string& text, const std::string& font) {
  return Text_decoder(text, font, false).run();
}

std::string plain_paragraphs(const std::string& text, const std::string& font) {
  return Text_decoder(text, font, true).run();
}

}  // namespace CGAL::Solid_reconstruction::internal
