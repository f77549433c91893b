// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Settings_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace fleshout::viewer {

Settings_panel::Settings_panel(std::function<void(const Settings&)> on_change)
    : on_change_(std::move(on_change)), form_(new QFormLayout(this)) {
  form_->setVerticalSpacing(0);
  setFixedWidth(250);
  setStyleSheet("QLineEdit, QComboBox, QCheckBox { margin: 2px 0 }");
  for (const Setting& setting : all_settings()) {
    QWidget* const field = field_for(setting);
    field->setObjectName(setting.name);
    field->setToolTip(QString("--") + setting.name);
    setting.example == nullptr ? form_->addRow(field) : form_->addRow(setting.label, field);
  }
}

QWidget* Settings_panel::field_for(const Setting& setting) {
  const char* const name = setting.name;
  if (setting.example == nullptr) {
    auto* const box = new QCheckBox(setting.label);
    connect(box, &QCheckBox::toggled,
            [this, name](bool is_on) { change(name, is_on ? "on" : ""); });
    return box;
  }
  if (const QStringList choices = QString(setting.example).split('|'); choices.size() > 1) {
    auto* const box = new QComboBox;
    box->addItems(QStringList("automatic") + choices);
    connect(box, &QComboBox::currentTextChanged, [this, name, box](const QString& text) {
      change(name, box->currentIndex() > 0 ? text : "");
    });
    return box;
  }
  auto* const line = new QLineEdit;
  line->setPlaceholderText(QString("e.g. ") + setting.example);
  connect(line, &QLineEdit::editingFinished,
          [this, name, line] { change(name, line->text().trimmed()); });
  return line;
}

void Settings_panel::change(const char* name, const QString& value) {
  Settings changed = settings_;
  changed[name] = value;
  if (value.isEmpty()) changed.erase(name);
  if (changed != settings_) on_change_(settings_ = changed);
}

void Settings_panel::show_settings(const Settings& settings, std::optional<SR::Input_kind> kind) {
  for (const Setting& setting : all_settings()) {
    const auto value_in = [&](const Settings& all) {
      return all.count(setting.name) != 0 ? all.at(setting.name) : QString();
    };
    const QString value = value_in(settings);
    auto* const field = findChild<QWidget*>(setting.name);
    const bool applies = !kind || !value.isEmpty() ||
                         QString(setting.kinds).contains("wvsd"[static_cast<int>(*kind)]);
    field->setVisible(applies);
    if (QWidget* const label = form_->labelForField(field)) label->setVisible(applies);

    // What the user is typing stays.
    if (value == value_in(settings_)) continue;
    const QSignalBlocker quiet(field);
    if (auto* const box = qobject_cast<QCheckBox*>(field)) box->setChecked(!value.isEmpty());
    if (auto* const box = qobject_cast<QComboBox*>(field))
      box->setCurrentIndex(std::max(box->findText(value), 0));
    if (auto* const line = qobject_cast<QLineEdit*>(field)) line->setText(value);
  }
  settings_ = settings;
}

}  // namespace fleshout::viewer
