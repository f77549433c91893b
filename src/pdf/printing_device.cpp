// SPDX-License-Identifier: GPL-3.0-or-later
// MuPDF reports errors by `longjmp`, so nothing here has a destructor.
#include "pdf/printing_device.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace fleshout::pdf {
namespace {

void print_number(float number) { std::printf(" %.4f", std::isfinite(number) ? number : 0.0F); }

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

void print_colour(fz_context* context, fz_colorspace* space, const float* colour,
                  fz_color_params parameters) {
  std::array<float, 3> rgb{};
  if (space != nullptr)
    fz_convert_color(context, space, colour, fz_device_rgb(context), rgb.data(), nullptr,
                     parameters);
  long code = 0;
  for (const float part : rgb) code = 256 * code + std::clamp(std::lround(255 * part), 0L, 255L);
  std::printf(" %ld", code);
}

void stroke_path(fz_context* context, fz_device* /*device*/, const fz_path* path,
                 const fz_stroke_state* pen, fz_matrix matrix, fz_colorspace* space,
                 const float* colour, float alpha, fz_color_params parameters) {
  if (alpha == 0) return;
  std::printf("stroke");
  print_number(pen->linewidth * fz_matrix_expansion(matrix));
  print_colour(context, space, colour, parameters);
  for (int i = 0; i < pen->dash_len; ++i)
    print_number(pen->dash_list[i] * fz_matrix_expansion(matrix));
  print_path(context, path, matrix);
}

void fill_path(fz_context* context, fz_device* /*device*/, const fz_path* path, int /*is_even_odd*/,
               fz_matrix matrix, fz_colorspace* space, const float* colour, float alpha,
               fz_color_params parameters) {
  if (alpha == 0) return;
  std::printf("fill");
  print_colour(context, space, colour, parameters);
  print_path(context, path, matrix);
}

void clip_path(fz_context* context, fz_device* /*device*/, const fz_path* path, int is_even_odd,
               fz_matrix matrix, fz_rect /*scissor*/) {
  std::printf("clip %d", is_even_odd);
  print_path(context, path, matrix);
}

void print_text(fz_context* context, const fz_text* text, fz_matrix matrix) {
  for (const fz_text_span* span = text->head; span != nullptr; span = span->next) {
    const fz_matrix shape = fz_concat(span->trm, matrix);
    for (int i = 0; i < span->len; ++i) {
      const fz_text_item& item = span->items[i];
      const float advance = item.gid < 0 ? 0 : fz_advance_glyph(context, span->font, item.gid, 0);
      std::printf("glyph %d", std::max(item.ucs, 0));
      print_point(item.x, item.y, &matrix);
      for (const float number :
           {shape.a * advance, shape.b * advance, std::hypot(shape.c, shape.d)})
        print_number(number);
      std::printf("\n");
    }
  }
}

void print_image(fz_matrix matrix) {
  const fz_rect box = fz_transform_rect(fz_unit_rect, matrix);
  std::printf("image");
  for (const float number : {box.x0, box.y0, box.x1, box.y1}) print_number(number);
  std::printf("\n");
}

void begin_layer(fz_context* /*context*/, fz_device* /*device*/, const char* name) {
  std::printf("layer ");
  for (; name != nullptr && *name != 0; ++name)
    std::putchar(static_cast<unsigned char>(*name) < ' ' ? ' ' : *name);
  std::printf("\n");
}

// Each stands for callbacks with several lists of parameters.
template <class... Rest>
void draw_text(fz_context* context, fz_device* /*device*/, const fz_text* text, fz_matrix matrix,
               Rest... /*rest*/) {
  print_text(context, text, matrix);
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

fz_device* new_printing_device(fz_context* context) {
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
  device->fill_text = draw_text;
  device->ignore_text = draw_text;
  device->fill_image = draw_image;
  device->fill_image_mask = draw_image;
  device->begin_layer = begin_layer;
  device->end_layer = [](fz_context*, fz_device*) { std::printf("unlayer\n"); };
  return device;
}

}  // namespace fleshout::pdf
