// SPDX-License-Identifier: GPL-3.0-or-later
#include "viewer/Settings.h"

#include <QStringList>

namespace fleshout::viewer {
namespace {

class Setting_parser {
public:
  explicit Setting_parser(const Settings& settings) : settings_(settings) {}

  bool has(const char* name) const { return settings_.count(name) != 0; }
  QString text(const char* name) const { return has(name) ? settings_.at(name) : QString(); }
  QStringList words(const char* name, char gap) const {
    return text(name).split(gap, Qt::SkipEmptyParts);
  }

  [[noreturn]] static void fail(const char* name, const std::string& cause) {
    throw SR::File_error("the option \"" + std::string(name) + "\": " + cause);
  }

  static std::vector<SR::Rational> numbers(const char* name, const QString& text, char gap) {
    std::vector<SR::Rational> all;
    try {
      for (const QString& part : text.split(gap))
        all.push_back(SR::parse_number(part.trimmed().toStdString()));
    } catch (const std::invalid_argument& error) {
      fail(name, error.what());
    }
    return all;
  }

  // A number, or a ratio such as 2:1.
  std::optional<SR::Rational> size(const char* name) const {
    if (!has(name)) return std::nullopt;
    const std::vector<SR::Rational> parts = numbers(name, text(name), ':');
    if (parts.size() > 2 || parts[0] < 0 || (parts.size() == 2 && parts[1] <= 0))
      fail(name, "it must be a number above 0");
    return parts.size() == 2 ? SR::Rational(parts[0] / parts[1]) : parts[0];
  }

  std::optional<double> length(const char* name) const {
    const std::optional<SR::Rational> value = size(name);
    return value ? std::optional(std::stod(SR::to_decimal(*value))) : std::nullopt;
  }

  std::vector<SR::Point> points(const char* name, std::size_t dimension) const {
    std::vector<SR::Point> all;
    for (const QString& word : words(name, ' ')) {
      std::vector<SR::Rational> parts = numbers(name, word, ',');
      if (parts.size() != dimension)
        fail(name, dimension == 2 ? "write each place as X,Y" : "write each point as X,Y,Z");
      parts.resize(3);
      all.emplace_back(parts[0], parts[1], parts[2]);
    }
    return all;
  }

  static int index_of(const char* name, const QString& word, const QString& choices) {
    const auto index = static_cast<int>(choices.split(' ').indexOf(word));
    if (index < 0) fail(name, "it must be one of: " + choices.toStdString());
    return index;
  }

private:
  const Settings& settings_;
};

SR::Sheet_options reading_from(const Setting_parser& given) {
  SR::Sheet_options reading;
  if (given.has("angle"))
    reading.angle = static_cast<SR::Projection_angle>(
        Setting_parser::index_of("angle", given.text("angle"), "first third"));
  reading.scale = given.size("scale");
  reading.thickness = given.size("thickness");
  reading.tolerance = given.length("tolerance");
  if (given.has("page")) reading.page = given.text("page").toUInt();
  if (given.has("page") && reading.page == 0)
    Setting_parser::fail("page", "pages are counted from 1");
  for (const SR::Point& place : given.points("strike-out", 2))
    reading.struck_out.push_back({place.x, place.y});
  for (const QString& layer : given.words("layer", ','))
    reading.layers.push_back(layer.trimmed().toStdString());
  for (const QString& side : given.words("view", ' '))
    reading.sides.push_back(static_cast<SR::Side>(
        Setting_parser::index_of("view", side, "front top right back bottom left")));
  return reading;
}

SR::Options solving_from(const Setting_parser& given) {
  SR::Options options;
  options.strict = given.has("strict");
  options.repair = given.has("repair");
  options.manifold = given.has("manifold");
  options.connected = given.has("connected");
  options.count_all = given.has("count-all");
  options.all_cones = given.has("all-cones");
  options.true_lengths = given.has("true-lengths");
  options.oblique = given.length("oblique");
  options.tolerance = given.length("tolerance");
  options.chord = given.length("chord");
  options.solid_points = given.points("solid", 3);
  options.empty_points = given.points("empty", 3);
  return options;
}

}  // namespace

const std::vector<Setting>& all_settings() {
  static const std::vector<Setting> all{{"page", "Page", "all", "v", true},
                                        {"angle", "Projection", "first|third", "v", true},
                                        {"scale", "Scale", "2:1", "v", true},
                                        {"thickness", "Plate thickness", "3", "v", true},
                                        {"strike-out", "Struck out", "x,y x,y", "v", true},
                                        {"view", "View of each file", "front top", "v", true},
                                        {"layer", "Only these layers", "body, hidden", "wvs", true},
                                        {"tolerance", "Tolerance", "0.01", "wvs", true},
                                        {"chord", "Chord error", "0.05", "wvs", false},
                                        {"solid", "Material at", "x,y,z x,y,z", "wvd", false},
                                        {"empty", "No material at", "x,y,z x,y,z", "wvd", false},
                                        {"unit", "Unit", "mm|cm|m|in|ft", "wvsd", false},
                                        {"k-factor", "K-factor", "0.44", "wv", false},
                                        {"oblique", "Oblique ratio", "0.5", "s", false},
                                        {"true-lengths", "True lengths", nullptr, "s", false},
                                        {"repair", "Repair", nullptr, "wv", false},
                                        {"strict", "Strict", nullptr, "wvs", false},
                                        {"manifold", "Manifold only", nullptr, "wvd", false},
                                        {"connected", "Connected only", nullptr, "wvd", false},
                                        {"count-all", "Count all", nullptr, "wvsd", false},
                                        {"all-cones", "All cones", nullptr, "w", false}};
  return all;
}

Settings for_reading(Settings settings) {
  for (const Setting& setting : all_settings()) {
    if (!setting.is_for_reading) settings.erase(setting.name);
  }
  return settings;
}

Choices::Choices(const Settings& settings) {
  const Setting_parser given(settings);
  reading = reading_from(given);
  solving = solving_from(given);
  unfolding.k_factor = given.length("k-factor").value_or(unfolding.k_factor);
  unit = SR::parse_unit(given.text("unit").toStdString());
  if (given.has("unit") && !unit) Setting_parser::fail("unit", "it is no unit of length");
}

}  // namespace fleshout::viewer
