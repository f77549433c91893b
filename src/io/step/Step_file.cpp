// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/Step_file.h"

#include "geometry/numbers.h"

#include <cctype>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// A real number has a point, and an upper-case exponent.
std::string to_real(std::string decimal) {
  const std::size_t exponent = std::min(decimal.find('e'), decimal.size());
  if (exponent < decimal.size()) decimal[exponent] = 'E';
  if (decimal.find('.') == std::string::npos) decimal.insert(exponent, ".");
  return decimal;
}
// Only letters, digits and a few signs are written as they are. UTF-8 is written by its code
// points.
std::string string_of(const std::u32string& text) {
  std::string result = "'";
  for (const char32_t c : text) {
    if (c < 128 &&
        (std::isalnum(static_cast<int>(c)) != 0 || c == ' ' || c == '-' || c == '_' || c == '.')) {
      result += static_cast<char>(c);
      continue;
    }
    result += c > 0xFFFF ? "\\X4\\" : "\\X2\\";
    for (int shift = c > 0xFFFF ? 28 : 12; shift >= 0; shift -= 4)
      result += "0123456789ABCDEF"[(c >> shift) & 15U];
    result += "\\X0\\";
  }
  return result + "'";
}

}  // namespace

std::string list_of(const std::vector<Reference>& references) {
  std::string text = "(";
  for (std::size_t i = 0; i < references.size(); ++i)
    text += (i == 0 ? "" : i % 8 == 0 ? ",\n  " : ",") + references[i];
  return text + ')';
}

std::string real(double number) { return to_real(shortest_text(number)); }
// Readers keep a number in a short buffer, and have only doubles.
std::string real(const Rational& number) {
  const std::string exact = to_decimal(number);
  return exact.size() <= 24 ? to_real(exact) : real(nearest_double(number));
}

Step_file::Step_file(const std::u32string& name) : title_(string_of(name)) {
  text_ =
      "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('A solid reconstructed by "
      "Fleshout'),'2;1');\nFILE_NAME(" +
      title_ +
      ",'',(''),(''),'Fleshout','Fleshout','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 "
      "1 1 1 1 }'));\nENDSEC;\nDATA;\n";
}

Reference Step_file::add(const std::string& entity) {
  Reference reference = "#" + std::to_string(++count_);
  text_.append(reference).append(1, '=').append(entity).append(";\n");
  return reference;
}

Reference Step_file::add_length_unit(Unit unit) {
  static const std::map<Unit, std::string> prefixes{
      {Unit::nanometre, ".NANO."},   {Unit::micrometre, ".MICRO."}, {Unit::millimetre, ".MILLI."},
      {Unit::centimetre, ".CENTI."}, {Unit::decimetre, ".DECI."},   {Unit::metre, "$"},
      {Unit::kilometre, ".KILO."}};
  static const std::map<Unit, std::string> names{
      {Unit::microinch, "MICROINCH"}, {Unit::mil, "MIL"},   {Unit::inch, "INCH"},
      {Unit::foot, "FOOT"},           {Unit::yard, "YARD"}, {Unit::mile, "MILE"}};
  if (prefixes.count(unit) != 0)
    return add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(" + prefixes.at(unit) + ",.METRE.))");
  const Reference size = add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + real(millimetres(unit)) +
                             ")," + add_length_unit(Unit::millimetre) + ")");
  const Reference exponents = add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
  return add("(CONVERSION_BASED_UNIT('" + names.at(unit) + "'," + size +
             ")LENGTH_UNIT()NAMED_UNIT(" + exponents + "))");
}

Reference Step_file::add_context(Unit unit, double accuracy) {
  const std::vector<Reference> units{
      add_length_unit(unit), add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
      add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")};
  const Reference uncertainty =
      add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + real(accuracy) + ")," + units[0] +
          ",'distance_accuracy_value','')");
  return add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" +
             uncertainty + "))GLOBAL_UNIT_ASSIGNED_CONTEXT(" + list_of(units) +
             ")REPRESENTATION_CONTEXT('','3D'))");
}

void Step_file::add_product(const Reference& shape) {
  const Reference application =
      add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000," +
      application + ")");
  const Reference product = add("PRODUCT(" + title_ + "," + title_ + ",'',(" +
                                add("PRODUCT_CONTEXT(''," + application + ",'mechanical')") + "))");
  add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" + product + "))");
  const Reference formation = add("PRODUCT_DEFINITION_FORMATION('',''," + product + ")");
  const Reference context =
      add("PRODUCT_DEFINITION_CONTEXT('part definition'," + application + ",'design')");
  const Reference definition =
      add("PRODUCT_DEFINITION('design',''," + formation + "," + context + ")");
  add("SHAPE_DEFINITION_REPRESENTATION(" +
      add("PRODUCT_DEFINITION_SHAPE('',''," + definition + ")") + "," + shape + ")");
}

std::string Step_file::finish(const std::vector<Reference>& bodies, Unit unit, double accuracy) && {
  const Reference context = add_context(unit, accuracy);
  add_product(
      add("ADVANCED_BREP_SHAPE_REPRESENTATION(''," + list_of(bodies) + "," + context + ")"));
  return std::move(text_) + "ENDSEC;\nEND-ISO-10303-21;\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
