// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/Note.h"

#include <charconv>
#include <cmath>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

std::string words_for(const Size& size) {
  std::string text = text_of(size.value);
  if (size.unit) text.append(" ").append(to_string(*size.unit));
  if (!size.fit.empty()) text += " " + size.fit;
  if (!size.deviations) return text;
  const auto [upper, lower] = *size.deviations;
  const auto with_sign = [](double value) { return (value > 0 ? "+" : "") + text_of(value); };
  return text + (upper == -lower ? " ±" + text_of(upper)
                                 : " " + with_sign(upper) + "/" + with_sign(lower));
}

std::string words_for(const char* name, const std::optional<Size>& size) {
  return size ? name + words_for(*size) : "";
}

std::string words_for(const std::optional<double>& degrees) {
  return degrees ? " " + text_of(*degrees) + "°" : "";
}

std::string words_for(Face face) {
  return face == Face::far ? " on the far side" : face == Face::both ? " on both sides" : "";
}

std::string words_for(const Bore& bore) {
  constexpr std::array names{"diameter", "counterbore", "countersink", "spot face"};
  return (bore.kind == Bore::Kind::plain && !bore.diameter
              ? "hole"
              : names.at(static_cast<std::size_t>(bore.kind))) +
         words_for(" ", bore.diameter) + words_for(bore.degrees) +
         words_for(" depth ", bore.depth) + (bore.is_through ? " through" : "") +
         words_for(bore.face);
}

}  // namespace

Size in_unit(const Size& size, Unit unit, Unit plain) {
  const double factor = millimetres(size.unit.value_or(plain)) / millimetres(unit);
  Size own{size.value * factor, size.rounding * factor, {}, {}, size.deviations, size.fit};
  if (own.deviations)
    own.deviations = {(*own.deviations)[0] * factor, (*own.deviations)[1] * factor};
  return own;
}

const Size* Note::span() const {
  if (length) return &*length;
  for (const Bore& bore : bores) {
    if (bore.diameter) return &*bore.diameter;
  }
  return square ? &*square : bolt_circle ? &*bolt_circle : thickness ? &*thickness : nullptr;
}

bool Note::is_about_hole() const { return thread || !bores.empty(); }

void Note::for_each_size(const std::function<void(Size&)>& visit) {
  std::vector<std::optional<Size>*> all{&length,      &pitch, &radius,   &square,
                                        &bolt_circle, &depth, &thickness};
  for (Bore& bore : bores) all.insert(all.end(), {&bore.diameter, &bore.depth});
  if (thread) all.push_back(&thread->depth);
  if (chamfer) all.insert(all.end(), {&chamfer->size, &chamfer->other_size});
  for (std::optional<Size>* size : all) {
    if (*size) visit(**size);
  }
  if (!stock) return;
  for (Size& size : stock->sizes) visit(size);
}

std::string text_of(double number) {
  constexpr int digits = 6;
  std::array<char, 32> text{};
  const bool is_long = std::abs(number) >= 1e6 && std::abs(number) < 1e15;
  return {text.data(),
          std::to_chars(text.data(), &text.back(), number + 0.0,
                        is_long ? std::chars_format::fixed : std::chars_format::general,
                        is_long ? 0 : digits)
              .ptr};
}

std::string to_string(const Note& note) {
  if (note.state != Note::State::read) return "";
  std::vector<std::string> parts{
      words_for("", note.length) + words_for(" in steps of ", note.pitch),
      note.degrees ? text_of(*note.degrees) + "°" : "", words_for("square ", note.square)};
  if (note.thread)
    parts.push_back("thread " + note.thread->name + words_for(" depth ", note.thread->depth) +
                    (note.thread->is_through ? " through" : ""));
  for (const Bore& bore : note.bores) parts.push_back(words_for(bore));
  if (note.screw) parts.push_back("for a screw " + note.screw->name);
  if (note.chamfer)
    parts.push_back("chamfer" + words_for(" ", note.chamfer->size) +
                    words_for(" by ", note.chamfer->other_size) + words_for(note.chamfer->degrees));
  if (note.bend)
    parts.push_back((note.bend->is_up ? "bend up" : "bend down") + words_for(note.bend->degrees));
  parts.insert(parts.end(),
               {words_for("radius ", note.radius), words_for("bolt circle ", note.bolt_circle),
                words_for("depth ", note.depth), words_for("thickness ", note.thickness)});
  if (note.stock) {
    parts.push_back("stock " + note.stock->shape);
    for (const Size& size : note.stock->sizes)
      parts.back() += (&size == note.stock->sizes.data() ? " " : " x ") + words_for(size);
  }
  std::string text;
  for (const std::string& part : parts) text += (text.empty() || part.empty() ? "" : ", ") + part;
  return (note.count ? std::to_string(*note.count) + " x " : "") + text + words_for(note.face) +
         (note.is_general ? ", in general" : "") + (note.is_reference ? ", for reference" : "");
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
