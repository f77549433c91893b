// SPDX-License-Identifier: GPL-3.0-or-later
// usage: fleshout-ocr <PICTURES
//
// Reads lines of text with Tesseract for the Fleshout library, which runs this program. A picture
// is a line `COLUMNS ROWS`, and then a byte for each pixel, from the top. The answer has a line for
// each, with `LETTER CONFIDENCE` for each letter. The confidence is in per cent.

#include <tesseract/baseapi.h>
#include <tesseract/resultiterator.h>

#include <dlfcn.h>

#include <iostream>
#include <memory>
#include <vector>

namespace {

// If Tesseract was built with OpenMP, its threads take longer to wake than a line takes to read.
void use_one_thread() {
  if (void* const set_levels = dlsym(RTLD_DEFAULT, "omp_set_max_active_levels"))
    reinterpret_cast<void (*)(int)>(set_levels)(0);
}

void print_letters(tesseract::TessBaseAPI& reader) {
  constexpr tesseract::PageIteratorLevel level = tesseract::RIL_SYMBOL;
  const std::unique_ptr<tesseract::ResultIterator> at(
      reader.Recognize(nullptr) == 0 ? reader.GetIterator() : nullptr);
  for (bool goes_on = at && !at->Empty(level); goes_on; goes_on = at->Next(level)) {
    const char* const letter = at->GetUTF8Text(level);
    if (letter != nullptr) std::cout << letter << ' ' << at->Confidence(level) << ' ';
    delete[] letter;
  }
  std::cout << '\n';
}

}  // namespace

int main() {
  constexpr int most_pixels = 10'000;  // In a row or a column.
  use_one_thread();
  tesseract::TessBaseAPI reader;
  // Words of a dictionary would only mislead.
  const std::vector<std::string> names{"load_system_dawg", "load_freq_dawg", "tessedit_do_invert"},
      values{"0", "0", "0"};
  if (reader.Init(nullptr, "eng", tesseract::OEM_LSTM_ONLY, nullptr, 0, &names, &values, false) !=
      0)
    return 2;
  reader.SetPageSegMode(tesseract::PSM_SINGLE_LINE);
  for (int columns = 0, rows = 0; std::cin >> columns >> rows && std::cin.get() == '\n';) {
    if (columns < 1 || rows < 1 || columns > most_pixels || rows > most_pixels) return 2;
    std::vector<char> pixels(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows));
    if (!std::cin.read(pixels.data(), static_cast<std::streamsize>(pixels.size()))) return 2;
    reader.SetImage(reinterpret_cast<const unsigned char*>(pixels.data()), columns, rows, 1,
                    columns);
    print_letters(reader);
  }
  return std::cout.flush() ? 0 : 2;
}
