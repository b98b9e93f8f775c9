// The vector files in the directory that is the argument, through feen.hpp.

#include <feen.hpp>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>

#include "../../c-tests/check.h"

using feen::Notation;
using nlohmann::json;
using std::string;

static std::vector<json> vectors(const string &path) {
  std::ifstream file(path + ".jsonl");
  std::vector<json> all;
  for (string line; std::getline(file, line);) all.push_back(json::parse(line));
  CHECK(!all.empty());
  return all;
}

static void strict(const json &vector) {
  string input = vector["input"];
  auto position = feen::Position::parse(input);
  CHECK(vector["valid"] == position.has_value() && !feen::validate(input) == !position);
  if (!position) {
    CHECK(vector["rule"] == string(position.error().rule()));
    return;
  }
  CHECK(vector["squares"] == position->squares().size() && position->to_string() == input);
  CHECK(vector["pieces"] == position->piece_count());
  CHECK(vector["dimensions"] == position->dimensions());
}

static void both_ways(const json &vector, Notation notation) {
  string text = vector[string(feen::name(notation))];
  feen::Options options;
  if (vector.contains("game")) options.game = vector["game"].dump();
  feen::Reading reading = feen::read(text, Notation::detect, options).value();
  CHECK(reading.notation == notation && vector["feen"] == reading.position.to_string());
  options.clocks = reading.clocks;
  options.exact = true;
  CHECK(feen::write(reading.position, notation, options)->value == text);
}

static Notation notation(const string &name, Notation otherwise) {
  for (auto n = Notation::feen; !feen::name(n).empty(); n = Notation(static_cast<int>(n) + 1)) {
    if (feen::name(n) == name) return n;
  }
  return otherwise;
}

// What the command prints for these arguments, unless it refuses.
static std::optional<string> command(const std::vector<string> &arguments, const string &input) {
  std::map<string, string> flags;
  for (std::size_t i = 1; i < arguments.size(); i += 2) flags[arguments[i]] = arguments.at(i + 1);
  if (arguments[0] == "check") {
    bool passes = feen::check_game(feen::Position(input), flags["--game"])->empty();
    return passes ? std::optional<string>("") : std::nullopt;
  }
  feen::Options options;
  options.game = flags["--game"];
  options.styles = flags["--styles"];
  options.pieces = flags["--pieces"];
  if (flags.count("--turn")) {
    options.turn = flags["--turn"] == "first" ? feen::Side::first : feen::Side::second;
  }
  Notation from = notation(flags["--from"], Notation::detect);
  Notation to = notation(flags["--to"], Notation::feen);
  auto result = arguments[0] == "fmt" ? feen::repair(input) : feen::convert(input, from, to, options);
  return result ? std::optional(result->value) : std::nullopt;
}

int main(int argc, char **argv) {
  CHECK(argc == 2);
  string directory = string(argv[1]) + "/";
  for (const json &vector : vectors(directory + "feen")) strict(vector);
  for (auto [file, to] : {std::pair{"chess", Notation::fen}, {"xiangqi", Notation::fen},
                          {"shogi", Notation::sfen}, {"pdn", Notation::pdn}}) {
    for (const json &vector : vectors(directory + file)) both_ways(vector, to);
  }
  for (auto file : {"cases-seed-notations", "cases-engine-notations", "cases-repairs"}) {
    for (const json &vector : vectors(directory + file)) {
      auto output = command(vector["args"], vector["input"]);
      CHECK(output ? vector.at("output") == *output : vector.at("refused") == true);
    }
  }
}
