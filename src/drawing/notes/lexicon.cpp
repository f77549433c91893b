// SPDX-License-Identifier: GPL-3.0-or-later
#include "drawing/notes/lexicon.h"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

namespace CGAL::Solid_reconstruction::internal::drawing {
namespace {

// `|` parts the entries. They are English, German, French, Spanish, Italian, Dutch, Czech, Russian,
// Chinese and Japanese.
// clang-format off
constexpr std::array<std::pair<Term, std::u32string_view>, 50> lexicon{{
  {Term::times, U"×"}, {Term::square, U"□|SQ|SQ."}, {Term::depth_sign, U"↧|深|深度|深さ|孔深"},
  {Term::plus_minus, U"±|+/-|+-"}, {Term::plus, U"+"}, {Term::minus, U"-"}, {Term::slash, U"/"},
  {Term::equals, U"="}, {Term::open, U"(|["}, {Term::close, U")|]"}, {Term::pause, U",|.|;|:|*|_|&|@|!|~|≈"},
  {Term::new_line, U"\n"}, {Term::hash, U"#"}, {Term::inch_mark, U"\"|''"}, {Term::minute_mark, U"'"},
  {Term::diameter, U"Ø|%%C|SØ|DIA|DIA.|DIAM|DIAMETER|DURCHMESSER|OD|ID|直径"},
  {Term::degree, U"°|° DEGREES|DEG|DEG.|DEGREE|DEGREES|GRAD|度"},
  {Term::unit, U"MM|CM|INCH|INCHES|IN.|MILLIMETERS|MILLIMETRES|ММ|毫米"},
  {Term::radius, U"RAD|RAD.|RADIUS|RADII|RAYON|半径"},
  {Term::deep, U"DEEP|DEPTH|DP|DP.|TIEF|TIEFE|PROF|PROF.|PROFONDEUR|PROFUNDIDAD|DIEP|HLOUBKA|ГЛУБ.|ГЛУБИНА"},
  {Term::through, U"THRU|THRU.|THRO|THRO'|THROUGH|THRU ALL|THRUALL|THROUGH ALL|DURCH|DURCH ALLES|DURCHGEHEND|"
                  U"↧ ALL|↧ALL|UP TO NEXT|TO NEXT|THRU 1 SIDE|THRU 1 WALL|"
     U"DURCHGANG|DURCHGANGSLOCH|DÉBOUCHANT|TRAVERSANT|À TRAVERS TOUT|A TRAVERS TOUT|PASANTE|POR TODO|PASSANTE|DOOR|"
                  U"SKRZ|НАСКВОЗЬ|贯穿|完全贯穿|通孔|贯通|貫通|通し|全貫通"},
  {Term::counterbore, U"⌴|CBORE|C'BORE|C/BORE|C-BORE|CB|CBORED|C'BORED|COUNTERBORE|COUNTERBORED|COUNTER BORE|"
                      U"FLACHSENKUNG|LAMAGE|沉孔|座ぐり|ザグリ"},
  {Term::countersink, U"⌵|CSK|CSK.|C'SK|C/SK|CSINK|C'SINK|C/SINK|C-SINK|CSUNK|C'SUNK|COUNTERSINK|COUNTERSUNK|"
                      U"COUNTER SINK|SENKUNG|KEGELSENKUNG|FRAISURE|FRAISAGE|AVELLANADO|沉头|皿"},
  {Term::spot_face, U"SF|SFACE|S'FACE|S/F|SPOTFACE|SPOT FACE|⌴ SF"},
  {Term::hole, U"HOLE|HOLES|DRILL|DRILLED|TAP DRILL|REAM|REAMED|BORE|BORED|BLIND|DOWEL|BOHRUNG|"
               U"BOHRUNGEN|TROU|TROUS|AGUJERO|AGUJEROS|FORO|FORI|GAT|GATEN|ОТВ.|孔|キリ|穴"},
  {Term::places, U"PLACES|PLACE|PLCS|PLCS.|PLC|PLS|PL|PL.|OFF|POS|POSNS|POSITIONS|TIMES|处|个|箇所"},
  {Term::thread, U"TAP|TAPPED|THREAD|THREADS|THREADED|THD|THD.|THRD|FULL THREAD|FULL THD|GEWINDE|"
                 U"TARAUDAGE|TARAUDÉ|ROSCA|螺纹|螺纹孔|攻丝|タップ"},
  {Term::unified, U"UNC|UNF|UNEF|UNS|UN|UNJF|UNJC|NC|NF|TPI|BSW|BSF|WHITWORTH"},
  {Term::pipe_thread, U"NPT|NPTF|BSP|BSPP|BSPT"},
  {Term::screw, U"SCREW|SCREWS|BOLT|BOLTS|SHCS|FHCS|CAP SCREW|SCHRAUBE|CLEARANCE|CLR|HELICOIL|HELI-COIL|INSERT|INSERTS|PEM|RIVNUT"},
  {Term::chamfer, U"CHAMFER|CHAMFERS|CHAMFERED|CH|CHAM|CHAM.|CHMF|FASE|FASEN|CHANFREIN|CHAFLÁN|SMUSSO|ФАСКА|ФАСКИ|倒角|面取り"},
  {Term::fillet, U"FILLET|FILLETS|ROUNDS|RADIEN|CONGÉ|CONGÉS|圆角"},
  {Term::general, U"TYP|TYP.|TYPICAL|ALL|ALL AROUND|ALL ROUND|UNLESS|UNSPECIFIED|UNMARKED|NON-MARKED|"
                  U"UNDIMENSIONED|ALLE|UNBEMASSTE|UNBEMAßTE|所有|均为|未注|未标|未标注|未标注的|未规定|其余"},
  {Term::reference, U"REF|REF.|REFERENCE"},
  {Term::far_side, U"FAR SIDE|FARSIDE|OTHER SIDE|OPPOSITE SIDE|UNDERSIDE|BACK SIDE|FROM BACK|FROM BELOW|"
                   U"FROM BEHIND|RÜCKSEITE|VON HINTEN|背面|反面|远端|远侧"},
  {Term::near_side, U"NEAR SIDE|NEARSIDE|THIS SIDE|正面|近端|近侧"},
  {Term::both_sides, U"BOTH SIDES|BOTH ENDS|BOTH FACES|EACH SIDE|EACH END|BEIDSEITIG|两端|两侧|两面"},
  {Term::bolt_circle, U"PCD|P.C.D.|P.C.D|BC|B.C.|BCD|BHC|BOLT CIRCLE|LK|LOCHKREIS|TK"},
  {Term::across_flats, U"A/F|AF|A.F.|ACROSS FLATS|SW"},
  {Term::up, U"UP|NACH OBEN|向上"}, {Term::down, U"DOWN|DN|NACH UNTEN|向下"},
  {Term::bend, U"BEND|BENDS|BIEGERADIUS|折弯"},
  {Term::thick, U"THK|THK.|THICK|THICKNESS|DICKE|DICK|STÄRKE|BLECHDICKE|BLECHSTÄRKE|MATERIALSTÄRKE|ÉPAISSEUR|"
                U"EPAISSEUR|EP.|ÉP.|ESPESOR|SPESSORE|DIKTE|TL.|TLOUŠŤKA|ТОЛЩИНА|厚|厚度|板厚"},
  {Term::plate, U"PLATE|SHEET|SHEET METAL|SHIM|BLECH|TÔLE|CHAPA|LAMIERA|PLAAT|PLECH|ЛИСТ"},
  {Term::profile, U"SHS|RHS|CHS|TUBE|SQUARE TUBE|ROUND TUBE|TUBING|PIPE|BAR|FLAT BAR|ROUND BAR|ROD|ANGLE|CHANNEL|"
                  U"PROFILE|L PROFILE|U PROFILE|STOCK|ROHR|FLACHSTAHL|RUNDSTAHL"},
  {Term::pocket, U"POCKET|POCKETS|SLOT|SLOTS|GROOVE|RECESS|KEYWAY|TASCHE|NUT|槽"},
  {Term::standard, U"DIN|ISO|EN|ANSI|ASME|ASTM|BS|GB|GB/T|JIS"},
  {Term::material, U"MATERIAL|MAT|MAT.|MATL|MAT'L|WERKSTOFF|AL|ALU|ALUM|ALUMINIUM|ALUMINUM|ALLOY|AW|AISI|SS|SST|SUS|STEEL|"
                   U"STAINLESS|MILD|CRS|HRS|MS|STAHL|EDELSTAHL|ACIER|INOX|BRASS|MESSING|COPPER|BRONZE|TITANIUM|ACRYLIC|"
                   U"PMMA|PLEXIGLAS|POLYCARBONATE|PC|POM|DELRIN|ACETAL|NYLON|PA|ABS|PVC|PTFE|PEEK|HDPE|PETG|PLYWOOD|MDF|WOOD|"
                   U"RUBBER|CARBON|FIBER|FIBRE|GLASS|POLOTOVAR|材料|铝|钢|铝合金|不锈钢"},
  {Term::finish, U"FINISH|ANODIZE|ANODIZED|ANODIZING|ANODISE|ANODISED|ELOXIERT|PAINT|PAINTED|COAT|COATED|COATING|POWDER|"
                 U"PLATING|PLATED|ZINC|NICKEL|CHROME|LAYER|FILM|COLOR|COLOUR|PRIMER|HARDEN|HARDENED|CASE|HRC|ROUGHNESS|RA|RZ|"
                 U"TOLERANCE|TOLERANCES|TOL|TOL.|FLATNESS|PARALLEL|WEIGHT|MASS|KG|DATE|SCALE|REV|REV.|CHANGED|ADDED|REMOVED|"
                 U"MOD|MODULE|MODUL|TEETH|PRESSURE ANGLE|KNURL|KNURLED|RÄNDEL|POLISH|POLISHED|WELD|GLUE|LOCTITE|MASK|TORQUE|QTY|"
     U"ENGRAVE|⌖|µM|UM|粗糙度|公差|氧化"},
  {Term::filler, U"A|AN|THE|AND|OR|OF|ON|IN|AT|TO|FOR|FROM|WITH|BY|IS|ARE|BE|AS|SUIT|MIN|MIN.|MAX|MAX.|NOM|NOM.|APPROX|APPROX.|"
                 U"CTRS|BSC|FULL|TRUE|EQ|EQ.|SP|SP.|EQ SP|EQS|EQUAL|EQUALLY|EQUI|EQUISPACED|EQUI-SPACED|SPACED|EACH|EDGE|EDGES|"
                 U"CORNER|CORNERS|BREAK|SHARP|INSIDE|OUTSIDE|INNER|OUTER|INTERNAL|EXTERNAL|OTHERWISE|SPECIFIED|STATED|NOTED|"
                 U"NOTE|NOTES|SHOWN|MAKE|MADE|CUT|LASER|NOT|WALL|HEX|WIDE|LG|LONG|RH|KANTEN|均布|为"},
}};
// clang-format on

// By their first letters, the longest first.
using Lexicon_index = std::map<char32_t, std::vector<std::pair<std::u32string_view, Term>>>;

Lexicon_index index_of_lexicon() {
  Lexicon_index index;
  for (auto [term, entries] : lexicon) {
    while (!entries.empty()) {
      const std::u32string_view entry = entries.substr(0, entries.find('|'));
      index[entry[0]].emplace_back(entry, term);
      entries.remove_prefix(std::min(entry.size() + 1, entries.size()));
    }
  }
  for (auto& entry : index)
    std::stable_sort(entry.second.begin(), entry.second.end(),
                     [](const auto& a, const auto& b) { return a.first.size() > b.first.size(); });
  return index;
}

}  // namespace

char32_t plain_form(char32_t code) {
  constexpr std::array<std::u32string_view, 18> alike{
      U"Øø⌀∅φϕΦ",      U"↧↓▽▼⤓⊽",
      U"⌴⊔└",          U"⌵∨˅",
      U"□◻☐",          U"°º˚⁰",
      U"×✕⨯∗",         U"-−–—‐‑‒―\u00ad",
      U"/⁄∕",          U";\u037e",
      U"\"″”“",        U"'′’‘´`",
      U",、‚",         U".。",
      U"µμ",           U"*☆★•·∙",
      U"⌖⊥∥◎⏥⌭⌯⌒⌓↗⌰∠", U" \t\r\u00a0\u2002\u2003\u2007\u2009\u200a\u200b\u202f\u3000"};
  constexpr char32_t wide_forms = 0xFEE0, to_capital = 0x20;
  if (code >= U'！' && code <= U'～') code -= wide_forms;
  if (code >= 'a' && code <= 'z') return code - to_capital;
  if (code >= ' ' && code < '`') return code;
  for (const std::u32string_view group : alike) {
    if (group.find(code) != std::u32string_view::npos) return group[0];
  }
  const bool is_small =
      (code >= U'à' && code <= U'þ' && code != U'÷') || (code >= U'а' && code <= U'я');
  return is_small ? code - to_capital : code;
}

bool is_alphabetic(char32_t plain) {
  return (plain >= 'A' && plain <= 'Z') ||
         (plain >= U'À' && plain <= U'ӿ' && plain != U'Ø' && plain != U'×');
}

std::optional<Lexeme> look_up(std::u32string_view plain) {
  static const Lexicon_index index = index_of_lexicon();
  const auto entries = index.find(plain[0]);
  if (entries == index.end()) return std::nullopt;
  for (const auto& [entry, term] : entries->second) {
    const bool goes_on = entry.size() < plain.size() && is_alphabetic(entry.back()) &&
                         is_alphabetic(plain[entry.size()]);
    if (plain.substr(0, entry.size()) == entry && !goes_on) return Lexeme{term, entry.size()};
  }
  return std::nullopt;
}

}  // namespace CGAL::Solid_reconstruction::internal::drawing
