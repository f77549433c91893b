// SPDX-License-Identifier: GPL-3.0-or-later
// The figures of the papers, as cards to click.
#pragma once

#include "viewer/Document.h"

#include <QScrollArea>

namespace fleshout::viewer {

struct Figure {
  QString paper, title, text;
  Source source;
};

// Those that `index.json` lists, where the figures are installed or else in the source tree.
std::vector<Figure> find_figures();

// `wire`, `views`, `sketch` or `dual`.
std::optional<SR::Input_kind> kind_named(const QString& name);

class Gallery : public QScrollArea {
public:
  explicit Gallery(const std::function<void(const Figure&)>& on_choice);
};

}  // namespace fleshout::viewer
