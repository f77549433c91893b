// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/text/encoding.h"

#include "io/files.h"

#include <iconv.h>

#include <algorithm>
#include <optional>
#include <string_view>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> convert(std::string& bytes, const char* encoding,
                                   const char* target = "UTF-8") {
  iconv_t converter = iconv_open(target, encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(4 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t from_left = bytes.size();
  std::size_t to_left = text.size();
  iconv(converter, &from, &from_left, &to, &to_left);
  iconv_close(converter);
  if (from_left != 0) return std::nullopt;
  text.resize(text.size() - to_left);
  return text;
}

// Without a mark, the zero bytes of the first character give it away: in every format that is
// ASCII.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 4) return nullptr;
  const std::string_view start = bytes.substr(0, 2);
  const bool ends_in_zeros = bytes.substr(2, 2) == "\0\0"sv;
  if (start == "\xFF\xFE" || (start[0] != 0 && start[1] == 0))
    return ends_in_zeros ? "UTF-32LE" : "UTF-16LE";
  if (start == "\xFE\xFF" || (start[0] == 0 && start[1] != 0)) return "UTF-16BE";
  return start == "\0\0"sv && !ends_in_zeros ? "UTF-32BE" : nullptr;
}

void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  // Carriage returns before a line feed go with it, however many a transfer has added.
  std::size_t size = 0;
  for (std::size_t i = 0; i < text.size();) {
    if (text[i] != '\r') {
      text[size++] = text[i++];
      continue;
    }
    const std::size_t after = std::min(text.find_first_not_of('\r', i), text.size());
    if (after < text.size() && text[after] == '\n') i = after;
    for (; i < after; ++i) text[size++] = '\n';
  }
  text.resize(size);
}

}  // namespace

std::string to_utf8(std::u32string_view text) {
  const auto is_ascii = [](char32_t c) { return c < 0x80; };
  if (std::all_of(text.begin(), text.end(), is_ascii)) return {text.begin(), text.end()};
  std::string wide;
  for (const char32_t c : text) {
    const bool is_character = c < 0xD800 || (c > 0xDFFF && c < 0x110000);
    for (const unsigned shift : {24U, 16U, 8U, 0U})
      wide += static_cast<char>((is_character ? c : U'\ufffd') >> shift & 0xFFU);
  }
  return convert(wide, "UTF-32BE").value_or("?");
}

std::u32string code_points_of(std::string text) {
  std::optional<std::string> wide = convert(text, "UTF-8", "UTF-32BE");
  if (!wide) wide = convert(text, "ISO-8859-1", "UTF-32BE");
  std::u32string points(wide ? wide->size() / 4 : 0, 0);
  for (std::size_t i = 0; i < 4 * points.size(); ++i)
    points[i / 4] = points[i / 4] << 8U | static_cast<unsigned char>((*wide)[i]);
  return points;
}

std::string printable(std::string text, std::size_t longest) {
  const auto is_visible_ascii = [](char c) { return c >= ' ' && c <= '~'; };
  if (text.size() <= longest && std::all_of(text.begin(), text.end(), is_visible_ascii))
    return text;
  const std::u32string points = code_points_of(std::move(text));
  std::u32string shown = points.substr(0, longest);
  const auto steers = [](char32_t c) {
    return c < ' ' || (c > '~' && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
  };
  std::replace_if(shown.begin(), shown.end(), steers, U'?');
  return to_utf8(shown) + (points.size() > longest ? "..." : "");
}

std::string decode_text(std::string bytes, const std::string& code_page) {
  std::optional<std::string> text;
  if (const char* wide = wide_encoding(bytes)) {
    text = convert(bytes, wide);
    if (!text) throw Format_error("it is not text, or is cut short");
  } else if (std::any_of(bytes.begin(), bytes.end(),
                         [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
    for (const char* encoding : {"UTF-8", code_page.c_str(), "ISO-8859-1"}) {
      if (!text) text = convert(bytes, encoding);
    }
  }
  if (text) bytes = std::move(*text);
  while (bytes.compare(0, 3, "\xEF\xBB\xBF") == 0) bytes.erase(0, 3);
  while (!bytes.empty() && (bytes.back() == '\x1A' || bytes.back() == '\0'))
    bytes.pop_back();  // DOS, tape padding.
  unify_line_ends(bytes);
  return bytes;
}

}  // namespace CGAL::Solid_reconstruction::internal
