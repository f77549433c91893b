// SPDX-License-Identifier: GPL-3.0-or-later
// MuPDF reports errors by `longjmp`, so no local variable here has a destructor.
#include "pdf/printing_device.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <map>
#include <utility>

namespace fleshout::pdf {
namespace {

// What has been printed of the present page.
struct Printed {
  std::map<const fz_font*, std::size_t> fonts;
  std::map<std::pair<const fz_font*, int>, std::size_t> outlines;
};

Printed& printed() {
  static Printed own;
  return own;
}

void print_number(float number) {
  constexpr float far_off = 1e6;
  std::array<char, 32> text{' '};
  const char* const end =
      std::to_chars(&text[1], &text.back(),
                    std::abs(number) < far_off ? number : std::copysign(far_off, number),
                    std::chars_format::fixed, 4)
          .ptr;
  (void)std::fwrite(text.data(), 1, static_cast<std::size_t>(end - text.data()), stdout);
}

void print_point(float x, float y, const void* matrix) {
  const fz_point point = fz_transform_point_xy(x, y, *static_cast<const fz_matrix*>(matrix));
  print_number(point.x);
  print_number(point.y);
}

void print_path(fz_context* context, const fz_path* path, fz_matrix matrix) {
  fz_path_walker walker{};
  walker.moveto = [](fz_context*, void* own, float x, float y) {
    std::printf(" m");
    print_point(x, y, own);
  };
  walker.lineto = [](fz_context*, void* own, float x, float y) {
    std::printf(" l");
    print_point(x, y, own);
  };
  walker.curveto = [](fz_context*, void* own, float x1, float y1, float x2, float y2, float x3,
                      float y3) {
    std::printf(" c");
    print_point(x1, y1, own);
    print_point(x2, y2, own);
    print_point(x3, y3, own);
  };
  walker.closepath = [](fz_context*, void*) { std::printf(" z"); };
  std::printf(" ;");
  fz_walk_path(context, path, &walker, &matrix);
  std::printf("\n");
}

long code_of(fz_context* context, fz_colorspace* space, const float* colour,
             fz_color_params parameters) {
  std::array<float, 3> rgb{};
  if (space != nullptr)
    fz_convert_color(context, space, colour, fz_device_rgb(context), rgb.data(), nullptr,
                     parameters);
  long code = 0;
  for (const float part : rgb) code = 256 * code + std::clamp(std::lround(255 * part), 0L, 255L);
  return code;
}

void stroke_path(fz_context* context, fz_device* /*device*/, const fz_path* path,
                 const fz_stroke_state* pen, fz_matrix matrix, fz_colorspace* space,
                 const float* colour, float alpha, fz_color_params parameters) {
  if (alpha == 0) return;
  std::printf("stroke");
  print_number(pen->linewidth * fz_matrix_expansion(matrix));
  std::printf(" %ld", code_of(context, space, colour, parameters));
  for (int i = 0; i < pen->dash_len; ++i)
    print_number(pen->dash_list[i] * fz_matrix_expansion(matrix));
  print_path(context, path, matrix);
}

void fill_path(fz_context* context, fz_device* /*device*/, const fz_path* path, int is_even_odd,
               fz_matrix matrix, fz_colorspace* space, const float* colour, float alpha,
               fz_color_params parameters) {
  // What can be seen through is neither ink nor a mask.
  if (alpha < 0.5F) return;
  std::printf("fill %ld %d", code_of(context, space, colour, parameters), is_even_odd);
  print_path(context, path, matrix);
}

void clip_path(fz_context* context, fz_device* /*device*/, const fz_path* path, int is_even_odd,
               fz_matrix matrix, fz_rect /*scissor*/) {
  std::printf("clip %d", is_even_odd);
  print_path(context, path, matrix);
}

// It is kept, so that its address stays its own.
std::size_t number_of(fz_context* context, fz_font* font) {
  const auto [entry, is_new] = printed().fonts.try_emplace(font, printed().fonts.size());
  if (is_new) {
    std::printf("font");
    print_last_words(fz_font_name(context, fz_keep_font(context, font)));
  }
  return entry->second;
}

std::size_t outline_of(fz_context* context, fz_font* font, int glyph) {
  if (fz_font_ft_face(context, font) == nullptr) return 0;
  const auto [entry, is_new] =
      printed().outlines.try_emplace({font, glyph}, printed().outlines.size() + 1);
  if (!is_new) return entry->second;
  fz_path* const path = fz_outline_glyph(context, font, glyph, fz_identity);
  std::printf("outline 0");
  path != nullptr ? print_path(context, path, fz_identity) : void(std::printf(" ;\n"));
  fz_drop_path(context, path);
  return entry->second;
}

void print_text(fz_context* context, fz_device* device, const fz_text* text, fz_matrix matrix,
                bool is_visible) {
  constexpr int no_character = 0xFFFD;
  for (const fz_text_span* span = text->head; span != nullptr; span = span->next) {
    const std::size_t font = number_of(context, span->font);
    fz_matrix own = span->trm;
    for (const fz_text_item* item = span->items; item != span->items + span->len; ++item) {
      if (item->gid < 0) continue;
      own.e = item->x;
      own.f = item->y;
      const fz_matrix shape = fz_concat(own, matrix);
      const int code = item->ucs < ' ' || item->ucs == no_character ? 0 : item->ucs;
      // Such a glyph is a small drawing.
      if (code == 0 && is_visible && fz_font_t3_procs(context, span->font) != nullptr) {
        fz_run_t3_glyph(context, span->font, item->gid, shape, device);
        continue;
      }
      const float advance = fz_advance_glyph(context, span->font, item->gid, 0);
      const std::size_t outline = is_visible ? outline_of(context, span->font, item->gid) : 0;
      std::printf("glyph %d %zu %zu %d", code, font, outline, is_visible ? 1 : 0);
      for (const float number :
           {shape.e, shape.f, shape.a * advance, shape.b * advance, shape.c, shape.d})
        print_number(number);
      std::printf("\n");
    }
  }
}

void fill_text(fz_context* context, fz_device* device, const fz_text* text, fz_matrix matrix,
               fz_colorspace* space, const float* colour, float alpha, fz_color_params parameters) {
  constexpr long white = 0xFFFFFF;
  print_text(context, device, text, matrix,
             alpha > 0 && code_of(context, space, colour, parameters) != white);
}

void print_image(fz_matrix matrix) {
  std::printf("image");
  print_box(fz_transform_rect(fz_unit_rect, matrix));
  std::printf("\n");
}

// Each of these stands for callbacks with several lists of parameters.
template <class... All>
int begin_pattern(All... /*all*/) {
  std::printf("pattern\n");
  return 1;  // As if its cell were known, so that it is not drawn.
}

template <class... Rest>
void stroke_text(fz_context* context, fz_device* device, const fz_text* text,
                 const fz_stroke_state* /*pen*/, fz_matrix matrix, Rest... /*rest*/) {
  print_text(context, device, text, matrix, true);
}

template <class... Rest>
void draw_image(fz_context* /*context*/, fz_device* /*device*/, fz_image* /*image*/,
                fz_matrix matrix, Rest... /*rest*/) {
  print_image(matrix);
}

template <class... All>
void unknown_clip(All... /*all*/) {
  std::printf("clip 0 ;\n");
}

}  // namespace

void print_box(fz_rect box) {
  for (const float number : {box.x0, box.y0, box.x1, box.y1}) print_number(number);
}

void print_last_words(const char* text) {
  std::putchar(' ');
  for (; text != nullptr && *text != 0; ++text)
    std::putchar(static_cast<unsigned char>(*text) < ' ' ? ' ' : *text);
  std::putchar('\n');
}

fz_device* new_printing_device(fz_context* context) {
  printed() = {};
  fz_device* const device = fz_new_device_of_size(context, sizeof(fz_device));
  device->stroke_path = stroke_path;
  device->fill_path = fill_path;
  device->clip_path = clip_path;
  device->clip_stroke_path = unknown_clip;
  device->clip_text = unknown_clip;
  device->clip_stroke_text = unknown_clip;
  device->clip_image_mask = unknown_clip;
  device->begin_mask = unknown_clip;
  device->pop_clip = [](fz_context*, fz_device*) { std::printf("unclip\n"); };
  device->fill_text = fill_text;
  device->stroke_text = stroke_text;
  device->ignore_text = [](fz_context* own, fz_device* self, const fz_text* text,
                           fz_matrix matrix) { print_text(own, self, text, matrix, false); };
  device->begin_tile = begin_pattern;
  device->fill_image = draw_image;
  device->fill_image_mask = draw_image;
  device->begin_layer = [](fz_context*, fz_device*, const char* name) {
    std::printf("layer");
    print_last_words(name);
  };
  device->end_layer = [](fz_context*, fz_device*) { std::printf("unlayer\n"); };
  return device;
}

}  // namespace fleshout::pdf
