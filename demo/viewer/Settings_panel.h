// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "viewer/Settings.h"

#include <QWidget>

class QFormLayout;

namespace fleshout::viewer {

// A field for each setting. Its object name is that of the setting.
class Settings_panel : public QWidget {
public:
  explicit Settings_panel(std::function<void(const Settings&)> on_change);

  // It offers those that apply to that kind of input, or all.
  void show_settings(const Settings& settings, std::optional<SR::Input_kind> kind);

private:
  QWidget* field_for(const Setting& setting);
  void change(const char* name, const QString& value);

  std::function<void(const Settings&)> on_change_;
  Settings settings_;
  QFormLayout* form_;
};

}  // namespace fleshout::viewer
