// What outlives a temporary or an edit. AddressSanitizer ends the program if freed memory is read.

#include <feen.hpp>
#include <type_traits>

#include "../../c-tests/check.h"

using feen::Piece, feen::Position, feen::Side;

// A macro, since a function's arguments would live until its loop was over.
#define CHECK_LOOP(range, expected)                   \
  do {                                                \
    std::string seen;                                 \
    for (const auto &item : range) seen += say(item); \
    CHECK(seen == expected);                          \
  } while (0)

static std::string say(Piece piece) { return piece ? piece.to_string() : "."; }
static std::string say(feen::HandItem item) { return std::to_string(item.count) + say(item.piece); }
static std::string say(char letter) { return {letter}; }
static std::string say(std::string_view name) { return std::string(name) + ";"; }
static std::string say(const feen::Error &error) { return say(error.name()); }

static const char *const text = "k^2/1PK^ 2P/b C/c";
static const char *const fen = "k2/1PK w - - 0 1";

static void ranges_of_temporaries() {
  CHECK_LOOP(Position::parse(text)->squares(), "k^...PK^");
  CHECK_LOOP(Position::parse(text)->hand(Side::first), "2P");
  CHECK_LOOP(feen::read(fen)->position.squares(), "k...PK");

  CHECK_LOOP(Position(text).squares(), "k^...PK^");
  CHECK_LOOP(Position(text).hand(Side::second), "1b");
  CHECK_LOOP((*Position::parse(text)).squares(), "k^...PK^");
  CHECK_LOOP(feen::read(fen).value().position.squares(), "k...PK");
}

static void ranges_of_replaced_positions() {
  const Position other("1 / C/c");
  Position position(text);
  auto squares = position.squares();
  position = other;
  CHECK_LOOP(squares, "k^...PK^");

  position = Position(text);
  auto hand = position.hand(Side::first);
  CHECK(Position(std::move(position)) != other);
  CHECK_LOOP(hand, "2P");
}

static void ranges_of_edited_positions() {
  Position position(text);
  auto squares = position.squares();
  auto hand = position.hand(Side::second);
  CHECK(position.set_hand_count(Side::second, Piece('b'), 0) && position.set_square(1, Piece('q')));
  CHECK_LOOP(squares, "k^q..PK^");
  CHECK(hand.empty());

  // Both arrays outgrow their memory.
  CHECK(position.parse_into("a999 / C/c"));
  for (feen_piece letter = 'a'; letter <= 'z'; letter++) {
    CHECK(position.set_hand_count(Side::second, Piece(letter), 1));
  }
  CHECK_LOOP(squares, "a" + std::string(999, '.'));
  CHECK(hand.size() == 26 && hand[25].piece == Piece('z'));

  CHECK(!position.parse_into("2000 BA/ C/c") && squares.size() == 1000 && squares[0] == Piece('a'));
}

// A range keeps its position alive, and neither copies it nor makes two positions one.
static void ranges_only_lend() {
  Position position(text);
  const feen_position *c = position.get();
  auto squares = position.squares();
  Position copy = position;
  CHECK(squares.begin() == position.squares().begin() && position.set_square(4, Piece()));
  CHECK(position.get() == c && copy.to_string() == text);

  auto moved = std::move(squares);
  CHECK(squares.size() == 6 && moved.begin() == squares.begin());

  const Piece own[] = {Piece('a'), Piece()};
  CHECK_LOOP(feen::Range<Piece>(own, 2), "a.");
}

static_assert(std::is_nothrow_constructible_v<Position, feen_position *> &&
              std::is_nothrow_move_constructible_v<Position> &&
              std::is_nothrow_move_assignable_v<Position> &&
              std::is_nothrow_copy_constructible_v<feen::Range<Piece>> &&
              noexcept(std::declval<Position &>().squares()));

static void errors_of_temporaries() {
  const auto &parsed = Position::parse("8").error();
  auto &validated = feen::validate("8").error();
  CHECK(parsed.code() == FEEN_ERROR_FIELD_COUNT && same(parsed.what(), validated.what()));

  std::string_view name = feen::validate("8").error().name();
  std::string_view rule = feen::validate("8").error().rule();
  CHECK(name == "field-count" && rule == "11.1");
}

static void values_of_temporaries() {
  CHECK_LOOP(feen::repair("8 PP/ C/c").value().value, "8 2P/ C/c");
  CHECK_LOOP(feen::repair("8 BPP/ C/c")->notes.names(), "hands-merged;hands-sorted;");
  CHECK_LOOP(*feen::check_game(Position("8 / W/w"), "chess"), "board-size;king-count;king-count;");

  const Position &position = feen::read(text).value().position;
  CHECK(position.to_string() == text);

  auto constant = []() -> const feen::Result<feen::Noted> { return feen::repair("8 PP/ C/c"); };
  CHECK_LOOP(constant().value().value, "8 2P/ C/c");
  CHECK_LOOP((*constant()).value, "8 2P/ C/c");
}

int main() {
  ranges_of_temporaries();
  ranges_of_replaced_positions();
  ranges_of_edited_positions();
  ranges_only_lend();
  errors_of_temporaries();
  values_of_temporaries();
}
